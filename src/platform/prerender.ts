import { listen, type Undo } from '../base/listeners.js';

/** Whether the browser has loaded this page ahead of a visit, which may never come. */
export const isPrerendering = (): boolean =>
  (globalThis.document as { prerendering?: unknown } | undefined)?.prerendering === true;

/** Calls `start` now, or in a prerendered page when the visitor arrives. The result ends the wait. */
export function whenVisited(start: () => void): Undo {
  if (isPrerendering()) return listen(document, 'prerenderingchange', start);
  start();
  return () => {};
}
