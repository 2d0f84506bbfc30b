import { getTimezoneOffset } from 'date-fns-tz/getTimezoneOffset';
import { fail } from '../base/errors.js';
import { memo } from '../base/memo.js';
import { isBlank } from '../base/options.js';
import { readText } from './input.js';
import { DAY, HOUR, MINUTE, SECOND } from './units.js';

/** An IANA name, a fixed offset in ms east of UTC, or `undefined` for the viewer's own zone. */
export type Zone = string | number | undefined;

/** Abbreviations with one reading: hours east of UTC, or a zone whose clocks change. */
// prettier-ignore
const ABBREVIATIONS: Record<string, string | number | undefined> = {
  z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3,
  hkt: 8, sgt: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  akst: -9, akdt: -8, hst: -10,
  et: 'America/New_York', ct: 'America/Chicago', mt: 'America/Denver', pt: 'America/Los_Angeles',
};

export function readAbbreviation(text: string): Zone {
  const zone = ABBREVIATIONS[text];
  return typeof zone === 'number' ? zone * HOUR : zone;
}

/** `+05:30`, `-0400`, `utc+2` or `utc+5.5`, in ms. Anything else is `NaN`. */
export function readOffset(text: string): number {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^(?:utc|gmt)? ?([+-])(\d\d?(?:\.7?5)?)(?::?([0-5]\d)(?::(\d\d))?)?$/i.exec(text) ?? [];
  const size = Number(hours) * HOUR + +minutes * MINUTE + +seconds * SECOND;
  return size > 15 * HOUR ? NaN : sign === '-' ? -size : size;
}

export function readZone(value: unknown, name = 'timeZone'): Zone {
  if (isBlank(value)) return;
  if (typeof value === 'string') {
    const text = readText(name, value);
    const offset = readOffset(text);
    if (!isNaN(offset)) return offset;
    // Engines disagree on short names ("IST", "PST"), so those never reach Intl. As zones, though,
    // CET, EET and WET are IANA names that keep summer time.
    const zone = /^(?![cew]et$)[a-z]{1,4}$/.test(text)
      ? readAbbreviation(text)
      : text.replace(/ /g, '_');
    if (typeof zone === 'number' || (zone && /^[a-z]+(\/|\d|$)/i.test(zone) && isKnown(zone))) {
      return zone;
    }
  }
  fail('invalid-timezone', name, value, 'is not a time zone. Use a name such as "Europe/Berlin"');
}

const offsetFormat = memo(
  (timeZone: string) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
);

function isKnown(zone: string): boolean {
  try {
    return !!offsetFormat(zone);
  } catch {
    return false;
  }
}

/**
 * The zone's offset on a UTC day, or `NaN` near a clock change. There date-fns-tz answers by the
 * viewer's own zone, so it is trusted only when two days before and after the day agree.
 */
const steadyOffset = memo((zone: string, day: number) => {
  const before = getTimezoneOffset(zone, (day - 2) * DAY);
  return before === getTimezoneOffset(zone, (day + 3) * DAY) ? before : NaN;
});

function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  if (!zone) return Math.round(-new Date(instant).getTimezoneOffset() * MINUTE);
  const offset = steadyOffset(zone, Math.floor(instant / DAY));
  return isNaN(offset)
    ? readOffset(offsetFormat(zone).format(instant).split('GMT')[1] || '+0')
    : offset;
}

/** What the zone's clocks read at an instant, as if that reading were UTC. */
export function toWall(instant: number, zone: Zone): number {
  return instant + offsetAt(instant, zone);
}

/**
 * The instant of a wall time. A skipped hour moves past the gap, and a repeated hour is its first
 * pass, unless `offset` is that of the second.
 */
export function fromWall(wall: number, zone: Zone, offset?: number): number {
  if (offset !== undefined && toWall(wall - offset, zone) === wall) return wall - offset;
  const byOldOffset = wall - offsetAt(wall - DAY, zone);
  const byNewOffset = wall - offsetAt(wall + DAY, zone);
  return toWall(byOldOffset, zone) !== wall && toWall(byNewOffset, zone) === wall
    ? byNewOffset
    : byOldOffset;
}
