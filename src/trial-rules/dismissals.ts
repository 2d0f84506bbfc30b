import { report } from '../base/errors.js';
import { each, join, together, type Undo } from '../base/listeners.js';
import { isBlank, type Maybe } from '../base/options.js';
import type { Clock } from '../clock/scheduler.js';
import { steadyNow, waitUntil } from '../clock/wait.js';
import type { Store, Stored } from '../engines/core/run.js';
import { decode, encode, storeAt } from '../platform/storage.js';
import { SECOND } from '../time/units.js';
import { watchReturn } from '../platform/page.js';

/** Keeps dismissals somewhere else than `localStorage`, such as on the app's server. */
export interface DismissalStore {
  get(key: string): Maybe<string> | PromiseLike<Maybe<string>>;
  set(key: string, value: string): unknown;
}

/** A store that may still be waiting for its first answer. */
export interface Memory extends Store {
  waiting?: boolean;
}

/** After this long, an app's store that has not answered no longer holds a moment back. */
const PATIENCE_MS = 3 * SECOND;

/** One key of the app's store. It is asked when first watched, and when the tab comes back. */
function appMemory(current: () => Maybe<DismissalStore>, key: string, clock: Clock): Memory {
  const watchers = new Set<() => void>();
  let value: Stored;
  /** Counts questions and writes, so that a slow answer does not undo a later dismissal. */
  let turn = 0;
  let patienceEndsAt: number | undefined;
  let stopWaiting: Undo | undefined;

  const settle = (next = value): void => {
    value = next;
    memory.waiting = false;
    stopWaiting?.();
    each(watchers, (watcher) => watcher());
  };
  const ask = async (): Promise<void> => {
    const mine = ++turn;
    let answer: Stored;
    try {
      answer = decode(await current()?.get(key));
    } catch (error) {
      report(error);
    }
    if (mine === turn) settle(answer);
  };

  const memory: Memory = {
    waiting: true,
    read: () => value,
    write(next) {
      turn++;
      settle({ ...next });
      (async () => current()?.set(key, encode(next)))().catch(report);
    },
    watch(listener) {
      if (!turn) void ask();
      if (memory.waiting) {
        stopWaiting?.();
        patienceEndsAt ??= steadyNow(clock) + PATIENCE_MS;
        stopWaiting = waitUntil(clock, patienceEndsAt, 'event', settle);
      }
      return together(
        join(watchers, listener),
        watchReturn(() => void ask()),
        () => stopWaiting?.(),
      );
    },
  };
  return memory;
}

interface Owner {
  accountId: unknown;
  userId: unknown;
  dismissalStore: Maybe<DismissalStore>;
}

/**
 * Finds where one user's record of a moment is kept. An app's store is kept by key, not by
 * identity, so that one written inline in a render is not asked again each time.
 */
export function createRecall(owner: Owner): (moment: string, clock: Clock) => Memory {
  let kept: [name: string, memory: Memory] | undefined;
  return (moment, clock) => {
    const ids = [owner.accountId, owner.userId].map((id) =>
      isBlank(id) ? '' : String(id).replace(/[%:]/g, encodeURIComponent),
    );
    const name = ['trial', moment, ...ids].join(':');
    if (!owner.dismissalStore) return storeAt(name);
    if (kept?.[0] !== name) {
      kept = [name, appMemory(() => owner.dismissalStore, `tickwell:${name}`, clock)];
    }
    return kept[1];
  };
}
