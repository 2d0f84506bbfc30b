import { fail, report } from '../../base/errors.js';
import { isBlank, readChoice, readList, type List, type Maybe } from '../../base/options.js';
import { checkName } from '../../base/unknown-names.js';
import { spanSince, spanUntil } from '../../time/calendar.js';
import {
  formatDuration,
  isWords,
  readFormat,
  wordsLayout,
  type Format,
  type Layout,
} from '../../time/format.js';
import type { ZonedTime } from '../../time/parse-instant.js';
import {
  DAY,
  roundTo,
  SHOWN_UNITS,
  split,
  UNIT_MS,
  type FixedUnit,
  type Parts,
  type Rounding,
  type Unit,
} from '../../time/units.js';
import { readLocale, unitWords } from '../../time/words.js';

export interface DisplayOptions {
  /** The form of `snapshot.text`. See `formatDuration`. */
  format?: Maybe<Format>;
  /** The units of `snapshot.parts`, from `years` to `seconds`. A format pattern brings its own. */
  units?: List<Unit>;
  /** The language of `snapshot.text`. The default is English. */
  locale?: Maybe<string>;
  /** Time left rounds `up` unless this says `down`. Time elapsed always rounds down. */
  rounding?: Maybe<Rounding>;
}

export interface Shown {
  parts: Parts;
  text: string;
  /** How long, while running, until the parts change. */
  changesInMs: number;
}

export interface Display {
  /** Time left. `end` lets years and months be counted on the calendar. */
  left(ms: number, end?: ZonedTime): Shown;
  /** Time elapsed. `start` lets years and months be counted on the calendar. */
  elapsed(ms: number, start?: ZonedTime): Shown;
}

/** Unit names in any order, singular or shortened, as a list from largest to smallest. */
export function readUnits(value: List): Unit[] {
  const words = readList(value, undefined, 'units');
  if (!words.length) return [];
  const named = words.map((word) => {
    const stem = String(word)
      .toLowerCase()
      .replace(/^(h|y|w)[rk]s?$|^(min|sec)s$/, '$1$2');
    return (
      SHOWN_UNITS.find((unit) => unit.startsWith(stem === 'm' ? 'min' : stem)) ??
      fail('invalid-option', 'units', word, `is not one of ${SHOWN_UNITS.join(', ')}`)
    );
  });
  return SHOWN_UNITS.filter((unit) => named.includes(unit));
}

/** Whether a `units` option has years or months, which only a date can be counted in. */
export const hasCalendarUnits = (units: List): boolean =>
  readUnits(units).some((unit) => unit === 'years' || unit === 'months');

/** A misspelt key of `parts` would otherwise show as "undefined", with no word of why. */
const WARNS_OF_UNKNOWN: ProxyHandler<Parts> = {
  get(parts, key) {
    // `JSON.stringify` asks every object for `toJSON`.
    if (typeof key === 'string' && !(key in parts) && key !== 'toJSON') {
      checkName('parts', key, Object.keys(parts));
    }
    return parts[key as Unit];
  },
};

export type FormatGuard = (format: Maybe<Format>, fallback?: Format) => Maybe<Format>;

/**
 * Makes `format` functions safe for one timer. When one throws, the time is shown in the fallback
 * format. Only the first error is reported, even if each render brings a new function.
 */
export function createFormatGuard(): FormatGuard {
  let reported = false;
  return (format, fallback) =>
    typeof format === 'function'
      ? (parts, ms) => {
          try {
            return String(format(new Proxy(parts, WARNS_OF_UNKNOWN), ms));
          } catch (error) {
            if (!reported) report(error);
            reported = true;
            return formatDuration(ms, fallback);
          }
        }
      : format;
}

function readLayout(format: Maybe<Format>, units: Unit[]): Layout {
  const inWords = typeof format === 'string' && isWords(format);
  const smallest = units.at(-1);
  if (!smallest || (typeof format === 'string' && !inWords && !isBlank(format))) {
    return readFormat(format);
  }
  // Years and months have no fixed length, so when one is the smallest unit, 400 days stands in as
  // the step. Any remainder is less than that, and so rounds up by exactly one unit.
  const stepMs = UNIT_MS[smallest as FixedUnit] ?? 400 * DAY;
  if (inWords) return wordsLayout(units, stepMs);
  return {
    units,
    stepMs,
    write: format
      ? readFormat(format).write
      : (parts, _, locale) =>
          withoutLeadingZeros(units, parts)
            .map((unit) => unitWords(locale, unit, parts[unit], 'narrow'))
            .join(' '),
  };
}

/** `units` from the first that is not zero, and at least the last `keep`. */
export function withoutLeadingZeros(units: readonly Unit[], parts: Parts, keep = 1): Unit[] {
  return units.slice(units.findIndex((unit, at) => parts[unit] || at >= units.length - keep));
}

/** Turns milliseconds into what a timer shows, and says when that next changes. */
export function readDisplay(options: DisplayOptions, guard: FormatGuard): Display {
  const { units, stepMs, write } = readLayout(guard(options.format), readUnits(options.units));
  const locale = readLocale(options.locale);
  const rounding = readChoice('rounding', options.rounding, ['up', 'down']) ?? 'up';
  const monthsPerUnit = units.includes('months') ? 1 : units.includes('years') ? 12 : 0;

  /** The last result is kept, since a timer is read several times for each change in its text. */
  let last: { ms: number; months?: number; parts: Parts; text: string } | undefined;

  const show = (ms: number, changesInMs: number, months?: number): Shown => {
    // A `format` function is always called, since it may depend on more than its arguments.
    if (last?.ms !== ms || last.months !== months || typeof options.format === 'function') {
      const parts = Object.freeze(split(ms, units, months));
      last = { ms, months, parts, text: write(parts, ms, locale) };
    }
    return { parts: last.parts, text: last.text, changesInMs };
  };

  return {
    left(ms, end) {
      if (end && monthsPerUnit) {
        const span = spanUntil(end.instant - ms, end, monthsPerUnit, stepMs, rounding);
        return show(span.restMs, span.changesInMs, span.months);
      }
      const pastMs = ms % stepMs;
      return show(roundTo(ms, stepMs, rounding), rounding === 'up' ? pastMs || stepMs : pastMs + 1);
    },
    elapsed(ms, start) {
      if (start && monthsPerUnit) {
        const span = spanSince(start.instant + ms, start, monthsPerUnit, stepMs);
        return show(span.restMs, span.changesInMs, span.months);
      }
      return show(roundTo(ms, stepMs, 'down'), stepMs - (ms % stepMs));
    },
  };
}
