import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { createCountdown, ms } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { assertRefused, record } from '../../support/node.js';

const at = (now, options) => {
  const clock = createFakeClock(now);
  return { clock, timer: createCountdown({ clock, timeZone: 'UTC', ...options }) };
};
const units = 'years months days';

describe('since', () => {
  it('counts up with no sign, no urgency and no end', async () => {
    const { clock, timer } = at('2027-02-26', { since: '2020-03-05', units, warning: '1d' });
    const events = record(timer);
    await null;
    assertSnapshot(timer, {
      status: 'running',
      text: '6y 11m 21d',
      urgency: 'normal',
      elapsed: ms.days(2549),
      remaining: 0,
      overtime: 0,
      progress: 0,
    });
    clock.sleep('7d');
    assertSnapshot(timer, { text: '7y 0m 0d' });
    assert.deepEqual(events, ['start']);
  });

  it('stays at zero until a date that is still ahead', () => {
    const { clock, timer } = at('2030-01-01', { since: '2030-01-01 00:10', milestones: '1m' });
    const events = record(timer);
    clock.advance('10m');
    assertSnapshot(timer, { status: 'running', text: '00:00', elapsed: 0, urgency: 'normal' });
    clock.advance('1m');
    assertSnapshot(timer, { text: '01:00' });
    assert.deepEqual(events, ['start', 'milestone:60000']);
  });

  it('cannot pause, and takes the other commands', () => {
    const { clock, timer } = at('2030-01-11', { since: '2030-01-01', units: 'days' });
    const after = (command, value) => (timer[command](value), timer.snapshot.text);
    assert.equal(timer.pause(), false);
    assert.deepEqual(
      [after('addTime', '2d'), after('subtractTime', '5d'), after('setTime', '1d'), after('reset')],
      ['12d', '7d', '1d', '10d'],
    );
    timer.stop();
    clock.sleep('1d');
    assertSnapshot(timer, { status: 'finished', text: '10d' });
    assert.deepEqual([after('start'), after('restart', '2030-01-09')], ['11d', '3d']);
  });

  it('refuses a bad date, and anything else to count', () => {
    assertRefused(() => at(0, { since: '2020-02-30' }), 'invalid-date', /^since/);
    for (const other of [{ target: '2030-01-01' }, { duration: '1m' }, { repeat: 'daily' }]) {
      assertRefused(() => at(0, { since: '2020-03-05', ...other }), 'invalid-option', /^since/);
    }
  });
});

for (const [name, optionsFor, sign] of [
  ['since', (since) => ({ since }), ''],
  ['overtime', (target) => ({ target, overtime: true }), '+'],
]) {
  describe(`years and months under ${name}`, () => {
    it('are counted on the calendar', () => {
      assertSnapshot(at('2027-02-26', { ...optionsFor('2020-03-05'), units }).timer, {
        text: `${sign}6y 11m 21d`,
      });
    });

    it('agree with Temporal, in any zone', () => {
      const zone = fc.constantFrom('Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe');
      const date = fc.constantFrom(
        '2020-02-29',
        '2020-01-31T02:30',
        '2021-08-05',
        '2022-12-31T23:59',
      );
      const near = fc.integer({ min: 0, max: 72 });
      const property = fc.property(
        zone,
        date,
        fc.nat(130),
        near,
        (timeZone, date, count, hours) => {
          const mark = (months) =>
            Temporal.PlainDateTime.from(date).add({ months }).toZonedDateTime(timeZone)
              .epochMilliseconds;
          const now = Math.max(mark(0), mark(count) + ms.hours(hours - 36));
          const months = now < mark(count) ? count - 1 : count;
          const { timer } = at(now, {
            ...optionsFor(date),
            timeZone,
            units: 'years months minutes',
          });
          assertSnapshot(timer, {
            parts: {
              years: Math.floor(months / 12),
              months: months % 12,
              minutes: (now - mark(months)) / 60_000,
            },
          });
        },
      );
      fc.assert(property, { seed: 24, numRuns: 300 });
    });

    it('change at the moment that a month is complete', () => {
      const { clock, timer } = at('2030-02-27', {
        ...optionsFor('2030-01-31 09:00'),
        timeZone: 'Europe/Berlin',
        units: 'months',
      });
      const changes = [];
      timer.subscribe(({ parts }) =>
        changes.push([parts.months, new Date(clock.now()).toISOString()]),
      );
      clock.advance('35d');
      assert.deepEqual(changes, [
        [1, '2030-02-28T08:00:00.000Z'],
        [2, '2030-03-31T07:00:00.000Z'],
      ]);
    });
  });
}
