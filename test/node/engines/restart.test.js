import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, it } from 'node:test';
import { createCountdown, createIntervals, createStopwatch } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { nextTick, ref, watch } from 'vue';
import { assertRefused, record } from '../../support/node.js';
import { createTabs } from '../../support/tabs.js';

describe('restart(x) and reset(x)', () => {
  let clock;
  beforeEach(() => (clock = createFakeClock('2030-01-01T12:00Z')));
  const countdown = (options) => createCountdown({ clock, timeZone: 'UTC', ...options });

  it('give a finished timer one more minute, which addTime does not', () => {
    const timer = countdown({ duration: '25m', autostart: true });
    const events = record(timer);
    clock.advance('25m');
    assert.deepEqual([timer.addTime('1m'), timer.restart('1m')], [false, true]);
    assertSnapshot(timer, { status: 'running', duration: 60_000, urgency: 'normal' });
    clock.advance('1m');
    assert.equal(events.filter((type) => type === 'expire').length, 2);
  });

  it('take every form of a length and of a date, whatever the timer counted before', () => {
    const at = Date.UTC(2030, 0, 1, 12, 5);
    const lengths = [300_000, '5m', '5:00', 'PT5M', '300000ms', { minutes: 5 }];
    const dates = [
      at,
      new Date(at),
      '2030-01-01 12:05',
      'Jan 1, 2030 12:05',
      { toMillis: () => at },
    ];
    for (const options of [
      {},
      { duration: '1h' },
      { target: '2031-01-01' },
      { target: '2020-01-01' },
    ]) {
      for (const value of [...lengths, ...dates]) {
        const target = dates.includes(value) ? at : null;
        for (const command of ['restart', 'reset']) {
          const timer = countdown(options);
          assert.equal(timer[command](value), true);
          const status = command === 'reset' && !target ? 'idle' : 'running';
          assertSnapshot(timer, { status, remaining: 300_000, target });
        }
      }
    }
  });

  it('hold for later runs and other options, until the options count something else', () => {
    const timer = countdown({ duration: '25m', loop: true });
    timer.reset('3m');
    timer.update({ duration: '25m', format: 'M' });
    timer.start();
    clock.advance('4m');
    assertSnapshot(timer, { text: '2' });
    timer.reset();
    assertSnapshot(timer, { status: 'idle', text: '3' });
    timer.update({ duration: '10m' });
    assertSnapshot(timer, { text: '10' });
  });

  it('ignore an event or a snapshot in silence, and any other object with a message', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const timer = countdown({ duration: '1m' });
    for (const value of [
      new Event('click'),
      { type: 'press' },
      timer.snapshot,
      null,
      { mins: 5 },
    ]) {
      assert.equal(warn.mock.callCount(), 0);
      assert.equal(timer.restart(value), true);
      assertSnapshot(timer, { status: 'running', remaining: 60_000 });
      clock.advance('1s');
    }
    assert.match(warn.mock.calls[0].arguments[0], /not a length or a date/);
  });

  it("ignore a callback's first argument in silence, unless it is a plain length or date", async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const timer = countdown({ duration: '30s' });
    const stopwatch = createStopwatch({ clock });
    const plan = createIntervals({ clock, work: '30s', rounds: 1 });
    const question = ref();
    for (const { restart } of [timer, stopwatch, plan]) watch(question, restart);
    for (const value of [2, 0, 999, -1, NaN, '3', 'intro', '2030-02-30', true, { id: 4 }, [1]]) {
      clock.advance('5s');
      question.value = value;
      await nextTick();
      for (const one of [timer, plan])
        assertSnapshot(one, { status: 'running', remaining: 30_000 });
      assertSnapshot(stopwatch, { status: 'running', elapsed: 0 });
    }
    [7].forEach(timer.reset);
    assertSnapshot(timer, { status: 'idle', remaining: 30_000 });
    for (const value of [1000, '1s', new Date(clock.now() + 1000)]) {
      question.value = value;
      await nextTick();
      assertSnapshot(timer, { remaining: 1000 });
    }
    assert.equal(warn.mock.callCount(), 0);
  });

  it('refuse a bad value, and leave the run alone', () => {
    const timer = countdown({ duration: '1m', autostart: true });
    clock.advance('10s');
    for (const value of ['soon', -1, NaN])
      assertRefused(() => timer.restart(value), 'invalid-duration');
    assertRefused(() => timer.restart('300'), 'ambiguous-duration');
    for (const value of ['2030-02-30', new Date(NaN)])
      assertRefused(() => timer.reset(value), 'invalid-date');
    assertSnapshot(timer, { status: 'running', remaining: 50_000 });
  });

  it('reach other tabs and later visits', () => {
    for (const options of [{ duration: '1h' }, { target: '2031-01-01' }]) {
      const tabs = createTabs();
      const open = () => countdown({ ...options, store: tabs.open() });
      const [one, other] = [open(), open()];
      record(other);
      for (const value of ['4m', new Date(clock.now() + 300_000)]) {
        one.restart(value);
        tabs.deliver();
        clock.advance('1m');
        for (const timer of [other, open()])
          assertSnapshot(timer, { remaining: 180_000, progress: 0.25 });
      }
    }
  });

  it('set where a stopwatch starts, and leave a plan as it is, with a message', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const watch = createStopwatch({ clock, milestones: '10s, 70s' });
    const plan = createIntervals({ clock, work: '20s', rest: '10s', rounds: 2 });
    const events = record(watch);
    for (const timer of [watch, plan]) timer.restart('1m');
    clock.advance('15s');
    watch.lap();
    assertSnapshot(watch, { elapsed: 75_000, laps: [{ duration: 15_000 }] });
    assert.deepEqual(events, ['start', 'milestone:70000', 'lap']);
    assertSnapshot(plan, { status: 'running', remaining: 5000 });
    assert.match(warn.mock.calls[0].arguments[0], /a plan has no one length/);
  });

  it('open as they were stored', () => {
    const stored = JSON.parse(
      readFileSync(new URL('../../stored/v1-restarted.json', import.meta.url)),
    );
    const store = (key) => createTabs(stored[`tickwell:run:${key}`]).open();
    clock.set('2027-04-01T12:01Z');
    assertSnapshot(countdown({ duration: '7m', store: store('egg') }), { remaining: 120_000 });
    assertSnapshot(countdown({ target: '2027-04-01T12:00Z', store: store('auction') }), {
      remaining: 180_000,
    });
    assertSnapshot(createStopwatch({ clock, store: store('race') }), { elapsed: 30_000 });
  });
});
