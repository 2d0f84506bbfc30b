import { datePhrases } from './date-words.js';

/**
 * The ways to write a time of day, among the marks that stand for the language's words: `P_` for a
 * part of the day, `H_` and `M_` for the words after hours and minutes, and `@` for a joining word.
 */
const TIMES = [
  // "17:30" and "17.30.00"
  /(\d\d?)[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))?(?![.:]?\d)/,
  // "17 h 30 min 00" and "18 Uhr"
  /(\d\d?) *H_(?: *(\d\d?)(?![\d./])(?: *M_ *(\d\d?)(?!\d))?)?/,
  // "8 abends", and a last "este 8" or "kl. 18". With no part of the day, "kl. 6" is either six.
  /(\d\d?)()()(?= *P_|(?<=P_ *\d+|\d{4}\W*(?:@|H_)[ .]*(?:1[3-9]|2\d))$)/,
];

/** A time with the marks around it. A number after a sign or a point belongs to something else. */
const withMarks = ({ source }: RegExp): RegExp =>
  new RegExp(`(P_[ .@]*)?(?:H_[ .]*)?(?<![\\d:+-]|\\d\\.)${source}(?:[ .]*[HM]_)*([ .@]*P_)?`);

/**
 * Puts folded date text into the English that `readDateText` reads. A word that the language does
 * not have stays, to be refused there. What is done is in upper case, so that it is not done again.
 */
export function translateDate(text: string, locale: string): string {
  let periodHours: string[] = [];
  let rest = text
    .replace(/(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日号號일]/, ' $1-$2-$3 @')
    .replace(/(?<=\d)t(?=\d\d:)/, ' ')
    .replace(/[a-z]+(\/[a-z][\w+-]*)+/, (zoneName) => zoneName.toUpperCase());

  for (const [pattern, meaning] of datePhrases(locale)) {
    const { month, weekday, timeZoneName, dayPeriod, hour, minute, literal, hours, minutes } =
      meaning;
    rest = rest.replace(pattern, (phrase, at: number) => {
      const names = (at ? (month ?? weekday) : (weekday ?? month)) ?? timeZoneName;
      if (names) return ` ${names.join().toUpperCase()}`;
      // Before a number, the "am" of German and Welsh is no morning.
      if (dayPeriod && !(literal && /^ \d/.test(rest.slice(at + phrase.length)))) {
        periodHours = dayPeriod;
        return ' P_';
      }
      if (hour || minute) return hour ? ' H_' : ' M_';
      // A short name of a unit may also be a joining word, as the Lithuanian "m." after a year is.
      if (literal || !(hours || minutes)) return ' @';
      return hours ? ' H_' : ' M_';
    });
  }

  const writeTime = (
    whole: string,
    ...[before, hours = '', minutes = '', seconds, after]: (string | undefined)[]
  ): string => {
    // A part of the day chooses between the two hours of that number. "13 pm" is a slip.
    const fits = (hour: string): boolean =>
      +hours < 13 ? +hour % 12 === +hours % 12 : hour === hours && !text.includes('pm');
    // People stretch a part of the day: "6 in the afternoon" is past where `Intl` ends it.
    const nearby = [...periodHours, ...periodHours.map((hour) => `${Math.min(+hour + 1, 23)}`)];
    const hour = before || after ? (+hours < 13 ? nearby : periodHours).find(fits) : hours;
    if (!hour || (before && after)) return whole;
    return ` ${hour}:${minutes.padStart(2, '0')}${seconds ? `:${seconds.padStart(2, '0')}` : ''}`;
  };
  // With no year in sight, "15.04.29" is a date that lacks one, and not a time.
  if (/^(?!.*\d{4}).*\.\d+\./.test(text)) return text;
  const time = TIMES.map(withMarks).find((pattern) => pattern.test(rest));
  // Where times have a point, so do offsets. Then the joining words go, with their punctuation.
  return (time ? rest.replace(time, writeTime) : rest)
    .replace(/([+-]\d\d?)\.(00|30|45)\b/, '$1:$2')
    .replace(/([ @°]|:(?!\d)|(?<=\d{4} +)H_)+/g, ' ')
    .toLowerCase();
}
