// `parseInstant` reads all of this and more, but would add 4 kB to a script that needs no dates.
import { MINUTE, SECOND } from '../time/units.js';

/** Seconds or milliseconds, also as PHP's "@1807810200" and .NET's "/Date(1807810200000)/". */
const UNIX = /^(?:@|\/date\()?(\d{10}(\d{3})?(?:\.\d+)?)(?:([+-]\d{4})?\)\/)?$/;
/** A day in any form, a time, and `Z`, `UTC`, `GMT` or an offset. */
const WITH_ZONE =
  /^(.{8,}?)[t ](\d\d):?(\d\d):?(\d\d(?:\.\d+)?)? ?(?:(?:gmt|utc)?([+-])(\d\d):?(\d\d)?|z|gmt|utc)(?![\w:+-])/;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** "2027-04-15", "Thu, 15 Apr 2027" or "Thu Apr 15 2027" as midnight in UTC, or else `NaN`. */
function readDay(text: string): number {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(text) ?? [];
  if (year) return Date.UTC(+year, Number(month) - 1, Number(day));
  const named = MONTHS.findIndex((name) => text.includes(name));
  const [, dayOfMonth, fullYear] = /\b(\d\d?)\b.* (\d{4})$/.exec(text) ?? [];
  return named < 0 ? NaN : Date.UTC(Number(fullYear), named, Number(dayOfMonth));
}

/**
 * Reads a time as servers write it, in epoch milliseconds. Anything else gives 0. So does a time
 * with no offset, since guessing its zone wrongly would move every timer by hours.
 */
export function readStamp(stamp: unknown): number {
  const value = (stamp as Partial<Date> | undefined)?.toJSON?.() ?? stamp;
  const text = typeof value === 'object' ? '' : String(value).slice(0, 99).trim().toLowerCase();
  const [, unix, hasMs] = UNIX.exec(text) ?? [];
  if (unix) return Math.round(+unix * (hasMs ? 1 : SECOND));

  const [, day = '', hours = 0, minutes = 0, seconds = 0, sign, zoneHours = 0, zoneMinutes = 0] =
    WITH_ZONE.exec(text) ?? [];
  const zone = (+zoneHours * 60 + +zoneMinutes) * (sign === '-' ? -1 : 1);
  const time = readDay(day) + (+hours * 60 + +minutes - zone) * MINUTE + +seconds * SECOND;
  // A zero value such as "0001-01-01" is no time either.
  return time > 0 ? Math.round(time) : 0;
}
