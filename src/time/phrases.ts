import { memo } from '../base/memo.js';
import { tidy } from '../base/options.js';

/** A digit of any script as 0 to 9. Unicode keeps each script's ten in a row, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return `${before % 10}`;
}

/** Text in the one spelling that is compared: lower case, no accents, and the digits 0 to 9. */
export const fold = (text: string): string =>
  tidy(text)
    // Going through upper case also joins "ß" with "ss", and the Turkish "ı" with "i".
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/[łøđ٫]/g, (sign) => 'lod.'.charAt('łøđ٫'.indexOf(sign)))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/['ʻʼ]|(?![!-~])\p{P}/gu, ' ');

/** The words and numbers of a phrase, folded. */
export const wordsOf = memo(
  (phrase: string): string[] => fold(phrase).match(/[\p{L}\p{M}]+|\d+/gu) ?? [],
);

/** A pattern for a phrase as people type it, with or without its points, spaces and hyphens. */
export const patternOf = (phrase: string): string => wordsOf(phrase).join('[ (),./-]*');

const lettersIn = (pattern: string): number => pattern.replace(/\[.*?]\*/g, '').length;

/**
 * Patterns with what each means, ready to look for. The longest come first, so that none is found
 * inside another. Only Latin words must stand alone, since many scripts write no spaces.
 */
export const longestFirst = <Meaning>(phrases: Map<string, Meaning>): [RegExp, Meaning][] =>
  [...phrases]
    .sort(([a], [b]) => lettersIn(b) - lettersIn(a))
    .map(([pattern, meaning]) => [
      new RegExp(
        pattern
          .replace(/^[a-z]/, '(?<![a-z])$&')
          .replace(/[a-z]$/, '$&(?![a-z])')
          .replace(/\d+/g, (number) => `(?<!\\d)0?${+number}(?!\\d)`),
        'g',
      ),
      meaning,
    ]);
