import { isBlank, type List, type Maybe } from '../base/options.js';
import { readUnits } from '../engines/core/display.js';
import { isRepeating } from '../engines/countdown/options.js';
import { readInstant } from '../time/parse-instant.js';
import { DAY, HOUR } from '../time/units.js';

export interface Deadline {
  target?: unknown;
  since?: unknown;
  from?: unknown;
  showFrom?: unknown;
  repeat?: unknown;
  units?: unknown;
  locale?: unknown;
}

/** Whether a countdown that names no zone shows another time to viewers in other zones. */
export function followsViewerZone(deadline: Deadline): boolean {
  const { target, since, from, showFrom, repeat, units, locale } = deadline;
  try {
    const repeats = isRepeating(repeat);
    // Repeats, months and years are counted on a calendar, even from a fixed instant.
    const onCalendar = repeats || /^(years|months)/.test(readUnits(units as List).join());
    return [target, since, from, showFrom].some((value) => {
      if (isBlank(value)) return false;
      const readIn = (zone?: number) =>
        readInstant('target', value, zone, repeats ? DAY : undefined, locale as Maybe<string>);
      return (
        readIn(0).instant !== readIn(HOUR).instant || (onCalendar && readIn().zone === undefined)
      );
    });
  } catch {
    // A bad option is bad in every zone, and the engine reports it.
    return false;
  }
}
