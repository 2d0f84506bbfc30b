import { report, warnOnce } from '../base/errors.js';
import { each, join, type Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { pageWide } from '../base/page-wide.js';

/** `hasClosed` is false as a checkout opens, and true as it closes. */
type Watcher = (hasClosed: boolean) => void;

/**
 * The page's one count of open checkouts. It outlives any `init()` and any element, so an overlay
 * that arrives during a checkout stays away too.
 */
const checkouts = (): { open: number; watchers: Set<Watcher> } =>
  pageWide('open-checkouts', () => ({ open: 0, watchers: new Set<Watcher>() }));

export const isInCheckout = (): boolean => checkouts().open > 0;

/** Calls `watcher` as each checkout opens or closes. */
export const watchCheckouts = (watcher: Watcher): Undo => join(checkouts().watchers, watcher);

function count(change: 1 | -1): void {
  checkouts().open += change;
  each(checkouts().watchers, (watcher) => watcher(change < 0));
}

/** Says that the user is in a checkout, or a support chat, until `work` settles. */
export function announceCheckout(work: unknown): void {
  count(1);
  void Promise.resolve(work)
    .catch(report)
    .then(() => count(-1));
}

/**
 * Runs the app's function in place of a link to `url`, and gives its promise. It waits a microtask
 * for the dialog to step aside, since nothing behind a modal can take the focus.
 */
export async function runCheckout(
  name: string,
  open: () => unknown,
  url: string | undefined,
  isUnderOverlay: boolean,
): Promise<unknown> {
  await undefined;
  try {
    const result = open();
    if (isUnderOverlay && !(result as Maybe<PromiseLike<unknown>>)?.then) {
      warnOnce(
        `${name} returned no promise, so the overlay may cover what it opens. Return one that settles when that closes.`,
      );
    }
    return result;
  } catch (error) {
    // The user must still be able to pay.
    if (url) location.assign(url);
    throw error;
  }
}
