import { memo } from '../base/memo.js';
import { isBlank, tidy } from '../base/options.js';
import type { Parts, Unit } from './units.js';

/** The parts of `Intl` differ a little in which languages they have. */
type Service = 'NumberFormat' | 'DateTimeFormat';

/**
 * A page's first use of `Intl` takes tens of milliseconds. The units' own names are English, so the
 * usual English words are written without it.
 */
const isEnglish = (locale: string): boolean => locale === 'en' || locale === 'en-US';
const englishName = (unit: Unit, count: number): string => (count === 1 ? unit.slice(0, -1) : unit);

const canonical = memo((tag: string, service: Service): string => {
  if (isEnglish(tag)) return tag;
  try {
    const { supportedLocalesOf } = Intl[service] as typeof Intl.DateTimeFormat;
    return supportedLocalesOf(tidy(tag).replace(/_/g, '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
});

/**
 * A language tag that `Intl` accepts. Host pages write `en_US` and worse, and that must not stop a
 * timer. The fallback is English, not the viewer's language, so that server and browser agree.
 */
export function readLocale(tag: unknown, service: Service = 'NumberFormat'): string {
  return isBlank(tag) ? 'en' : canonical(String(tag).slice(0, 200), service);
}

export type UnitWidth = 'long' | 'short' | 'narrow';

/** Its digits are 0 to 9 in every language, as the timer's own are. */
export const unitFormat = memo(
  (locale: string, unit: Unit, unitDisplay: UnitWidth) =>
    new Intl.NumberFormat(locale, {
      style: 'unit',
      unit: unit.slice(0, -1),
      unitDisplay,
      numberingSystem: 'latn',
    }),
);

/** A count with its unit: "2 days", or "2d" when narrow. */
export const unitWords = memo(
  (locale: string, unit: Unit, count: number, width: UnitWidth = 'long'): string =>
    isEnglish(locale) && width === 'long' && count < 1000
      ? `${count} ${englishName(unit, count)}`
      : unitFormat(locale, unit, width).format(count),
);

/** The unit alone, in the plural form that `count` takes. */
export const unitLabel = memo(
  (locale: string, unit: Unit, count: number, width: UnitWidth = 'long'): string =>
    isEnglish(locale) && width === 'long'
      ? englishName(unit, count)
      : unitFormat(locale, unit, width)
          .formatToParts(count)
          .filter(({ type }) => type === 'unit')
          .map(({ value }) => value)
          .join(' '),
);

export const listFormat = memo(
  (locale: string, type: Intl.ListFormatType) => new Intl.ListFormat(locale, { type }),
);

/** The units that are not zero, or the smallest if all are. */
export function withoutZeros(units: readonly Unit[], parts: Parts): Unit[] {
  const shown = units.filter((unit) => parts[unit]);
  return shown.length ? shown : units.slice(-1);
}

/** "1 minute, 30 seconds". */
export function partsInWords(parts: Parts, units: readonly Unit[], locale: string): string {
  const words = withoutZeros(units, parts).map((unit) => unitWords(locale, unit, parts[unit]));
  return isEnglish(locale) ? words.join(', ') : listFormat(locale, 'unit').format(words);
}
