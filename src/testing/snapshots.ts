import { createCountdown, type CountdownSnapshot } from '../engines/countdown/countdown.js';
import { createStopwatch, type StopwatchSnapshot } from '../engines/stopwatch/stopwatch.js';
import { MINUTE } from '../time/units.js';
import { createFakeClock } from './fake-clock.js';
import { withFields } from './with-fields.js';

// Each builder runs a real engine up to the time asked for, so the fields left out agree with it.

/** A running countdown's snapshot. Give `remaining` or `elapsed`, and any other field. */
export function countdownSnapshot(fields: Partial<CountdownSnapshot> = {}): CountdownSnapshot {
  const { remaining, elapsed } = fields;
  const duration =
    fields.duration ??
    (remaining !== undefined && elapsed !== undefined
      ? remaining + elapsed
      : Math.max(MINUTE, remaining ?? elapsed ?? 0));
  const clock = createFakeClock();
  const countdown = createCountdown({ duration, clock, autostart: true });
  clock.sleep(elapsed ?? duration - (remaining ?? duration));
  return withFields('countdownSnapshot', countdown.snapshot, fields);
}

/** A running stopwatch's snapshot. Give `elapsed`, and any other field. */
export function stopwatchSnapshot(fields: Partial<StopwatchSnapshot> = {}): StopwatchSnapshot {
  const options = { offset: fields.elapsed, clock: createFakeClock(), autostart: true };
  return withFields('stopwatchSnapshot', createStopwatch(options).snapshot, fields);
}
