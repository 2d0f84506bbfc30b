import { fail, type TickwellErrorCode } from '../base/errors.js';
import { limited } from '../base/limits.js';
import { isBlank, type Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { translateDuration } from './duration-words.js';
import { readText } from './input.js';
import { readInItsLanguage } from './text-languages.js';
import { DAY, HOUR, MINUTE, SECOND, UNIT_MS, type FixedUnit } from './units.js';
import { readLocale, unitWords } from './words.js';

/** Milliseconds, text such as `"1h30m"`, `"5:00"` or `"PT25M"`, or `{ minutes: 1, seconds: 30 }`. */
export type DurationInput = number | string | Readonly<Partial<Record<FixedUnit, number>>>;

export interface DurationOptions {
  /** The language of the text. English and ISO 8601 are read whatever it is. */
  locale?: Maybe<string>;
}

const LIMIT_MS = 36_525 * DAY;

/** Reads a length of time as milliseconds, or throws a `TickwellError`. */
export function parseDuration(value: DurationInput, options?: DurationOptions): number {
  checkNames('parseDuration', options, ['locale']);
  return readDuration('duration', value, options?.locale);
}

/** `readDuration`, with `undefined` for a blank value. */
export function readOptionalDuration(
  name: string,
  value: unknown,
  locale?: Maybe<string>,
): number | undefined {
  return isBlank(value) ? undefined : readDuration(name, value, locale);
}

/** `parseDuration` for the option called `name`. */
export function readDuration(name: string, value: unknown, locale?: Maybe<string>): number {
  return typeof value === 'string'
    ? readInItsLanguage(value, locale, (language) => readIn(language, name, value))
    : readIn(locale, name, value);
}

function readIn(locale: Maybe<string>, name: string, value: unknown): number {
  const refuse = (problem: string, code: TickwellErrorCode = 'ambiguous-duration'): never =>
    fail(code, name, value, problem);
  const noFixedLength = (): never => refuse('has no fixed length. Use days or weeks');

  const readEnglish = (text: string): number => {
    if (/^0+$/.test(text)) return 0;
    if (/^\+?\d+([.,]\d+)?$/.test(text)) refuse(`needs a unit, as in "${text}s" or "${text}m"`);
    if (/^p(?=\d)[^t]*[1-9]0*[ym]|[1-9]0* ?(y|yrs?|years?|mos?|mons?|months?)\b/.test(text)) {
      noFixedLength();
    }
    // A point is in doubt only in a language that groups digits with one, and never in ISO 8601.
    if (
      /(^|\D)[1-9]\d{0,2},\d{3}(?!\d)/.test(text) ||
      (/^(?!pt?\d)(.*[^\d:])?[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text) && groupsWithPoint(locale))
    ) {
      refuse('could be a thousand or a fraction. Leave out the separator');
    }
    return sumText(text.replace(/(\d),(\d)/g, '$1.$2'));
  };

  let total = NaN;
  if (typeof value === 'number') {
    total = value;
  } else if (typeof value === 'string') {
    const text = readText(name, value);
    // "hr" is a day in Indonesian, and "d" a minute in Kurdish.
    if (/^(id\b.*\d ?hr|ku\b.*\d d)\b/.test(`${locale} ${text}`)) {
      refuse('could be English or not. Write the unit in full');
    }
    total = readEnglish(text);
    if (isNaN(total)) total = readEnglish(translateDuration(text, readLocale(locale)));
  } else if (typeof value === 'object' && value) {
    // Fields are read by name because a Temporal.Duration has them as getters.
    const fields = limited(name, value) as Record<string, unknown>;
    if (fields.years || fields.months) noFixedLength();
    const units = Object.entries(UNIT_MS).filter(([unit]) => fields[unit] !== undefined);
    if (
      units.length &&
      Object.keys(value).every((key) => Object.hasOwn(UNIT_MS, key) || !fields[key])
    ) {
      total = units.reduce((sum, [unit, size]) => {
        const count = fields[unit];
        return sum + (typeof count === 'number' && count >= 0 ? count * size : NaN);
      }, 0);
    }
  }
  if (!(total >= 0)) {
    refuse('is not a duration. Write it as "90s", "1h30m" or "5:00"', 'invalid-duration');
  }
  return total > LIMIT_MS ? refuse('is over 100 years', 'limit-exceeded') : Math.round(total);
}

const groupsWithPoint = (locale: Maybe<string>): boolean =>
  !!locale && unitWords(readLocale(locale), 'seconds', 10_000).includes('10.000');

/** The total of lower-case text, or `NaN` if any of it is not understood. */
function sumText(text: string): number {
  let total = 0;
  let previous = Infinity;
  const add = (count: string, size: number): string => {
    // Units go from large to small, so "1m 1m" and "30s 1h" are taken for slips.
    total += size < previous ? +count * size : NaN;
    previous = size;
    return ' ';
  };
  const rest = text
    .replace(/^\+ ?/, '')
    // ISO 8601 is units with a "P" and a "T". Any years and months left by now are zero.
    .replace(/^p(?=t?\d)(0+y)?(0+m)?([^t]*)t?/, '$3')
    // Postgres
    .replace(/^(@ )?(0 (years|mons) )*/, '')
    // Days before a clock: .NET writes "1.02:30:00" or "1:02:30:00", and Django "1 02:30:00".
    .replace(/^(\d+)[. :](?=\d+:\d+:)/, '$1d')
    // After days, "2:30" is hours and minutes.
    .replace(/\d ?(d|days?|w|weeks?),? ?\d+:\d\d$/, '$&:00')
    // A unit after a clock is that of its first number: "1:30 h" and "1:30 min".
    .replace(/^(\d+)(:\d\d:\d\d) ?(h|hrs?|hours?)$/, '$1$2')
    .replace(/^(\d+):([0-5]\d) ?([hm][a-z]*\.?)$/, '$1$3 $2')
    // "1h30" and "2 min 30"
    .replace(/\d ?(h|hrs?|hours?)\.? ?[0-5]\d$/, '$&m')
    .replace(/\d ?m(in(ute)?s?)?\.? ?[0-5]\d$/, '$&s')
    .replace(/(\d*\.?\d+)[ -]?([a-z]+)(?:\.(?!\d))?/g, (_, count: string, word: string) =>
      add(count, unitSize(word)),
    )
    .replace(
      /(\d+):(?:([0-5]?\d):)?([0-5]\d(?:\.\d+)?)$/,
      (_, first: string, middle: string | undefined, seconds: string) => {
        add(first, middle ? HOUR : MINUTE);
        if (middle) add(middle, MINUTE);
        return add(seconds, SECOND);
      },
    );
  return previous < Infinity && /^([ ,&]|and)*$/.test(rest) ? total : NaN;
}

function unitSize(word: string): number {
  if (/^(ms(ecs?)?|millis(ec(ond)?s?)?)$/.test(word)) return 1;
  const known = /^(w(ks?|eeks?)?|d(ays?)?|h(rs?|ours?)?|m(in(ute)?s?)?|s(ec(ond)?s?)?)$/.test(word);
  return (known && Object.entries(UNIT_MS).find(([unit]) => unit[0] === word[0])?.[1]) || NaN;
}
