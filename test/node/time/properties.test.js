import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { formatDuration, ms, parseDuration, parseInstant, TickwellError } from 'tickwell/core';
import { asViewerIn, VIEWER_ZONES } from '../../support/node.js';

const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 20270415, numRuns });

const zone = fc.constantFrom(
  'America/New_York',
  'America/Santiago',
  'America/Havana',
  'America/St_Johns',
  'America/Nuuk',
  'Europe/Berlin',
  'Europe/Dublin',
  'Africa/Cairo',
  'Asia/Beirut',
  'Australia/Lord_Howe',
  'Pacific/Chatham',
  'Pacific/Apia',
  'Antarctica/Troll',
);
const instant = fc.integer({ min: Date.UTC(2005, 0), max: Date.UTC(2036, 0) });

describe('plain ISO 8601', () => {
  it('is read as the parser of all other text reads it, and refused where that refuses it', () => {
    const digits = (max, width = 2) => fc.nat(max).map((n) => String(n).padStart(width, '0'));
    const joined = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((texts) => texts.join(''));
    const maybe = (...choices) => fc.oneof(fc.constant(''), ...choices);
    const text = joined(
      fc.constantFrom('1899', '1999', '2027', '2028', '2399', '2572'),
      joined('-', digits(13), '-', digits(32)),
      maybe(
        joined(
          fc.constantFrom('T', ' '),
          joined(digits(25), ':', digits(60)),
          maybe(joined(':', digits(61), maybe(joined('.', digits(999, 3))))),
          maybe(fc.constant('Z'), joined(fc.constantFrom('+', '-'), digits(16), ':', digits(61))),
        ),
      ),
    );
    const outcome = (value, options) => {
      try {
        return parseInstant(value, options);
      } catch (error) {
        return error.code;
      }
    };
    check(3000, text, zone, fc.constantFrom('en', 'de', 'th'), (value, timeZone, locale) =>
      // A calendar's name means nothing to the general parser, and keeps the quick one away.
      assert.equal(
        outcome(value, { timeZone, locale }),
        outcome(`${value}[u-ca=iso8601]`, { timeZone, locale }),
      ),
    );
  });
});

describe('zones', () => {
  it('resolve wall times around clock changes as Temporal does, for every viewer', () => {
    const near = fc.oneof(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -400, max: 400 }));
    check(
      2500,
      zone,
      instant,
      near,
      fc.constantFrom(...VIEWER_ZONES),
      (timeZone, from, quarters, viewer) => {
        const start = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(timeZone);
        const change = start.getTimeZoneTransition('next') ?? start;
        const wall = change.toPlainDateTime().add({ minutes: quarters * 15 });
        assert.equal(
          asViewerIn(viewer, () => parseInstant(String(wall), { timeZone })),
          wall.toZonedDateTime(timeZone).epochMilliseconds,
        );
      },
    );
  });

  it("resolve the viewer's own wall times the same way", () => {
    check(400, zone, instant, fc.integer({ min: -12, max: 12 }), (viewer, from, quarters) => {
      const start = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(viewer);
      const wall = (start.getTimeZoneTransition('next') ?? start)
        .toPlainDateTime()
        .add({ minutes: quarters * 15 });
      assert.equal(
        asViewerIn(viewer, () => parseInstant(String(wall))),
        wall.toZonedDateTime(viewer).epochMilliseconds,
      );
    });
  });
});

describe('round trips', () => {
  it('give back a date from each way of printing it', () => {
    check(300, zone, instant, (timeZone, time) => {
      const date = new Date(time - (time % 1000));
      for (const text of [
        date.toISOString(),
        date.toUTCString(),
        asViewerIn(timeZone, () => date.toString()),
        String(Temporal.Instant.from(date.toISOString()).toZonedDateTimeISO(timeZone)),
        date.toLocaleString('en-US', { timeZone: 'UTC', dateStyle: 'full', timeStyle: 'long' }),
        date.toLocaleString('de-DE', { timeZone: 'UTC' }),
        String(date / 1000),
      ]) {
        assert.equal(parseInstant(text, { timeZone: 'UTC' }), +date, text);
      }
    });
  });

  it('give back a duration from each format, rounded up to its step', () => {
    check(500, fc.integer({ min: 0, max: ms.days(900) }), (time) => {
      for (const [format, step] of [
        ['HH:MM:SS.SSS', 1],
        ['M:SS.S', 100],
        ['D[d] H[h] M[m]', 60_000],
        ['words', 1000],
        [undefined, 1000],
      ]) {
        assert.equal(parseDuration(formatDuration(time, format)), Math.ceil(time / step) * step);
      }
    });
  });
});

describe('any input', () => {
  const pieces = fc.constantFrom(
    ...'2027 04 15 1 0 59 T Z : - / . , + [ ] ( ) apr thu pm utc h m s P Europe/Berlin'.split(' '),
    ' ',
  );
  const input = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 250 }),
    fc.array(pieces, { maxLength: 14 }).map((list) => list.join('')),
    // Long repeats are what make a careless pattern take exponential time, and this test hang.
    fc.tuple(pieces, pieces, pieces).map(([a, b, end]) => (a + b).repeat(99).slice(0, 185) + end),
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true }),
  );

  for (const [name, read] of Object.entries({
    parseInstant,
    parseDuration,
    timeZone: (timeZone) => parseInstant('2027-04-15', { timeZone }),
  })) {
    it(`gives ${name} a whole number or a TickwellError`, () => {
      check(4000, input, (value) => {
        try {
          assert.ok(Number.isInteger(read(value)));
        } catch (error) {
          if (!(error instanceof TickwellError)) throw error;
        }
      });
    });
  }
});
