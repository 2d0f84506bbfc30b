import { memo } from '../base/memo.js';
import { fold, longestFirst, patternOf } from './phrases.js';
import { UNIT_MS, type Unit } from './units.js';
import { listFormat, unitFormat } from './words.js';

/** Between them, these counts take every plural form of every language. */
const COUNTS = [0, 1, 2, 3, 6, 11, 21, 100, 1.5];

/** Each way in which a language writes a count of `unit`, in parts, with the count that was used. */
export const unitSamples = (locale: string, unit: Unit): [string, number][] =>
  (['long', 'short', 'narrow'] as const).flatMap((width) =>
    COUNTS.map((count): [string, number] => [unitFormat(locale, unit, width).format(count), count]),
  );

const NUMBER = /\d[\d.,]*/;

/** The language's phrases for lengths of time, each with its English in upper case. */
const durationPhrases = memo((locale: string) => {
  const phrases = new Map<string, string>();
  for (const unit of ['years', 'months', ...Object.keys(UNIT_MS)] as Unit[]) {
    for (const [sample, count] of unitSamples(locale, unit)) {
      // The unit may come first, as in Swahili, or hold the count, as Arabic "two hours" does.
      const sides = sample.split(NUMBER).map(patternOf);
      const pattern = sides.join('[ .]*(\\d[\\d.,:]*)[ -]*').replace(/^\[ \.]\*|\[ -]\*$/g, '');
      const english = ` ${sides.length > 1 ? '$1' : count}${unit.toUpperCase()} `;
      // "m" is always minutes, as in English. Any other word for two units is left unreadable.
      if (sides[1] === 'm') continue;
      phrases.set(pattern, (phrases.get(pattern) ?? english) === english ? english : '?');
    }
  }
  for (const type of ['unit', 'conjunction'] as const) {
    const and = patternOf(listFormat(locale, type).format(['', '']));
    if (and && !phrases.has(and)) phrases.set(and, ' ');
  }
  return longestFirst(phrases);
});

/** A duration's text with the language's units put into English. */
export const translateDuration = (text: string, locale: string): string =>
  durationPhrases(locale)
    .reduce((rest, [pattern, english]) => rest.replace(pattern, english), fold(text))
    .toLowerCase()
    .replace(/( |(?<= )\.(?!\d))+/g, ' ')
    .trim();
