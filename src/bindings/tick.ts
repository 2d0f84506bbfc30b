import { guard } from '../base/errors.js';
import type { Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import type { ClockInput } from '../clock/read-clock.js';
import type { Clock, Task } from '../clock/scheduler.js';
import { isOff, readPeriod } from '../engines/core/period.js';
import type { DurationInput } from '../time/parse-duration.js';
import { SECOND } from '../time/units.js';

export interface UseTickOptions {
  /** The time between ticks. The default is a second. `null` or `false` turns it off. */
  every?: Maybe<DurationInput | false>;
  /** A clock, or a function that gives the time. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
}

/** The ms between the ticks of `useTick`, or `undefined` if it is off or the length is bad. */
export function readTickMs(options: UseTickOptions): number | undefined {
  checkNames('useTick', options, ['every', 'clock']);
  const { every = SECOND } = options;
  return isOff(every) ? undefined : guard(() => readPeriod('every', every));
}

export const floorTo = (time: number, stepMs: number): number => time - (time % stepMs);

/**
 * Calls `listener` now, and then whenever the clock reaches another multiple of `stepMs`, with that
 * time. All such listeners therefore share one wake. Like any drawing, it rests in a hidden tab.
 */
export function onTick(clock: Clock, stepMs: number, listener: (time: number) => void): Undo {
  let told: number | undefined;
  const task: Task = {
    drawAt: Infinity,
    eventAt: Infinity,
    run() {
      const time = floorTo(clock.now(), stepMs);
      task.drawAt = time + stepMs;
      clock.schedule(task);
      if (time !== told) guard(() => listener((told = time)));
    },
  };
  task.run();
  return () => clock.cancel(task);
}
