import {
  createIntervals,
  type IntervalsOptions,
  type IntervalsSnapshot,
} from '../engines/intervals/index.js';
import { createFakeClock } from './fake-clock.js';
import { withFields } from './with-fields.js';

/**
 * A running interval timer's snapshot. Give `totalElapsed` to place it in the plan, `remaining` or
 * `elapsed` to place it in that phase, and any other field. The default plan is Tabata.
 */
export function intervalsSnapshot(
  fields: Partial<IntervalsSnapshot> = {},
  plan: IntervalsOptions = { preset: 'tabata' },
): IntervalsSnapshot {
  const clock = createFakeClock();
  const intervals = createIntervals({ ...plan, clock, autostart: true });
  clock.sleep(fields.totalElapsed ?? 0);
  const { remaining, elapsed, phase } = intervals.snapshot;
  const wantedMs = fields.remaining ?? phase.duration - (fields.elapsed ?? elapsed);
  if (wantedMs > remaining) intervals.addTime(wantedMs - remaining);
  else clock.sleep(remaining - wantedMs);
  return withFields('intervalsSnapshot', intervals.snapshot, fields);
}
