import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, it } from 'node:test';
import { createCountdown, createIntervals, createStopwatch } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { record } from '../../support/node.js';
import { createTabs } from '../../support/tabs.js';

const NOON = '2030-01-01T12:00Z';
const ENGINES = {
  countdowns: (options) => createCountdown({ duration: '3h', ...options }),
  stopwatches: createStopwatch,
  'interval timers': (options) => createIntervals({ work: '3h', rounds: 2, ...options }),
};

for (const [name, create] of Object.entries(ENGINES)) {
  describe(`${name} that share a key`, () => {
    let tabs, clock;
    beforeEach(() => ([tabs, clock] = [createTabs(), createFakeClock(NOON)]));
    const open = (own = clock) => {
      const timer = create({ clock: own, store: tabs.open(), autostart: true });
      return Object.assign(timer, { events: record(timer) });
    };
    const elapsedOf = (...timers) => timers.map(({ snapshot }) => snapshot.elapsed / 60_000);

    it('agree after the clock is set back, with a tab that opens later too', () => {
      const [one, other] = [open(), open()];
      clock.advance('10m');
      clock.set('2030-01-01T11:00Z');
      tabs.deliver();
      clock.advance('5m');
      assert.deepEqual(elapsedOf(one, other, open(createFakeClock(clock.now()))), [15, 15, 15]);
    });

    it('agree when one tab sees the jump before the other', () => {
      const clocks = [clock, createFakeClock(NOON)];
      const timers = clocks.map((own) => open(own));
      for (const own of clocks) own.advance('10m');
      for (const own of clocks) {
        own.set('2030-01-01T11:00Z');
        tabs.deliver();
        assert.deepEqual(elapsedOf(...timers), [10, 10]);
      }
    });

    it('agree when one tab never sees the jump', () => {
      let time = clock.now();
      const [one, other] = [open(), open(() => time)];
      clock.advance('10m');
      clock.set('2030-01-01T12:09:30Z');
      time = clock.now();
      tabs.deliver();
      assert.deepEqual(elapsedOf(one, other), [10, 10]);
      other.destroy();
    });

    for (const before of ['resume', 'pause']) {
      it(`hear each other's restart() after ${before}()`, () => {
        const [one, other] = [open(), open()];
        clock.advance('1m');
        one[before]();
        tabs.deliver();
        one.events.length = other.events.length = 0;
        for (const times of [1, 2]) {
          one.restart();
          tabs.deliver();
          assert.equal(other.events.filter((type) => type === 'start').length, times);
        }
        assert.deepEqual(other.events, one.events);
        assertSnapshot(other, { status: 'running', elapsed: 0 });
      });
    }

    it('do not start a timer that another tab has reset', () => {
      const [one, unaware] = [open(), open()];
      clock.advance('1m');
      one.pause();
      tabs.deliver();
      one.reset();
      assert.equal(unaware.resume(), false);
      const later = open();
      tabs.deliver();
      for (const timer of [one, unaware, later]) assertSnapshot(timer, { status: 'idle' });
    });
  });
}

describe('two countdowns with one key', () => {
  it("hear each other's restart(x), even in the millisecond that one of them was made", () => {
    const [tabs, clock] = [createTabs(), createFakeClock(NOON)];
    const open = () => createCountdown({ duration: '1h', clock, store: tabs.open() });
    const one = open();
    clock.advance('5s');
    const other = open();
    const events = record(other);
    one.restart('2m');
    tabs.deliver();
    assertSnapshot(other, { status: 'running', remaining: 120_000 });
    assert.deepEqual(events, ['start']);
  });

  it('agree when nobody listens to them', () => {
    const [tabs, clock] = [createTabs(), createFakeClock(NOON)];
    const open = () => createCountdown({ duration: '1h', clock, store: tabs.open() });
    const [one, other] = [open(), open()];
    one.restart('2m');
    assertSnapshot(other, { status: 'running', remaining: 120_000 });
  });

  it('stay ended when the clock is set back between visits', () => {
    const [tabs, clock] = [createTabs(), createFakeClock(NOON)];
    const open = (clock) =>
      createCountdown({ duration: '1h', autostart: true, clock, store: tabs.open() });
    record(open(clock));
    clock.advance('1h');
    assertSnapshot(open(createFakeClock(NOON)), { status: 'finished' });
  });
});

describe('a wait between phases', () => {
  let tabs, clock;
  beforeEach(() => ([tabs, clock] = [createTabs(), createFakeClock(NOON)]));
  const open = (options) =>
    createIntervals({ work: '25m', rest: '5m', rounds: 4, clock, store: tabs.open(), ...options });
  const WAITING = { status: 'paused', phaseIndex: 1, text: '05:00' };

  for (const page of ['open', 'closed']) {
    it(`that began with the page ${page} holds at a reload with autoAdvance on`, () => {
      const timer = open({ autoAdvance: false, autostart: true });
      if (page === 'open') record(timer);
      clock.advance('70m');
      assertSnapshot(open({ autoAdvance: true }), WAITING);
    });
  }

  it('holds at a reload with the clock set back', () => {
    record(open({ autoAdvance: false, autostart: true }));
    clock.advance('70m');
    assertSnapshot(open({ autoAdvance: false, clock: createFakeClock(NOON) }), WAITING);
  });

  it('opens as it was stored, and says how long ago it began', async () => {
    const stored = JSON.parse(
      readFileSync(new URL('../../stored/v1-waiting.json', import.meta.url)),
    );
    tabs = createTabs(stored['tickwell:run:day']);
    clock.set('2027-04-01T12:27Z');
    const timer = open({ autoAdvance: false });
    const { late } = await new Promise((resolve) => timer.on('pause', resolve));
    assert.equal(late, 120_000);
    assertSnapshot(timer, { ...WAITING, waiting: true });
  });
});

describe('restartAfter', () => {
  let tabs, clock;
  beforeEach(() => ([tabs, clock] = [createTabs(), createFakeClock(NOON)]));
  const open = (options) =>
    createCountdown({
      duration: '15m',
      restartAfter: '1h',
      autostart: true,
      clock,
      store: tabs.open(),
      ...options,
    });

  it('gives a whole run after a sleep, in every tab and after a reload', () => {
    const timers = [open(), open()];
    const logs = timers.map(record);
    clock.sleep('89m');
    tabs.deliver();
    for (const timer of timers) assertSnapshot(timer, { status: 'running', text: '15:00' });
    for (const log of logs) assert.equal(log.filter((type) => type === 'expire').length, 1);
    clock.advance('1m');
    for (const timer of [...timers, open()]) assertSnapshot(timer, { text: '14:00' });
  });

  it('keeps its beat when a wake is a little late', () => {
    const timer = open();
    record(timer);
    clock.sleep('75m 300ms');
    assertSnapshot(timer, { remaining: 899_700 });
  });

  it('counts its wait from stop(), and raises no expiry for the stopped run', () => {
    const timer = open({ milestones: '1m' });
    clock.advance('5m');
    timer.stop();
    const events = record(timer);
    clock.advance('30m');
    clock.set(NOON);
    clock.advance('29m 59s');
    assertSnapshot(timer, { status: 'finished' });
    clock.advance('1s');
    assertSnapshot(timer, { status: 'running', text: '15:00' });
    assert.deepEqual(events, ['start']);
    clock.advance('15m');
    assert.deepEqual(events.slice(-3), ['milestone:60000', 'urgency:expired', 'expire']);
  });

  it('applies to a stopped run on a later visit', () => {
    open().stop();
    clock.advance('59m');
    assertSnapshot(open(), { status: 'finished' });
    clock.advance('9m');
    assertSnapshot(open(), { status: 'running', text: '15:00' });
  });

  it('leaves a stopped loop stopped', () => {
    const timer = open({ restartAfter: undefined, loop: true });
    record(timer);
    timer.stop();
    clock.advance('2h');
    assertSnapshot(timer, { status: 'finished' });
  });
});
