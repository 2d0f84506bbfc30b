import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createTrial, ms } from 'tickwell/core';
import { assertSnapshot, createFakeClock, trialSnapshot } from 'tickwell/testing';
import { getTrial, init, triggerBlockedFeature } from 'tickwell/trial';

const END = Date.UTC(2027, 3, 15);

function trialWith(leftMs, options) {
  const clock = createFakeClock({ now: END - leftMs });
  return { clock, trial: createTrial({ trialEndDate: END, clock, ...options }) };
}

function eventsOf(trial) {
  const events = [];
  trial.on('*', (detail, type) => events.push({ ...detail, type }));
  return events;
}

describe('what a trial shows', () => {
  for (const [leftMs, status, urgency, displayText] of [
    [ms.days(14) - 1000, 'active', 'normal', '14 days left'],
    [ms.days(3) + 1, 'active', 'normal', '4 days left'],
    [ms.days(3), 'ending_soon', 'warning', '3 days left'],
    [ms.days(1) + 1, 'ending_soon', 'warning', '2 days left'],
    [ms.days(1), 'last_day', 'critical', '24 hours left'],
    [ms.hours(5), 'last_day', 'critical', '5 hours left'],
    [ms.hours(1), 'last_day', 'critical', '60:00 left'],
    [1, 'last_day', 'critical', '00:01 left'],
    [0, 'expired', 'expired', 'Trial ended'],
    [-ms.days(2), 'expired', 'expired', 'Trial ended'],
  ]) {
    it(`is ${status}, "${displayText}", with ${leftMs} ms left`, () => {
      const isExpired = status === 'expired';
      assertSnapshot(trialWith(leftMs).trial, { status, urgency, displayText, isExpired });
    });
  }

  it('never shows zero or less while time is left, and never expires early', () => {
    const left = fc.integer({ min: 1, max: ms.days(400) });
    fc.assert(
      fc.property(left, fc.nat(ms.days(30)), fc.nat(ms.days(30)), (leftMs, warning, critical) => {
        const { snapshot } = trialWith(leftMs, { warning, critical }).trial;
        assert.doesNotMatch(snapshot.text, /^(0 |-|00:00|$)|NaN/);
        assert.ok(snapshot.daysRemaining >= 1 && !snapshot.isExpired);
      }),
      { seed: 3 },
    );
  });

  it('reads a date with no offset as UTC, or in timeZone', () => {
    assertSnapshot(trialWith(1, { trialEndDate: '2027-04-15' }).trial, { endsAt: END });
    const tokyo = { trialEndDate: '2027-04-15 09:00', timeZone: 'Asia/Tokyo' };
    assertSnapshot(trialWith(1, tokyo).trial, { endsAt: END });
  });

  it('measures progress from the start, or over 14 days', () => {
    assertSnapshot(trialWith(ms.days(7)).trial, { progress: 0.5 });
    assertSnapshot(trialWith(ms.days(30)).trial, { progress: 0 });
    const trialStartDate = END - ms.days(28);
    assertSnapshot(trialWith(ms.days(7), { trialStartDate }).trial, { progress: 0.75 });
  });

  it('follows its own thresholds', () => {
    const options = { warning: '7d', critical: '2h' };
    assertSnapshot(trialWith(ms.days(6), options).trial, { status: 'ending_soon' });
    assertSnapshot(trialWith(ms.hours(3), options).trial, { status: 'ending_soon' });
    assertSnapshot(trialWith(ms.hours(2), options).trial, { status: 'last_day' });
  });
});

describe('failing open', () => {
  // prettier-ignore
  const none = [
    null, undefined, '', 'null', false, 0, '0', -1, new Date(0), '1970-01-01T00:00:00Z',
    '0001-01-01T00:00:00Z', '0000-00-00 00:00:00', '1753-01-01', '1999-12-31T23:59:59Z',
    '9999-12-31', 'infinity', 900_000_000,
  ];
  for (const trialEndDate of none) {
    it(`has no trial with the date ${JSON.stringify(trialEndDate)}`, () => {
      const expected = { status: 'inactive', isExpired: false, endsAt: null, displayText: '' };
      assertSnapshot(trialWith(0, { trialEndDate }).trial, expected);
    });
  }

  it('refuses an unreadable date by name, and keeps the one it had', () => {
    const { trial } = trialWith(ms.days(5));
    for (const trialEndDate of ['soon', 14, new Date(NaN), {}]) {
      assert.throws(() => trial.update({ trialEndDate }), {
        code: 'invalid-date',
        message: /^trialEndDate/,
      });
    }
    assertSnapshot(trial, { endsAt: END });
  });

  it('has no trial once paid', () => {
    assertSnapshot(trialWith(-1, { paid: true }).trial, { status: 'inactive', paid: true });
  });

  it('counts down to billing with a card on file, and never expires', () => {
    const { trial, clock } = trialWith(ms.hours(2), { autoRenews: true, gracePeriod: '1d' });
    const events = eventsOf(trial);
    assertSnapshot(trial, { status: 'last_day', expiresAt: null });
    clock.advance('3d');
    assert.deepEqual(
      events.map(({ status }) => status),
      ['inactive', 'inactive'],
    );
    assert.equal(clock.pending, false);
  });
});

describe('a trial’s options', () => {
  it('names an unknown one once, with the likely one, and runs on', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const { trial } = trialWith(ms.days(5), { timezone: 'UTC', onExpire() {}, unset: undefined });
    trial.update({ endDate: END });
    assert.deepEqual(
      warn.mock.calls.map(({ arguments: [text] }) => text.match(/(?<=")[\w(')]+(?=")/g)),
      [
        ['timezone', 'timeZone'],
        ['onExpire', "on('expire')"],
        ['endDate', 'trialEndDate'],
      ],
    );
    assertSnapshot(trial, { text: '5 days' });
  });

  it('refuses one that is too long, by name', () => {
    for (const name of ['trialEndDate', 'trialStartDate', 'gracePeriod', 'warning', 'messages']) {
      for (const value of ['1'.repeat(2e6), Array(2e4).fill(1)]) {
        assert.throws(() => trialWith(1, { [name]: value }), { message: new RegExp(`^${name}`) });
      }
    }
  });

  it('reads dates and durations in its language', () => {
    const german = {
      locale: 'de',
      trialEndDate: '15. März 2029, 18:00 Uhr',
      gracePeriod: '2 Tage',
    };
    const endsAt = Date.UTC(2029, 2, 15, 18);
    assertSnapshot(trialWith(1, german).trial, { endsAt, expiresAt: endsAt + ms.days(2) });
  });

  it('takes a function as its clock', () => {
    const clock = () => END - ms.hours(5);
    assertSnapshot(createTrial({ trialEndDate: END, clock }), { text: '5 hours' });
  });
});

describe('a trial’s events', () => {
  it('goes through each status once, on time', () => {
    const { trial, clock } = trialWith(ms.days(4), { gracePeriod: '2d' });
    const seen = [];
    trial.on('status', ({ status, previous }) => seen.push([previous, status, END - clock.now()]));
    clock.advance('7d');
    assert.deepEqual(seen, [
      ['active', 'ending_soon', ms.days(3)],
      ['ending_soon', 'last_day', ms.days(1)],
      ['last_day', 'grace', 0],
      ['grace', 'expired', -ms.days(2)],
    ]);
    assert.equal(clock.pending, false);
  });

  it('is not expired during grace, and counts the grace', () => {
    const { trial } = trialWith(-ms.hours(43), { gracePeriod: '2d' });
    assertSnapshot(trial, { isExpired: false, daysRemaining: 0, text: '5 hours' });
  });

  it('expires once after a long sleep', () => {
    const { trial, clock } = trialWith(ms.days(14));
    const events = eventsOf(trial);
    clock.sleep('20d');
    assert.deepEqual(
      events.map(({ type }) => type),
      ['status', 'urgency', 'expire'],
    );
    assert.equal(events[2].alreadyExpired, false);
  });

  it('says alreadyExpired of a past date, and expires again after an extension', async () => {
    const { trial, clock } = trialWith(-1000);
    const expiries = [];
    trial.on('expire', ({ alreadyExpired }) => expiries.push(alreadyExpired));
    await Promise.resolve();
    trial.update({ trialEndsAt: END + ms.days(1) });
    clock.advance('2d');
    assert.deepEqual(expiries, [true, false]);
  });

  it('is woken once an hour while days show, and never asks for a worker', () => {
    const fake = createFakeClock({ now: END - ms.days(10) });
    const tasks = [];
    const schedule = (task) => (tasks.push({ ...task }), fake.schedule(task));
    createTrial({ trialEndDate: END, clock: { ...fake, schedule } }).subscribe(() => {});
    fake.advance('5h');
    assert.equal(tasks.length, 6);
    assert.ok(tasks.every(({ punctual }) => !punctual));
  });
});

describe('trialSnapshot', () => {
  it('fills in the fields that agree with those given', () => {
    assertSnapshot(trialSnapshot(), { status: 'active', displayText: '14 days left' });
    assertSnapshot(trialSnapshot({ daysRemaining: 2 }), {
      status: 'ending_soon',
      hoursRemaining: 48,
    });
    assertSnapshot(trialSnapshot({ hoursRemaining: 3 }), { status: 'last_day', text: '3 hours' });
    assertSnapshot(trialSnapshot({ status: 'grace' }), { isExpired: false, text: '2 days' });
    assertSnapshot(trialSnapshot({ isExpired: true }), { status: 'expired', remaining: 0 });
    assertSnapshot(trialSnapshot({ status: 'loading' }), { endsAt: null });
  });
});

describe('init on a server', () => {
  it('does nothing, and keeps nothing for the next request', () => {
    const handle = init({ trialEndDate: '2020-01-01', endpoint: () => assert.fail('asked') });
    assertSnapshot(handle, { status: 'inactive' });
    assert.equal(getTrial(), undefined);
    assert.equal(triggerBlockedFeature('export'), false);
  });
});
