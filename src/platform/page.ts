import { listen, whileUsed, type Undo } from '../base/listeners.js';
import type { Clock, Task } from '../clock/scheduler.js';
import { navigationApi } from './globals.js';

/** Calls its listener when the user comes back to the tab, or the page from the browser's cache. */
export const watchReturn = /* @__PURE__ */ whileUsed<[]>((notify) => [
  listen(document, 'visibilitychange', () => document.visibilityState === 'visible' && notify()),
  listen<PageTransitionEvent>(window, 'pageshow', (event) => event.persisted && notify()),
]);

const POLL_MS = 250;

/**
 * Calls `listener` when the address changes. Without the Navigation API, `pushState` raises no
 * event, so the address is polled while the page is visible: patching `history` could break a router.
 */
export function watchAddress(listener: () => void, clock: Clock): Undo {
  const navigation = navigationApi();
  if (navigation) return listen(navigation, 'currententrychange', listener);
  let last = location.href;
  const task: Task = {
    drawAt: Infinity,
    eventAt: Infinity,
    run() {
      task.drawAt = clock.now() + POLL_MS;
      clock.schedule(task);
      if (last !== (last = location.href)) listener();
    },
  };
  task.run();
  return () => clock.cancel(task);
}

/** Sets a root's one extra rule set, or with none removes it. Unlike `<style>`, it passes any CSP. */
export function createRules(): (root: DocumentOrShadowRoot | null, rules?: string) => void {
  let sheet: CSSStyleSheet | undefined;
  let written: string | undefined;
  return (root, rules) => {
    // Simulated DOMs have no adopted sheets.
    if (!root?.adoptedStyleSheets) return;
    // A document adopts only sheets made by its own window, and an element can move to another.
    const view = ((root as ShadowRoot).ownerDocument ?? root).defaultView ?? window;
    const sheets = root.adoptedStyleSheets;
    const isAdopted = !!sheet && sheets.includes(sheet);
    if (rules ? isAdopted && rules === written : !isAdopted) return;
    const others = sheets.filter((other) => other !== sheet);
    // A sheet is never rewritten, since WebKit can then apply its old rules along with the new.
    sheet = rules ? new view.CSSStyleSheet() : undefined;
    sheet?.replaceSync((written = rules as string));
    root.adoptedStyleSheets = sheet ? [...others, sheet] : others;
  };
}
