import { fail } from '../base/errors.js';
import { checkNames } from '../base/unknown-names.js';
import type { Maybe } from '../base/options.js';
import type { Refuse } from './date-text.js';
import { readText } from './input.js';
import { readInItsLanguage } from './text-languages.js';
import { DAY, SECOND } from './units.js';
import { readWrittenDate } from './written-date.js';
import { fromWall, readZone, toWall, type Zone } from './zone.js';

/** Text, Unix time, a `Date`, a Temporal object, or a date library's object. */
export type InstantInput =
  | string
  | number
  | Date
  | { toDate(): Date }
  | { toMillis(): number }
  | { readonly epochMilliseconds: number }
  | { readonly calendarId: string };

export interface InstantOptions {
  /** The zone of a date that has no offset. The default is the viewer's. */
  timeZone?: Maybe<string>;
  /** The language of the text. English and ISO 8601 are read whatever it is. */
  locale?: Maybe<string>;
}

/** An instant, with the wall time and zone that it was written in. */
export interface ZonedTime {
  instant: number;
  wall: number;
  zone: Zone;
  /** It was written as 24:00, so it belongs to the day before its wall time. */
  endsDay?: boolean;
}

/** YYYYMMDDHHMM or YYYYMMDDHHMMSS. As Unix time it would be in 1976 or after 2600. */
const COMPACT = /^20\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){1,2}$/;

/** Reads a date as epoch milliseconds, or throws a `TickwellError`. */
export function parseInstant(value: InstantInput, options?: InstantOptions): number {
  checkNames('parseInstant', options, ['timeZone', 'locale']);
  return readInstant('date', value, readZone(options?.timeZone), undefined, options?.locale)
    .instant;
}

/**
 * `parseInstant` for the option called `name`. Text that is only a time of day is refused, unless
 * `anyDay` gives a wall midnight to put it on.
 */
export function readInstant(
  name: string,
  value: unknown,
  zone: Zone,
  anyDay?: number,
  locale?: Maybe<string>,
): ZonedTime {
  const refuse: Refuse = (
    problem = 'is not a date. Write it as "2027-04-15T17:30:00Z", or give its language',
    code = 'invalid-date',
  ) => fail(code, name, value, problem);
  const at = (instant: number): ZonedTime =>
    // The years 1900 to 9999, which also keeps out "0001-01-01" in object form.
    instant > -2.21e12 && instant < 2.5341e14
      ? { instant, wall: toWall(instant, zone), zone }
      : refuse();

  const plain = typeof value === 'object' && value ? unwrap(value) : value;
  if (plain instanceof Date) return at(+plain);
  if (typeof plain !== 'string' && typeof plain !== 'number' && typeof plain !== 'bigint') refuse();

  const text = readText(name, String(plain));
  // PHP writes "@1807810200" and older .NET writes "/Date(1807810200000+0200)/".
  const [, unix, whole = ''] =
    /^(?:@|\/date\()?((\d{9,14})(?:\.\d+)?)(?:(?:[+-]\d{4})?\)\/)?$/.exec(text) ?? [];
  if (typeof plain === 'string' && COMPACT.test(text)) {
    refuse('could be Unix time or a date and time. Put a T before the hour', 'ambiguous-date');
  }
  if (unix) return at(Math.round(+unix * (whole.length < 12 ? SECOND : 1)));
  if (typeof plain !== 'string') refuse('is not Unix time, which has 9 to 14 digits');

  const {
    day,
    time,
    zone: written,
    zoneName,
    seasonOffset,
  } = readInItsLanguage(text, locale, (language) => readWrittenDate(text, zone, language, refuse));
  const named = readZone(zoneName, name);
  const wall = (day ?? anyDay ?? refuse()) + time;
  const instant = fromWall(wall, written ?? named ?? zone, seasonOffset);
  // On a date, a bare offset fixes that instant only, and what follows keeps to any named zone.
  const own = day === undefined || typeof written === 'string' ? written : undefined;
  zone = own ?? named ?? zone ?? written;
  return written === undefined || written === zone
    ? { instant, wall, zone, endsDay: time === DAY }
    : at(instant);
}

/** An object's date as a `Date`, or as text when it is a wall time. */
function unwrap(value: object): unknown {
  const source = value as Partial<{
    toMillis(): number;
    toDate(): Date;
    getTime(): number;
    epochMilliseconds: number;
    calendarId: string;
    withCalendar(id: string): object;
  }>;
  try {
    const instant =
      source.epochMilliseconds ??
      source.toMillis?.() ??
      source.getTime?.() ??
      source.toDate?.().getTime();
    return instant === undefined ? String(source.withCalendar?.('iso8601')) : new Date(instant);
  } catch {
    // An invalid object of a date library may throw. The caller refuses it.
  }
}
