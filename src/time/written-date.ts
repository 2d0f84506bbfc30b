import type { Maybe } from '../base/options.js';
import { readDateText, type DateText, type Refuse } from './date-text.js';
import { fold } from './phrases.js';
import { readPlainIso } from './plain-iso.js';
import { translateDate } from './translate-date.js';
import { readLocale } from './words.js';
import { zoneNames } from './zone-names.js';
import type { Zone } from './zone.js';

export interface WrittenDate extends DateText {
  /** The text names the given zone in the season with this offset, which settles a repeated hour. */
  seasonOffset?: number;
}

/** The Buddhist year 2572 is 2029. */
const BUDDHIST_YEARS = 543;

/** In these languages, a short English month is the name of another month. */
const FALSE_FRIENDS = /^((bas|dua)\b.*\bmay|st\b.*\bjan|teo\b.*\bmar)\b/;

/** Reads date text as English or ISO 8601, which needs no `Intl`, and failing that in `locale`. */
export function readWrittenDate(
  text: string,
  zone: Zone,
  locale: Maybe<string>,
  refuse: Refuse,
): WrittenDate {
  const iso = readPlainIso(text);
  if (iso) return iso;
  if (FALSE_FRIENDS.test(`${locale} ${text}`)) {
    refuse('could be English or not. Write it as YYYY-MM-DD', 'ambiguous-date');
  }
  const toGregorian = (year: number): number =>
    year > 2400 && year < 3000 && /^(th|lo|km)(?![a-z])|buddhist/i.test(String(locale))
      ? year - BUDDHIST_YEARS
      : year;
  let englishError: unknown;
  const readEnglish = (english: string): DateText | undefined => {
    try {
      return readDateText(english, refuse, toGregorian);
    } catch (error) {
      englishError = error;
    }
  };
  const plain = readEnglish(text);
  if (plain && !(plain.isAbbreviated && typeof zone === 'string')) return plain;

  const language = readLocale(locale, 'DateTimeFormat');
  let rest = fold(text);
  let seasonOffset: number | undefined;
  // People write "EST" all year. A name that the given zone goes by only means its wall time.
  for (const [pattern, offset] of typeof zone === 'string' ? zoneNames(zone, language) : []) {
    if (rest.search(pattern) >= 0) seasonOffset = offset;
    rest = rest.replace(pattern, '');
  }

  const found =
    (seasonOffset === undefined ? plain : readEnglish(rest)) ??
    readDateText(
      translateDate(rest, language),
      (problem, code) => {
        // With nothing exact to say, the first reading's error may say more.
        if (!problem) throw englishError;
        return refuse(problem, code);
      },
      (year) =>
        toGregorian(year) < 2400
          ? toGregorian(year)
          : refuse('has a year of another calendar. Use the Gregorian year'),
    );
  return { ...found, seasonOffset };
}
