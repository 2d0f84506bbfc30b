// `parseInstant` reads all of this and more, but weighs more than the whole of `useDeadline`.
import { TickwellError } from '../../base/errors.js';
import type { Maybe } from '../../base/options.js';

/** A `Date`, epoch milliseconds, or ISO 8601 with an offset. `null` means not known yet. */
export type DeadlineInput = Maybe<Date | number | string | false>;

/** The day, the time, and the hours and minutes of the offset. */
const ISO = /^(.{10})[T ](\d\d:[\d:.]+)(?:Z|([+-]\d\d):?(\d\d)?)$/i;

/** Rewrites ISO 8601 in the one form that every engine's `Date` reads alike, and reads that. */
function readIso(text: string): number {
  const [, day = '', time, hours = '+00', minutes = '00'] = ISO.exec(text) ?? [];
  // Some engines turn 30 February into a day in March, so the day must read back the same.
  const isDay = new Date(day).toJSON()?.slice(0, 10) === day;
  return isDay ? +new Date(`${day}T${time}${hours}:${minutes}`) : NaN;
}

/** The deadline in epoch milliseconds, or `NaN` if it is not known yet. */
export function readDeadline(value: DeadlineInput): number {
  if (value == null || value === '' || value === false) return NaN;
  const isNumber = typeof value === 'number';
  const instant = isNumber ? value : typeof value === 'string' ? readIso(value) : value.getTime?.();
  // A small number is Unix seconds or a length, and a date before 1900 is a database's zero value.
  // Neither may pass for a deadline that has come.
  if (instant > (isNumber ? 1e11 : -2.21e12) && instant < 2.5341e14) return instant;
  throw new TickwellError(
    'invalid-date',
    `deadline: "${String(value).slice(0, 80)}" is not a Date, epoch ms or ISO 8601 with an offset. Try useCountdown.`,
  );
}
