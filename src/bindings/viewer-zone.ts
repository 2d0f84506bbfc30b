import { isBlank, readFlag } from '../base/options.js';
import { readInstant } from '../time/parse-instant.js';
import { DAY, HOUR } from '../time/units.js';

export interface Deadline {
  target?: unknown;
  from?: unknown;
  repeat?: unknown;
  units?: unknown;
}

/** Whether a countdown that names no zone shows another time to viewers in other zones. */
export function followsViewerZone({ target, from, repeat, units }: Deadline): boolean {
  const repeats = !isBlank(repeat) && readFlag(String(repeat));
  // Repeats, months and years are counted on a calendar, even from a fixed instant.
  const onCalendar = repeats || /\b(y|mo)/i.test(String(units));
  return [target, from].some((value) => {
    if (isBlank(value)) return false;
    const readIn = (zone?: number) => readInstant('target', value, zone, repeats ? DAY : undefined);
    try {
      return (
        readIn(0).instant !== readIn(HOUR).instant || (onCalendar && readIn().zone === undefined)
      );
    } catch {
      // A bad date is bad in every zone, and the engine reports it.
      return false;
    }
  });
}
