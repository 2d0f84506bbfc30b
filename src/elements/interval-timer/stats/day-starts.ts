// The date parser reads times of day too, but would add 4 kB to the interval timer's script file.
import { fail } from '../../../base/errors.js';
import { isBlank } from '../../../base/options.js';
import { readText } from '../../../time/input.js';
import { HOUR, MINUTE } from '../../../time/units.js';

/** Reads a time of day such as `04:00` or `4am`, as ms since midnight. A blank value is midnight. */
export function readDayStarts(value: unknown): number {
  if (isBlank(value)) return 0;
  const [, hours, minutes = 0, half] =
    /^(\d\d?)(?:[:.h]([0-5]\d)(?::00)?)? ?(?:([ap])\.?m\.?)?$/.exec(
      readText('day-starts', String(value)),
    ) ?? [];
  const hour = Number(hours);
  if (!(hour < (half ? 13 : 24))) {
    fail('invalid-option', 'day-starts', value, 'is not a time of day. Write it as "04:00"');
  }
  return (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + +minutes * MINUTE;
}
