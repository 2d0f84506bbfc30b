import { fail } from '../base/errors.js';
import { limited } from '../base/limits.js';
import { memo } from '../base/memo.js';
import { isBlank, tidy, type Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import {
  CLOCK_UNITS,
  roundTo,
  SECOND,
  split,
  UNIT_MS,
  type Parts,
  type Rounding,
  type Unit,
} from './units.js';
import { partsInWords, readLocale, unitWords } from './words.js';

/** A pattern such as `"HH:MM:SS"`, `"words"`, or a function of the parts and the rounded ms. */
export type Format = string | ((parts: Parts, ms: number) => string);

export interface FormatOptions {
  /** The language of words and of the default format's day suffix. The default is English. */
  locale?: Maybe<string>;
  /** `up` (the default) suits time left, and `down` suits time elapsed. */
  rounding?: Rounding;
}

/** A format, read once. */
export interface Layout {
  /** Largest first. */
  units: readonly Unit[];
  /** The smallest change that shows. */
  stepMs: number;
  write(parts: Parts, ms: number, locale: string): string;
}

export const pad = (count: number, width = 2): string => String(count).padStart(width, '0');

export function formatDuration(
  ms: number,
  format?: Maybe<Format>,
  options?: FormatOptions,
): string {
  checkNames('formatDuration', options, ['locale', 'rounding']);
  if (!Number.isFinite(ms)) fail('invalid-duration', 'ms', ms, 'is not a number of milliseconds');
  const { units, stepMs, write } = readFormat(format);
  const shown = Math.abs(roundTo(ms, stepMs, options?.rounding ?? 'up'));
  const text = write(split(shown, units), shown, readLocale(options?.locale));
  return ms < 0 && shown ? `-${text}` : text;
}

export function readFormat(format: Maybe<Format>): Layout {
  if (isBlank(format)) return CLOCK;
  if (typeof format === 'function') {
    return { units: CLOCK_UNITS, stepMs: SECOND, write: (parts, ms) => String(format(parts, ms)) };
  }
  return readPattern(String(limited('format', format, 200)));
}

export const isWords = (format: string): boolean => /^words$/i.test(tidy(format));

/** The units in words: "1 minute, 30 seconds". */
export function wordsLayout(units: readonly Unit[], stepMs: number): Layout {
  return { units, stepMs, write: (parts, _, locale) => partsInWords(parts, units, locale) };
}

/** "04:59", with hours and days only while there are some: "1:04:59", "2d 01:04:59". */
const CLOCK: Layout = {
  units: CLOCK_UNITS,
  stepMs: SECOND,
  write: ({ days, hours, minutes, seconds }, _, locale) =>
    (days
      ? `${unitWords(locale, 'days', days, 'narrow')} ${pad(hours)}:`
      : hours
        ? `${hours}:`
        : '') + `${pad(minutes)}:${pad(seconds)}`,
};

const readPattern = memo((format: string): Layout => {
  if (isWords(format)) return wordsLayout(CLOCK_UNITS, SECOND);
  const refuse = (): never =>
    fail('invalid-option', 'format', format, 'is not a format. Use D, H, M, S and [other text]');

  const named = new Set<Unit>();
  let stepMs = Infinity;
  const pieces: (string | ((parts: Parts) => string))[] = [];
  const pattern = format.replace(/^[\s“”„″]+|[\s“”″]{1,99}$/g, '');
  for (const [
    piece,
    literal,
    larger,
    run = larger ?? '',
    mark = '',
    fraction = '',
  ] of pattern.matchAll(/\[(.*?)]|(d+|h+|m+)|(s+)(?:([.,])(s{1,3}))?|[^]/gi)) {
    const unit = CLOCK_UNITS.find((name) => name[0] === run[0]?.toLowerCase());
    if (!unit) {
      // A stray letter is nearly always a word outside brackets, whose d, h, m and s became digits.
      if (literal === undefined && /[a-z[]/i.test(piece)) refuse();
      pieces.push(literal ?? piece);
      continue;
    }
    if (named.has(unit)) refuse();
    named.add(unit);
    stepMs = Math.min(stepMs, UNIT_MS[unit] / 10 ** fraction.length);
    pieces.push((parts) => pad(parts[unit], run.length));
    if (fraction)
      pieces.push(mark, (parts) => pad(parts.milliseconds, 3).slice(0, fraction.length));
  }
  if (!named.size) refuse();

  const units: Unit[] = CLOCK_UNITS.filter((unit) => named.has(unit));
  if (stepMs < SECOND) units.push('milliseconds');
  return {
    units,
    stepMs,
    write: (parts) =>
      pieces.reduce<string>(
        (text, piece) => text + (typeof piece === 'string' ? piece : piece(parts)),
        '',
      ),
  };
});
