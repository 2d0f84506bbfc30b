import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { createCountdown } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { assertRefused, asViewerIn, record } from '../../support/node.js';

const ORDER = { target: '17:00', repeat: 'daily', timeZone: 'America/New_York' };
const at = (now, options) => createCountdown({ clock: createFakeClock(now), ...ORDER, ...options });
const dayOf = (timer) => new Date(timer.snapshot.target).toISOString().slice(0, 10);

describe('except', () => {
  it('skips days and ranges, with no expiry on them', () => {
    const clock = createFakeClock('2030-12-24T12:00Z');
    const except = '2030-12-25, 2030-12-31/2031-01-02';
    const timer = createCountdown({ ...ORDER, repeat: 'weekdays', except, clock });
    const events = record(timer);
    const days = Array.from({ length: 5 }, () => {
      const day = dayOf(timer);
      clock.sleep(timer.snapshot.remaining);
      return day.slice(5);
    });
    assert.deepEqual(days, ['12-24', '12-26', '12-27', '12-30', '01-03']);
    assert.equal(events.filter((type) => type === 'expire').length, 5);
  });

  it('reads a list in the ways that people write one', () => {
    for (const [except, locale] of [
      ['2030-12-26,2030-12-25,'],
      ['2030-12-25\n  2030-12-26'],
      ['2030-12-25 / 2030-12-26; 2030-12-25'],
      ['Dec 25, 2030, December 26, 2030'],
      ['Dec 25, 2030/Dec 26, 2030'],
      ['25/12/2030, 2030/12/26'],
      ['25. Dezember 2030, 26.12.2030', 'de'],
      ['["2030-12-25","2030-12-26"]'],
      [['2030-12-25/2030-12-26']],
      ['2030-12-25 to 2030-12-26'],
      ['25/12/2030 – 26/12/2030'],
      ['Dec 25, 2030 - Dec 26, 2030'],
      // Midnight in UTC stands for its day, though in New York it is the evening before.
      [[new Date('2030-12-25'), '2030-12-26T00:00:00.000Z']],
      ['2030-12-25 19:00, 2030-12-26 19:00'],
      // In New York, this instant is still the 26th.
      [[Temporal.PlainDate.from('2030-12-25'), new Date('2030-12-27T03:00Z')]],
    ]) {
      assert.equal(dayOf(at('2030-12-25T12:00Z', { except, locale })), '2030-12-27', `${except}`);
    }
  });

  it("goes by the timer's zone, and takes 24:00 as the day that it ends", () => {
    const options = { timeZone: 'Pacific/Auckland', except: '2030-12-25' };
    asViewerIn('America/Los_Angeles', () => {
      assertSnapshot(at('2030-12-24T00:00Z', { ...options, target: '09:00' }), {
        target: Date.parse('2030-12-26T09:00+13:00'),
      });
      assertSnapshot(at('2030-12-24T12:00Z', { ...options, target: '24:00' }), {
        target: Date.parse('2030-12-27T00:00+13:00'),
      });
    });
  });

  it('takes effect when it changes, and applies after restart(date)', () => {
    const timer = at('2030-12-25T12:00Z');
    timer.update({ except: '2030-12-25' });
    assert.equal(dayOf(timer), '2030-12-26');
    timer.restart('2030-12-25 15:00');
    assert.equal(dayOf(timer), '2030-12-26');
    timer.update({ except: undefined });
    assert.equal(dayOf(timer), '2030-12-25');
  });

  it('agrees with Temporal around clock changes', () => {
    const zones = 'America/New_York America/Santiago America/Nuuk Australia/Lord_Howe Africa/Cairo';
    const range = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.oneof(fc.nat(2), fc.nat(70)));
    const cases = fc.record({
      timeZone: fc.constantFrom(...zones.split(' ')),
      from: fc.constantFrom('2027-01-01', '2027-07-01'),
      hours: fc.integer({ min: -80, max: 40 }),
      time: fc.constantFrom('00:00', '00:30', '01:30', '02:15', '17:00', '23:30'),
      repeat: fc.constantFrom('daily', 'daily', 'weekdays', 'weekly', 'monthly'),
      ranges: fc.array(range, { minLength: 1, maxLength: 3 }),
    });
    const property = fc.property(cases, ({ timeZone, from, hours, time, repeat, ranges }) => {
      const change = Temporal.ZonedDateTime.from(`${from}[${timeZone}]`).getTimeZoneTransition(
        'next',
      );
      const now = change.add({ hours }).epochMilliseconds;
      const dateAt = (days) => change.toPlainDate().add({ days });
      const first = dateAt(repeat === 'monthly' ? 0 : -7);
      const skipped = ranges.map(([start, length]) => [
        `${dateAt(start)}`,
        `${dateAt(start + length)}`,
      ]);
      const unit = { weekly: 'weeks', monthly: 'months' }[repeat] ?? 'days';
      let expected = 0;
      for (let step = 0; expected <= now; step++) {
        const date = first.add({ [unit]: step });
        if (repeat === 'weekdays' && date.dayOfWeek > 5) continue;
        if (skipped.some(([start, end]) => start <= `${date}` && `${date}` <= end)) continue;
        expected = date.toPlainDateTime(time).toZonedDateTime(timeZone).epochMilliseconds;
      }
      const except = skipped.map((days) => days.join('/')).join();
      assertSnapshot(at(now, { target: `${first} ${time}`, repeat, timeZone, except }), {
        target: expected,
      });
    });
    fc.assert(property, { seed: 24, numRuns: 300 });
  });

  it('names the date that is bad', () => {
    for (const [bad, named = bad, code = 'invalid-date'] of [
      ['2030-02-30'],
      ['Christmas'],
      ['2030-12-31/2031-13-02', '2031-13-02'],
      ['2031-01-02/2030-12-31'],
      ['2030-12-26 - 2030-12-24'],
      ['2030-12-24 and 2030-12-26'],
      ['2030-12-24/26'],
      ['Dec 25', 'Dec 25', 'ambiguous-date'],
      ['04/05/2030', '04/05/2030', 'ambiguous-date'],
    ]) {
      const except = `2030-01-01, ${bad}, 2032-01-01`;
      assertRefused(() => at(0, { except }), code, new RegExp(`^except: "${named}"`));
    }
  });

  it('passes a range of centuries in a few steps, and refuses a list that leaves no day', (t) => {
    // A monthly repeat calls this once for each step.
    const steps = t.mock.method(Date.prototype, 'setUTCMonth');
    assert.equal(dayOf(at('2030-01-01', { except: '2020-01-01/2500-06-30' })), '2500-07-01');
    for (const options of [
      { except: '1900-01-01/9999-12-31' },
      { except: '5000-01-01/9999-12-31, 2020-01-01/4999-12-31' },
      { except: '2020-01-01/9999-12-28', repeat: 'mon' },
      { except: '2020-01-01/9999-12-31', repeat: 'monthly', target: '2030-01-31 17:00' },
    ]) {
      assertRefused(() => at('2030-01-01', options), 'invalid-option', /^except: .* leaves no day/);
    }
    assert.ok(steps.mock.callCount() < 100);
  });

  it('takes 1,000 items, and no more', () => {
    const days = (length) =>
      Array.from({ length }, (_, days) => `${Temporal.PlainDate.from('2030-01-01').add({ days })}`);
    assert.equal(dayOf(at('2030-01-01', { except: days(1000).join() })), '2032-09-27');
    assertRefused(() => at(0, { except: days(1001) }), 'limit-exceeded', /^except/);
  });

  it('says that it needs repeat', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const timer = at(0, { target: '2030-12-25 12:00', repeat: false, except: '2030-12-25' });
    assert.equal(dayOf(timer), '2030-12-25');
    assert.match(warn.mock.calls[0].arguments[0], /except: needs repeat/);
  });
});
