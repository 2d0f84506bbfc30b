import { listen, type Undo } from '../../../base/listeners.js';
import { survey, type Survey } from './survey.js';

const EVENTS = ['resize', 'load', 'click', 'transitionend', 'animationend', 'afterprint'];
const CHANGES = { subtree: true, childList: true, attributes: true };
/** The rest after a run, for each element surveyed. A busy page then gives it about 1% of a core. */
const REST_MS = 0.15;

/**
 * Calls `place` with a survey of the page, now and whenever the layout may have changed. A still page
 * costs nothing. `place` returns true to be called once more, a moment later.
 */
export function watchLayout(host: Element, place: (page: Survey) => boolean | void): Undo {
  let frame = 0;
  let timeout: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;
  let restUntil = 0;

  const run = (): void => {
    isDue = false;
    const observe = (root: Node): void => mutations.observe(root, CHANGES);
    observe(document);
    const page = survey(host, observe);
    const again = place(page);
    restUntil = performance.now() + Math.max(page.size * REST_MS, again ? 300 : 50);
    if (again) runSoon();
  };

  const runSoon = (): void => {
    if (isDue) return;
    isDue = true;
    // Until the run, further changes are no news, and recording them would cost time.
    mutations.disconnect();
    // In a frame, it sees a change before it is painted, and does nothing in a hidden tab.
    const inFrame = (): void => void (frame = requestAnimationFrame(run));
    const rest = restUntil - performance.now();
    if (rest > 0) timeout = setTimeout(inFrame, rest);
    else inFrame();
  };

  const mutations = new MutationObserver(runSoon);
  const sizes = new ResizeObserver(runSoon);
  sizes.observe(host);
  sizes.observe(document.body);
  const undos = EVENTS.map((type) => listen(window, type, runSoon));
  run();
  // The first run is the slowest, and an app often mounts just after it.
  restUntil = 0;

  return () => {
    for (const undo of undos) undo();
    mutations.disconnect();
    sizes.disconnect();
    clearTimeout(timeout);
    cancelAnimationFrame(frame);
  };
}
