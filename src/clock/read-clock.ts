import { warnOnce } from '../base/errors.js';
import type { Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { getClock } from './page-clock.js';
import type { Clock, Task } from './scheduler.js';

/** Gives the time, in epoch milliseconds or as a `Date`. */
export type TimeSource = () => number | Date;
/** What the `clock` option takes. */
export type ClockInput = Clock | TimeSource;

const clocks = new WeakMap<TimeSource, Clock>();

/** The clock that an option names, or else the page's. One function always gives the same clock. */
export function readClock(option: Maybe<ClockInput>): Clock {
  if (typeof option !== 'function') return option ?? getClock();
  if (!clocks.has(option)) clocks.set(option, clockFrom(option));
  return clocks.get(option) as Clock;
}

/** A clock that reads the time from `source`, and leaves the waiting to the page's scheduler. */
function clockFrom(source: TimeSource): Clock {
  const waits = new WeakMap<Task, Undo>();
  const clock: Clock = {
    offset: 0,
    now() {
      let result: unknown;
      try {
        result = source();
        const time = Math.floor(+((result as Maybe<Date>) ?? NaN));
        if (isFinite(time)) return time;
      } catch (error) {
        result = error;
      }
      warnOnce(`clock: gave ${String(result)}, not a time. The page's clock is used.`);
      return getClock().now();
    },
    schedule(task) {
      const page = getClock();
      const shiftMs = page.now() - clock.now();
      const shifted = { ...task, drawAt: task.drawAt + shiftMs, eventAt: task.eventAt + shiftMs };
      // Schedule before cancelling: a scheduler with no tasks drops its listeners and its worker.
      page.schedule(shifted);
      clock.cancel(task);
      waits.set(task, () => page.cancel(shifted));
    },
    cancel: (task) => waits.get(task)?.(),
  };
  return clock;
}
