import { builtIn } from '../base/built-in.js';
import { guard } from '../base/errors.js';
import { listen, whileUsed, type Undo } from '../base/listeners.js';
import type { Clock } from '../clock/scheduler.js';
import { steadyNow, waitUntil } from '../clock/wait.js';

const listeners = new WeakMap<Element, (isOnScreen: boolean) => void>();
/** An observer sees its own window only, and an element may be in a picture-in-picture one. */
const observers = new WeakMap<Document, { observer: IntersectionObserver; count: number }>();

/** Under `display: contents` an element has no box to observe, though what it draws may show. */
const isOnScreen = (entry: IntersectionObserverEntry): boolean =>
  entry.isIntersecting ||
  (!entry.boundingClientRect.height && getComputedStyle(entry.target).display === 'contents');

function tell(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) guard(() => listeners.get(entry.target)?.(isOnScreen(entry)));
}

/** Says when an element comes onto the screen or leaves it. One observer serves a whole document. */
export function watchOnScreen(element: Element, listener: (isOnScreen: boolean) => void): Undo {
  const page = element.ownerDocument;
  const Observer = page.defaultView?.IntersectionObserver;
  if (!Observer) return () => {};
  // The margin has a timer drawn by the time it scrolls in.
  const shared = observers.get(page) ?? {
    observer: new Observer(tell, { rootMargin: '100px' }),
    count: 0,
  };
  observers.set(page, shared);
  listeners.set(element, listener);
  shared.observer.observe(element);
  shared.count++;
  return () => {
    if (!listeners.delete(element)) return;
    shared.observer.unobserve(element);
    if (--shared.count) return;
    shared.observer.disconnect();
    observers.delete(page);
  };
}

/** Paper shows what the screen does not. */
export const watchPrint = /* @__PURE__ */ whileUsed<[]>((notify) => [
  listen(window, 'beforeprint', () => notify()),
]);

const LOOK_AGAIN_MS = 200;

/**
 * Calls `listener` once some of an element is in the viewport and is not hidden. Many pop-ups are
 * closed by `visibility` or `opacity`, which no observer reports, so those are polled meanwhile.
 */
export function whenSeen(element: Element, clock: Clock, listener: () => void): Undo {
  const view = element.ownerDocument.defaultView;
  // Under `display: contents` an element has no box of its own to see.
  const box =
    (view?.getComputedStyle(element).display === 'contents' && element.parentElement) || element;
  let cancel: Undo | undefined;
  const look = (): void => {
    const options = { checkOpacity: true, checkVisibilityCSS: true };
    if (builtIn(box, 'checkVisibility')?.call(box, options) ?? true) listener();
    else cancel = waitUntil(clock, steadyNow(clock) + LOOK_AGAIN_MS, 'draw', look);
  };
  const observer =
    view?.IntersectionObserver &&
    new view.IntersectionObserver((entries) => {
      cancel?.();
      if (entries.at(-1)?.isIntersecting) look();
    });
  // A simulated DOM has no observer, and nothing in it is out of sight.
  if (observer) observer.observe(box);
  else listener();
  return () => {
    observer?.disconnect();
    cancel?.();
  };
}
