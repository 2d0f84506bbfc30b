import { listen, type Undo } from '../base/listeners.js';
import { pageBody, uptime } from '../platform/globals.js';
import { survey, type Survey } from './survey/survey.js';

const EVENTS = ['load', 'transitionend', 'animationend', 'afterprint'];
/** These come from the user, who is waiting to see the result. */
const USER_EVENTS = ['resize', 'click'];
const CHANGES = { subtree: true, childList: true, attributes: true };
/** How long to pause between surveys, in ms for each element of the page. */
const REST_MS = 0.15;
/** A page that keeps changing gets rests of up to this many times that, which costs 1% of a core. */
const MAX_STRETCH = 4;

/**
 * Calls `place` with a survey of the page, now and whenever the layout may have changed. A still page
 * costs nothing. `place` returns true to be called once more, a moment later.
 */
export function watchLayout(hosts: Element[], place: (page: Survey) => boolean | void): Undo {
  let frame = 0;
  let timeout: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;
  let ranAt = 0;
  let size = 0;
  let leastRestMs = 0;
  let stretch = 1;

  const run = (): void => {
    isDue = false;
    frame = 0;
    const observe = (root: Node): void => mutations.observe(root, CHANGES);
    observe(document);
    // A script is replacing the document, and its next change brings another run.
    if (!pageBody()) return;
    const page = survey(hosts, observe);
    const again = place(page);
    ranAt = uptime();
    size = page.size;
    leastRestMs = again ? 300 : 50;
    if (again) runPromptly();
  };

  const runSoon = (): void => {
    if (isDue) return;
    isDue = true;
    // Until the run, further changes are no news, and recording them would cost time.
    mutations.disconnect();
    // A survey in an animation frame sees a change before it is painted, and never runs in a hidden
    // tab.
    const inFrame = (): void => void (frame = requestAnimationFrame(run));
    const rest = ranAt + Math.max(size * REST_MS * stretch, leastRestMs) - uptime();
    stretch = rest > 0 ? Math.min(stretch * 1.5, MAX_STRETCH) : 1;
    if (rest > 0) timeout = setTimeout(inFrame, rest);
    else inFrame();
  };

  /** Cuts a stretched rest back to the usual one. */
  const runPromptly = (): void => {
    if (frame) return;
    clearTimeout(timeout);
    isDue = false;
    stretch = 1;
    runSoon();
  };

  const mutations = new MutationObserver(runSoon);
  const sizes = new ResizeObserver(runSoon);
  for (const box of [...hosts, pageBody()]) if (box) sizes.observe(box);
  const undos = [
    ...EVENTS.map((type) => listen(window, type, runSoon)),
    ...USER_EVENTS.map((type) => listen(window, type, runPromptly)),
  ];
  run();
  // No pause follows the first survey, since an app often mounts just after it.
  ranAt = -Infinity;

  return () => {
    for (const undo of undos) undo();
    mutations.disconnect();
    sizes.disconnect();
    clearTimeout(timeout);
    cancelAnimationFrame(frame);
  };
}
