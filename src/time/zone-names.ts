import { memo } from '../base/memo.js';
import { longestFirst, patternOf } from './phrases.js';
import { readAbbreviation, toWall } from './zone.js';

/** A day in each season, whichever half of the world a zone is in. */
const SEASONS = [Date.UTC(2030, 0), Date.UTC(2030, 6)];

/** The names that a zone goes by, in English and in a language, each with its season's offset. */
export const zoneNames = memo((timeZone: string, locale: string) => {
  const names = new Map<string, number>();
  for (const instant of SEASONS) {
    const offset = toWall(instant, timeZone) - instant;
    const nameIn = (language: string, timeZoneName: 'long' | 'short'): string =>
      new Intl.DateTimeFormat(language, { timeZone, timeZoneName })
        .formatToParts(instant)
        .find(({ type }) => type === 'timeZoneName')?.value ?? '';
    const english = nameIn('en', 'long').replace(/Taipei|Taiwan/, 'China');
    // `Intl` has few abbreviations, but most are the initials of the English name.
    const initials = [english, english.replace('Standard', '')]
      .map((name) => name.replace(/[^A-Z]/g, '').toLowerCase())
      // "CST" is not Colombia's, though it is China's and Cuba's as much as Chicago's.
      .filter(
        (word) =>
          word[2] &&
          ((readAbbreviation(word) ?? offset) === offset || /China|Cuba|Phil/.test(english)),
      );
    for (const name of [
      english,
      nameIn('en', 'short'),
      nameIn(locale, 'long'),
      nameIn(locale, 'short'),
      ...initials,
    ]) {
      // A name such as "GMT+2" is an offset, and is read as one.
      if (!/\p{Nd}|UTC|GMT/u.test(name)) names.set(patternOf(name), offset);
    }
  }
  return longestFirst(names);
});
