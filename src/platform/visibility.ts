import { guard } from '../base/errors.js';
import { listen, whileUsed, type Undo } from '../base/listeners.js';

const watched = new Map<Element, (onScreen: boolean) => void>();
let observer: IntersectionObserver | undefined;
/** How many elements have come since the observer last spoke, which it does after a paint. */
let arrivals = 0;

/** Whether so many elements are arriving at once that the next is likely to be off screen. */
export const isCrowded = (): boolean => arrivals >= 50;

/** Under `display: contents` an element has no box to observe, though what it draws may show. */
const isOnScreen = (entry: IntersectionObserverEntry): boolean =>
  entry.isIntersecting ||
  (!entry.boundingClientRect.height && getComputedStyle(entry.target).display === 'contents');

/** Says when an element comes onto the screen or leaves it. One observer serves every element. */
export function watchOnScreen(element: Element, listener: (onScreen: boolean) => void): Undo {
  if (typeof IntersectionObserver === 'undefined') return () => {};
  observer ??= new IntersectionObserver(
    (entries) => {
      arrivals = 0;
      for (const entry of entries) guard(() => watched.get(entry.target)?.(isOnScreen(entry)));
    },
    // The margin has a timer drawn by the time it scrolls in.
    { rootMargin: '100px' },
  );
  watched.set(element, listener);
  observer.observe(element);
  arrivals++;
  return () => {
    watched.delete(element);
    observer?.unobserve(element);
    if (watched.size) return;
    observer?.disconnect();
    observer = undefined;
    arrivals = 0;
  };
}

/** Paper shows what the screen does not. */
export const watchPrint = /* @__PURE__ */ whileUsed<[]>((notify) => [
  listen(window, 'beforeprint', () => notify()),
]);
