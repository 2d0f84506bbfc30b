import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Temporal } from 'temporal-polyfill';
import { formatDuration, ms, parseDuration } from 'tickwell/core';
import { assertRefused, cases } from '../../support/node.js';

describe('parseDuration', () => {
  for (const { input, ms: expected, error } of cases('durations')) {
    it(`${JSON.stringify(input)} is ${error ?? expected}`, () => {
      if (error) assertRefused(() => parseDuration(input), error);
      else assert.equal(parseDuration(input), expected);
    });
  }

  it('reads what backends and people write', () => {
    for (const text of [
      '1 day 02:30:00',
      '1 day, 2:30:00',
      '1.02:30:00',
      '1:02:30:00',
      '1 day 2:30',
      '@ 1 day 2 hours 30 mins',
      '1590m00',
      '1 02:30:00',
      '26h30m0s',
      '26h30',
      'PT26H30M',
      'P0Y0M1DT2H30M0S',
      '0 years 0 mons 1 days 2 hours 30 mins 0.0 secs',
      '1 day, 2 hours and 30 minutes',
      '“26.5\u00a0HRS”',
      '1590 min.',
    ]) {
      assert.equal(parseDuration(text), ms.hours(26.5), text);
    }
    assert.equal(parseDuration(Temporal.Duration.from('P1DT2H30M')), ms.hours(26.5));
  });

  it('refuses what has no one length', () => {
    for (const value of ['1 month', '2y', 'P1Y', { months: 1 }, '1.5']) {
      assertRefused(() => parseDuration(value), 'ambiguous-duration');
    }
    for (const value of [
      NaN,
      -1,
      '',
      null,
      {},
      { minuts: 5 },
      { minutes: '5' },
      '5m 5m',
      'm',
      '1h 5',
    ]) {
      assertRefused(() => parseDuration(value), 'invalid-duration');
    }
    for (const value of [Infinity, '1s '.repeat(100), { days: 40_000 }]) {
      assertRefused(() => parseDuration(value), 'limit-exceeded');
    }
  });
});

describe('formatDuration', () => {
  it('writes English words as Intl does', () => {
    const units = ['day', 'hour', 'minute', 'second'];
    for (const locale of ['en', 'en-US']) {
      for (const counts of [
        [1, 1, 1, 1],
        [999, 23, 0, 59],
        [1000, 0, 2, 0],
      ]) {
        const [days, hours, minutes, seconds] = counts;
        const words = units.flatMap((unit, at) =>
          counts[at]
            ? counts[at].toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' })
            : [],
        );
        assert.equal(
          formatDuration(parseDuration({ days, hours, minutes, seconds }), 'words', { locale }),
          new Intl.ListFormat(locale, { type: 'unit' }).format(words),
        );
      }
    }
  });

  for (const [time, format, text, options] of [
    [172_800_000, 'HH:MM:SS', '48:00:00'],
    [93_784_000, 'DD:HH:MM:SS', '01:02:03:04'],
    [93_784_000, 'd[d] h[h] m[m] s[s]', '1d 2h 3m 4s'],
    [5_400_000, 'mm:ss', '90:00'],
    [1001, 'MM:SS', '00:02'],
    [1999, 'MM:SS', '00:01', { rounding: 'down' }],
    [59_001, 'MM:SS', '01:00'],
    [ms.days(14) - 1000, 'D [days]', '14 days'],
    [1234, 'S.S', '1.3'],
    [1234, 'SS.SS', '01.24'],
    [61_005, 'M:SS.SSS', '1:01.005'],
    [-5000, 'MM:SS', '-00:05'],
    [90_000, 'words', '1 minute, 30 seconds'],
    [0, 'WORDS', '0 seconds'],
    [ms.days(21), 'words', '21 день', { locale: 'ru' }],
    [299_000, undefined, '04:59'],
    [ms.hours(2), undefined, '2:00:00'],
    [93_784_000, undefined, '1d 02:03:04'],
    [90_000, ({ minutes, seconds }) => `${minutes}′${seconds}″`, '1′30″'],
  ]) {
    it(`writes ${time} ms as "${text}"`, () => {
      assert.equal(formatDuration(time, format, options), text);
    });
  }

  it('refuses words outside brackets, and what is not a number', () => {
    assertRefused(() => formatDuration(1, 'D days'), 'invalid-option', /\[other text]/);
    assertRefused(() => formatDuration(NaN, 'SS'), 'invalid-duration');
  });
});
