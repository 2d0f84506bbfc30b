import type { DateText } from './date-text.js';
import { HOUR, MINUTE, SECOND } from './units.js';
import { readOffset } from './zone.js';

/** An offset needs seconds before it, since "12:30-13:00" may be a range. */
const PLAIN_ISO =
  /^(2[0-3]\d\d)-(0[1-9]|1[0-2])-(\d\d)(?:[t ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{3}))?([+-][01]\d:\d\d$)?)?(z)?)?$/;

/**
 * Reads the form of ISO 8601 that most programs write, at a fraction of the cost of `readDateText`.
 * It gives what that would give, or else nothing, so the errors all come from one place.
 */
export function readPlainIso(text: string): DateText | undefined {
  const [, year, month = 0, date = 0, hours = 0, minutes = 0, seconds = 0, ms = 0, offset, utc] =
    PLAIN_ISO.exec(text) ?? [];
  const day = Date.UTC(Number(year), +month - 1, +date);
  const zone = offset ? readOffset(offset) : utc && 0;
  if (new Date(day).getUTCDate() !== +date || Number.isNaN(zone)) return;
  const time = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND + +ms;
  return { day, time, zone, isAbbreviated: false };
}
