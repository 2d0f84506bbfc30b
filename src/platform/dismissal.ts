import { tidy } from '../base/options.js';
import { together, type Undo } from '../base/listeners.js';
import { getClock } from '../clock/page-clock.js';
import type { Clock, Task } from '../clock/scheduler.js';
import type { Store } from '../engines/core/run.js';
import { readOptionalDuration } from '../time/parse-duration.js';
import { HOUR } from '../time/units.js';
import { sweep } from './storage.js';

/** How long a dismissal lasts: a duration, or `forever`. The default is 4 hours. */
export function readDismissFor(name: string, value: unknown): number {
  return value === Infinity || (typeof value === 'string' && /^forever$/i.test(tidy(value)))
    ? Infinity
    : (readOptionalDuration(name, value) ?? 4 * HOUR);
}

/**
 * `stamp` says what was dismissed, such as a deadline, and `rank` how urgent it was. A dismissal
 * stops holding when its time is up, the stamp differs, or the rank has risen.
 */
export interface Dismissal {
  holds(stamp: string, rank?: number): boolean;
  dismiss(forMs: number, stamp: string, rank?: number): void;
  /** Calls `listener` when `holds` may have changed: by the time, here, or in another tab. */
  watch(listener: () => void): Undo;
}

let isSweepQueued = false;

/**
 * Removes every dismissal that has run out, whichever element it was for: one for a past deadline
 * is never read again. Elements that ask together share one pass over the storage.
 */
function sweepSoon(clock: Clock): void {
  if (isSweepQueued) return;
  isSweepQueued = true;
  void Promise.resolve().then(() => {
    isSweepQueued = false;
    // An element's own clock may be ahead, as in a preview, and must not end the others' dismissals.
    const now = Math.min(clock.now(), getClock().now());
    sweep(/^tickwell:(dismissed|trial):/, (saved) => Number(saved?.until) <= now);
  });
}

export function createDismissal(store: Store, clock: Clock): Dismissal {
  const until = (saved = store.read()): number =>
    saved?.until === 'forever' ? Infinity : typeof saved?.until === 'number' ? saved.until : 0;

  return {
    holds(stamp, rank = 0) {
      const saved = store.read();
      return saved?.stamp === stamp && Number(saved.rank) >= rank && until(saved) > clock.now();
    },
    dismiss(forMs, stamp, rank = 0) {
      store.write({ until: forMs < Infinity ? clock.now() + forMs : 'forever', stamp, rank });
    },
    watch(listener) {
      const plan = (): void => {
        task.eventAt = until();
        if (task.eventAt > clock.now()) clock.schedule(task);
        else clock.cancel(task);
        sweepSoon(clock);
      };
      const recheck = (): void => {
        plan();
        listener();
      };
      const task: Task = { drawAt: Infinity, eventAt: Infinity, run: recheck };
      const unwatch = store.watch(recheck);
      plan();
      return together(unwatch, () => clock.cancel(task));
    },
  };
}
