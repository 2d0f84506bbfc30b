import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formatDuration, ms, parseDuration, parseInstant } from 'tickwell/core';
import { assertRefused, asViewerIn, cases, VIEWER_ZONES } from '../../support/node.js';
import {
  allLocales,
  misreadMonths,
  roundTripDates,
  roundTripDurations,
} from '../../support/round-trip.js';

const iso = (text, locale, timeZone = 'UTC') =>
  new Date(parseInstant(text, { locale, timeZone })).toISOString().slice(0, 16);

describe('what people type', () => {
  for (const { input, locale, timeZone, is, ms: length, error } of cases('typed')) {
    it(`${input}, for every viewer`, () => {
      for (const viewer of VIEWER_ZONES) {
        asViewerIn(viewer, () => {
          const read = () => parseInstant(input, { locale, timeZone });
          if (length) assert.equal(parseDuration(input, { locale }), length);
          else if (is) assert.equal(read(), +new Date(is));
          else assert.throws(read, ({ code }) => [error].flat().includes(code));
        });
      }
    });
  }
});

describe('reading back what Intl writes, in every language', () => {
  for (const [what, roundTrip] of [
    ['dates', roundTripDates],
    ['durations', roundTripDurations],
  ]) {
    it(`reads 97% of ${what}, and none wrongly`, (test) => {
      const { total, read, wrong, refused, summary } = roundTrip(allLocales());
      test.diagnostic(summary);
      assert.deepEqual(wrong, []);
      assert.ok(total > 500 && read / total >= 0.97, refused.slice(0, 30).join('\n'));
    });
  }

  it('takes no month for another', () => {
    assert.deepEqual(misreadMonths(allLocales()), []);
  });
});

describe('a date in a language', () => {
  const typed = {
    de: ['am 15. April 2029 um 17.30 Uhr', 'Sonntag, den 15.4.2029, 17 Uhr 30'],
    es: ['15 de abril del 2029 a las 17:30 hs', '15 ABRIL 2029, 5:30 de la tarde'],
    fr: ['le 15 avril 2029 a 17H30', '15/04/2029 à 17 h 30 min'],
    it: ['15 aprile 2029 ore 17:30'],
    ja: ['2029年4月15日(日) 午後5時30分', '２０２９年０４月１５日１７：３０'],
    ko: ['2029년 4월 15일 오후 5시 30분', '2029. 4. 15. 17:30'],
    pl: ['15 kwietnia 2029 r., godz. 17:30'],
    ru: ['15 апреля 2029 года в 17 ч 30 мин'],
    th: ['วันอาทิตย์ที่ 15 เมษายน พ.ศ. 2572 17:30 น.', '15/04/2572 17:30', '15 เม.ย. 2029 17.30'],
    tr: ['15 NİSAN 2029 saat 17.30'],
    zh: ['2029年4月15号 下午5点30分'],
  };
  it('is read with the everyday words that Intl does not write', () => {
    for (const [text, locale] of [
      ['2029년 3월 15일 오후 6시', 'ko'],
      ['15. Maerz 2029, 6 Uhr nachmittags', 'de'],
      ['15. Mrz. 2029 18 Uhr', 'de'],
      ["March 15, 2029 at 6 o'clock pm", 'en'],
    ]) {
      assert.equal(iso(text, locale), '2029-03-15T18:00', text);
    }
  });

  for (const [locale, texts] of Object.entries(typed)) {
    it(`is read as people type it in ${locale}`, () => {
      for (const text of texts) assert.equal(iso(text, locale), '2029-04-15T17:30', text);
    });
  }

  it('may have an ordinal, an hour alone, or a word with two meanings', () => {
    assert.equal(iso('1er août 2029 à 9h', 'fr'), '2029-08-01T09:00');
    assert.equal(iso('1.º de mayo de 2029', 'es'), '2029-05-01T00:00');
    assert.equal(iso('15 april 2029 kl. 18', 'sv'), '2029-04-15T18:00');
    assert.equal(iso('poniedzialek 15 pazdziernika 2029', 'pl'), '2029-10-15T00:00');
    assert.equal(iso('mar, 17 abr 2029', 'es'), '2029-04-17T00:00');
    assert.equal(iso('am 12.04.2029 um 12:30', 'de'), '2029-04-12T12:30');
    assert.equal(iso('25 Medi 2035 am 12:30', 'cy'), '2035-09-25T12:30');
  });

  it('is refused when it has two readings', () => {
    for (const [text, locale] of [
      ['04/05/2029 à 17h30', 'fr'],
      ['15. März', 'de'],
      ['15.04.29', 'de'],
      ['15. März 2029 9:00-11:00', 'de'],
      ['15 avril 2029 9h-11h', 'fr'],
      ['22 Mar 2034', 'teo'],
    ]) {
      assertRefused(() => iso(text, locale), 'ambiguous-date');
    }
  });

  it('is refused when any of it is not understood', () => {
    assertRefused(() => iso('15. März 2029'), 'invalid-date', /give its language/);
    assertRefused(() => iso('Montag, 15. März 2029', 'de'), 'invalid-date', /weekday/);
    for (const [text, locale] of [
      ['15. März 2029 von 9 bis 11 Uhr', 'de'],
      ['2029年4月15日 17時半', 'ja'],
      ['2029年4月15日 晚上12点', 'zh'],
      ['April 15, 2029 12:30a', 'en'],
    ]) {
      assertRefused(() => iso(text, locale), 'invalid-date');
    }
  });

  it('never takes the year of another calendar for a Gregorian one', () => {
    for (const [text, locale] of [
      ['๒๕๗๒-๐๔-๑๕'],
      ['15. April 2572, 18 Uhr', 'de'],
      ['۱۴۰۸/۰۱/۲۶', 'fa'],
      ['令和11年4月15日', 'ja'],
      ['118年4月15日', 'zh-TW'],
    ]) {
      assertRefused(() => iso(text, locale), 'invalid-date');
    }
    assert.equal(iso('9999-12-31', 'th'), '9999-12-31T00:00');
  });

  it('costs no Intl lookup when it is English or ISO 8601', (test) => {
    const lookups = ['DateTimeFormat', 'NumberFormat', 'ListFormat'].map((name) =>
      test.mock.method(Intl, name),
    );
    for (const text of ['2029-04-15T17:30Z', 'April 15, 2029 5:30pm']) {
      assert.equal(iso(text, 'fi-FI'), '2029-04-15T17:30');
    }
    assert.equal(parseDuration('1h 30 min', { locale: 'fi-FI' }), ms.minutes(90));
    for (const { mock } of lookups) assert.equal(mock.callCount(), 0);
  });
});

describe("a zone's name in a date", () => {
  it('means wall time in either season when the given zone goes by it', () => {
    for (const [name, timeZone, locale] of [
      ['EST', 'America/New_York'],
      ['Eastern Standard Time', 'America/Toronto'],
      ['EDT', 'America/New_York'],
      ['CET', 'Europe/Paris'],
      ['MEZ', 'Europe/Berlin', 'de'],
      ['GMT', 'Europe/London'],
      ['BST', 'Europe/London'],
      ['IST', 'Asia/Kolkata'],
      ['CST', 'Asia/Taipei'],
      ['AEDT', 'Australia/Sydney'],
      ['AKST', 'America/Anchorage'],
    ]) {
      for (const wall of ['2029-01-15T12:00', 'July 15, 2029 5:30 p.m.']) {
        assert.equal(iso(`${wall} ${name}`, locale, timeZone), iso(wall, locale, timeZone), name);
      }
    }
  });

  it('keeps its own offset in any other zone, and beside an offset', () => {
    for (const [text, timeZone] of [
      ['2029-07-15 12:00 EST', 'America/Chicago'],
      ['2029-07-15 12:00 CST', 'America/Bogota'],
      ['2029-07-15 12:00 CET', 'Europe/London'],
      ['2029-07-15 12:00 Central Standard Time', 'Asia/Shanghai'],
      ['2029-07-15 12:00 EST -05:00', 'America/New_York'],
      ['2029-07-15 12:00 UTC', 'Europe/London'],
      ['Sun, 15 Jul 2029 12:00:00 GMT', 'Europe/London'],
    ]) {
      assert.equal(iso(text, 'fr', timeZone), iso(text), text);
    }
    assertRefused(() => iso('2029-07-15T12:00 IST', 'de', 'Europe/Berlin'), 'ambiguous-date');
  });

  it('still tells the two passes of a repeated hour apart', () => {
    assert.equal(iso('2029-11-04 1:30 EDT', 'en', 'America/New_York'), '2029-11-04T05:30');
    assert.equal(iso('2029-11-04 1:30 EST', 'en', 'America/New_York'), '2029-11-04T06:30');
  });

  it('may be written out', () => {
    assert.equal(iso('5:30 PM Pacific Standard Time, April 1, 2029'), '2029-04-02T01:30');
    assert.equal(iso('2029-04-15 17:30 (Central European Summer Time)'), '2029-04-15T15:30');
    assert.equal(iso('2029-04-15 17:30 US/Eastern'), '2029-04-15T21:30');
  });
});

describe('a hyphen after a time', () => {
  it('is refused when it could begin the end of a range', () => {
    for (const range of ['09:00-11:00', '9:00-5:00', '10:00–10:30', '9am-11', '9:00:00-11:00:00']) {
      assertRefused(() => iso(`2029-04-15 ${range}`), 'ambiguous-date');
    }
  });

  it('is an offset as backends write it', () => {
    assert.equal(iso('2029-04-15 12:30-05:00'), '2029-04-15T17:30');
    assert.equal(iso('2029-04-15T09:00-11:00'), '2029-04-15T20:00');
    assert.equal(iso('2029-04-15 09:00:00-11'), '2029-04-15T20:00');
    assert.equal(iso('2029-04-15-05:00'), '2029-04-15T05:00');
  });
});

describe('a duration in a language', () => {
  it('is read as people type it', () => {
    for (const [text, locale] of [
      ['1 Stunde und 30 Minuten', 'de'],
      ['1,5 Std.', 'de'],
      ['1:30 Std', 'de'],
      ['1 heure 30', 'fr'],
      ['１時間３０分', 'ja'],
      ['١٫٥ ساعة', 'ar'],
      ['saa 1 na dakika 30', 'sw'],
      ['+1:30 h'],
      ['89 min 60s'],
    ]) {
      assert.equal(parseDuration(text, { locale }), ms.minutes(90), text);
    }
    assert.equal(parseDuration('1 Tag 2:30', { locale: 'de' }), ms.hours(26.5));
  });

  it('is refused when it has two readings or no fixed length', () => {
    for (const [text, locale] of [
      ['1.800s', 'de'],
      ['1.800 segundos', 'es'],
      ['2 Monate', 'de'],
      ['3 hr', 'id'],
    ]) {
      assertRefused(() => parseDuration(text, { locale }), 'ambiguous-duration');
    }
    assertRefused(() => parseDuration('1 Stunde Pause', { locale: 'de' }), 'invalid-duration');
  });

  it('keeps a point as a fraction where it cannot group digits', () => {
    for (const [text, locale] of [
      ['1.800s'],
      ['1.800s', 'fr'],
      ['1.8s', 'de'],
      ['PT1.800S', 'de'],
      ['0:01.800', 'de'],
    ]) {
      assert.equal(parseDuration(text, { locale }), 1800, text);
    }
  });

  it("is written with the timer's digits, whatever the language's own are", () => {
    for (const locale of ['fa', 'ar-EG', 'bn', 'mr', 'my', 'ne', 'th-u-nu-thai']) {
      for (const format of ['words', undefined]) {
        const text = formatDuration(ms.hours(12 * 24 + 15), format, { locale });
        assert.deepEqual(text.match(/\p{Nd}+/gu).slice(0, 2), ['12', '15'], text);
      }
    }
  });
});
