import { report, warnOnce } from '../base/errors.js';
import { each, join, type Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { pageWide } from '../base/page-wide.js';

type Watcher = (over: Promise<unknown>) => void;

/** A checkout opened from any moment must stay usable, so every overlay on the page hears of it. */
const watchers = (): Set<Watcher> => pageWide('checkouts', () => new Set());

/** Says that the user is in a checkout, or a support chat, until `work` settles. */
export function announceCheckout(work: unknown): void {
  const over = Promise.resolve(work).catch(report);
  each(watchers(), (watcher) => watcher(over));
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

/** Calls `listener` with 1 as a checkout opens, and with -1 as that one closes. */
export const watchCheckouts = (listener: (change: 1 | -1) => void): Undo =>
  join(watchers(), (over) => {
    listener(1);
    void over.then(() => listener(-1));
  });
