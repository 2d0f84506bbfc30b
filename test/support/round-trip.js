// Has `Intl` write dates and durations in every language that it knows, and reads them back. It
// runs in Node and in each browser, since each has its own `Intl`.
import { parseDuration, parseInstant } from 'tickwell/core';

const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata', 'Australia/Sydney'];
const REGIONAL = `ar-EG ar-MA az-Cyrl bs-Cyrl de-AT de-CH en-AU en-CA en-GB en-IN en-ZA es-419 es-AR
  es-MX es-US fr-BE fr-CA fr-CH it-CH nl-BE pa-Arab pt-PT sr-Latn sv-FI ur-IN uz-Cyrl zh-HK zh-TW`;

function seeded(seed) {
  const below = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  return { below, pick: (list) => list[below(list.length)] };
}

/** Every language of two or three letters that this engine has, and the main regional forms. */
export const allLocales = () => (found ??= findLocales());
let found;

function findLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const tags = pairs.flatMap((pair) => [pair, ...letters.map((third) => pair + third)]);
  return Intl.DateTimeFormat.supportedLocalesOf([...tags, ...REGIONAL.split(/\s+/)]);
}

/** The same text as a person might type it. */
const RETYPINGS = [
  (text, locale) => text.toLocaleUpperCase(locale),
  (text, locale) => text.toLocaleLowerCase(locale),
  (text) =>
    text
      .normalize('NFD')
      .replace(/(?<=[a-z])\p{M}+/giu, '')
      .normalize(),
  (text) => text.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
  (text) =>
    text
      .replace(/\s/g, ' ')
      .replace(/\p{Cf}/gu, '')
      .replace(/’/g, "'"),
];

function tally() {
  const locales = new Set();
  const result = {
    total: 0,
    read: 0,
    refused: [],
    wrong: [],
    get summary() {
      const rate = ((100 * result.read) / result.total).toFixed(1);
      return `${rate}% of ${result.total} texts in ${locales.size} locales, ${result.wrong.length} wrong`;
    },
  };
  const check = (label, expected, read) => {
    result.total++;
    locales.add(label.split(' ')[0]);
    try {
      const got = read();
      if (got === expected) result.read++;
      else result.wrong.push(`${label} gave ${got}, not ${expected}`);
    } catch (error) {
      if (error.name !== 'TickwellError') throw error;
      result.refused.push(label);
    }
  };
  return { result, check };
}

/** Each date is read as written and once retyped. `rounds` dates are tried in each style. */
export function roundTripDates(locales, { rounds = 2, seed = 2029 } = {}) {
  const { below, pick } = seeded(seed);
  const { result, check } = tally();
  for (const locale of locales) {
    if (new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== 'gregory') continue;
    const timeZone = pick(ZONES);
    for (const dateStyle of ['full', 'long', 'medium']) {
      for (const timeStyle of ['short', pick(['medium', 'long', 'full'])]) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone });
        for (let round = 0; round < rounds; round++) {
          const instant = Date.UTC(2027, 0, 1 + below(3650), below(24), below(12) * 5);
          const written = format.format(instant);
          // Without the zone's name, the second pass of a repeated hour reads as the first.
          if (written === format.format(instant - 3_600_000)) continue;
          for (const text of [written, pick(RETYPINGS)(written, locale)]) {
            check(`${locale} ${timeZone} "${text}"`, instant, () =>
              parseInstant(text, { timeZone, locale }),
            );
          }
        }
      }
    }
  }
  return result;
}

/** The dates, one in each month, whose short month is read as another: an English one, say. */
export function misreadMonths(locales) {
  const { result, check } = tally();
  for (const locale of locales) {
    const options = { dateStyle: 'medium', calendar: 'gregory', timeZone: 'UTC' };
    const format = new Intl.DateTimeFormat(locale, options);
    for (let month = 0; month < 12; month++) {
      const instant = Date.UTC(2029, month, 2 + month);
      const text = format.format(instant);
      check(`${locale} "${text}"`, instant, () => parseInstant(text, { timeZone: 'UTC', locale }));
    }
  }
  return result.wrong;
}

const UNIT_MS = { week: 6048e5, day: 864e5, hour: 36e5, minute: 6e4, second: 1000 };

/** One or two units with their counts, joined as the language joins them. */
export function roundTripDurations(locales, { rounds = 4, seed = 2029 } = {}) {
  const { below, pick } = seeded(seed);
  const { result, check } = tally();
  for (const locale of Intl.NumberFormat.supportedLocalesOf(locales)) {
    const list = new Intl.ListFormat(locale, { type: 'unit' });
    for (let round = 0; round < rounds; round++) {
      const first = below(5);
      const unitDisplay = pick(['long', 'short']);
      const parts = Object.keys(UNIT_MS)
        .slice(first, first + 1 + below(2))
        .map((unit) => [unit, 1 + below(pick([3, 59]))]);
      const written = list.format(
        parts.map(([unit, count]) =>
          new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(count),
        ),
      );
      const ms = parts.reduce((sum, [unit, count]) => sum + count * UNIT_MS[unit], 0);
      for (const text of [written, pick(RETYPINGS)(written, locale)]) {
        check(`${locale} "${text}"`, ms, () => parseDuration(text, { locale }));
      }
    }
  }
  return result;
}
