import { memo } from '../base/memo.js';
import { MONTHS, WEEKDAYS } from './date-text.js';
import { unitSamples } from './duration-words.js';
import { longestFirst, patternOf, wordsOf } from './phrases.js';
import { readLocale } from './words.js';

/**
 * What a phrase can stand for, by `Intl`'s names for the parts of a date. It may be several things:
 * the Spanish "mar" is both a month and a weekday.
 *
 * - `month`, `weekday` and `timeZoneName` hold the English, twice if two are spelt alike.
 * - `dayPeriod` holds the hours that a word such as "PM" or "abends" covers.
 * - `hour` and `minute` mark a word that follows that number, as "Uhr" and "分" do.
 * - `literal` marks a word that only joins others.
 * - `years`, `hours` and `minutes` mark the names of those units.
 */
type Meaning = Partial<Record<string, string[]>>;

/** Between them, these formats show every word that a language puts in a date. */
const FORMATS: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'full' },
  { dateStyle: 'long', timeStyle: 'long' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { weekday: 'short', hour: 'numeric', timeZoneName: 'longOffset' },
  { month: 'long' },
  { month: 'short' },
  { month: 'short', day: 'numeric', hour: 'numeric', hour12: true },
  { hour: 'numeric', hour12: true, dayPeriod: 'long' },
];

/** The language's phrases for dates, learnt by having `Intl` write dates whose parts are known. */
export const datePhrases = memo((locale: string) => {
  const phrases = new Map<string, Meaning>();
  const learn = (phrase: string, kind: string, english = ''): void => {
    const pattern = patternOf(phrase);
    const meaning = phrases.get(pattern) ?? {};
    meaning[kind] = [...new Set(meaning[kind]).add(english)];
    if (/\p{L}/u.test(pattern)) phrases.set(pattern, meaning);
  };
  const learnWords = (text: string, kind: string): void => {
    for (const word of [text, ...wordsOf(text)]) learn(word, kind);
  };

  for (const options of FORMATS) {
    const format = new Intl.DateTimeFormat(locale, {
      ...options,
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    // These 24 dates fall in every month, on every weekday and at every hour.
    for (let hour = 0; hour < 24; hour++) {
      const date = new Date(Date.UTC(2030, hour, 1 + hour, hour, 30));
      const month = MONTHS.split(' ')[hour % 12];
      // A month alone may be a number with a word, as "4月" is, and then the two are its name.
      if (options.month && !options.day) learn(format.format(date), 'month', month);
      format.formatToParts(date).forEach(({ type, value }, at, parts) => {
        const last = parts[at - 1];
        if (type === 'month') learn(value, type, month);
        else if (type === 'weekday') learn(value, type, WEEKDAYS.split(' ')[date.getUTCDay()]);
        else if (type === 'dayPeriod' && value !== 'noon') learn(value, type, `${hour}`);
        else if (type === 'timeZoneName') learn(value.replace(/\p{Nd}/gu, ''), type, 'utc');
        else if (type === 'literal') {
          learnWords(value, last?.type === 'hour' || last?.type === 'minute' ? last.type : type);
          // An ending may be joined to the month, as in Basque.
          if (last?.type === 'month' && /^[a-z]/.test(value))
            learn(last.value + value, 'month', month);
        }
      });
    }
  }
  for (const unit of ['years', 'hours', 'minutes'] as const) {
    for (const [sample] of unitSamples(readLocale(locale), unit))
      learn(sample.replace(/\d/g, ''), unit);
  }
  // People type these few words, which `Intl` writes in some engines or in none.
  learnWords('h hs 点 點 時 时 시 น', 'hours');
  learnWords('分 min', 'minutes');
  learnWords(`las le el il del den er o e ${locale.startsWith('de') ? 'am' : ''}`, 'literal');
  for (const phrase of ['a las', 'พ.ศ.']) learn(phrase, 'literal');
  for (const phrase of ['maerz', 'mrz']) learn(phrase, 'month', 'march');
  return longestFirst(phrases);
});
