import { each, join, type Undo } from '../base/listeners.js';
import { pageWide } from '../base/page-wide.js';

type Watcher = (over: Promise<unknown>) => void;

/** A checkout opened from any moment must stay usable, so every overlay on the page hears of it. */
const watchers = (): Set<Watcher> => pageWide('checkouts', () => new Set());

/** Says that the user is in a checkout, or a support chat, until `over` resolves. */
export const announceCheckout = (over: Promise<unknown>): void =>
  each(watchers(), (watcher) => watcher(over));

/** Calls `listener` with 1 as a checkout opens, and with -1 as that one closes. */
export const watchCheckouts = (listener: (change: 1 | -1) => void): Undo =>
  join(watchers(), (over) => {
    listener(1);
    void over.then(() => listener(-1));
  });
