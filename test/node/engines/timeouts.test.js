import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { createInterval, createTimeout, ms } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { assertRefused } from '../../support/node.js';

let clock;
let calls;
const note = () => calls.push(clock.now());
beforeEach(() => {
  clock = createFakeClock(0);
  calls = [];
});

describe('a timeout', () => {
  it('waits out more than 24.8 days', () => {
    const timeout = createTimeout(note, '30d', { clock });
    clock.advance('40d');
    assert.deepEqual([calls, timeout.status, clock.pending], [[ms.days(30)], 'finished', false]);
  });

  it('is no longer for the system clock being set back', () => {
    createTimeout(note, '10m', { clock });
    clock.advance('7:30');
    clock.set(0);
    clock.advance('1h');
    assert.deepEqual(calls, [150_000]);
  });

  it('begins its wait again when a clock goes back and does not say by how much', () => {
    clock.set(ms.hours(1));
    const { now, schedule, cancel } = clock;
    createTimeout(note, '10s', { clock: { now, schedule, cancel, offset: 0 } });
    clock.set(0);
    clock.advance('2h');
    assert.deepEqual(calls, [10_000]);
  });

  it('pauses, resumes, resets and stops', () => {
    const timeout = createTimeout(note, 1000, { clock, autostart: false });
    assert.deepEqual([timeout.pause(), timeout.stop(), timeout.start()], [false, false, true]);
    clock.advance(400);
    timeout.pause();
    clock.advance(5000);
    assert.equal(timeout.remaining, 600);
    timeout.resume();
    clock.advance(600);
    timeout.reset();
    clock.advance(999);
    timeout.reset();
    clock.advance(1000);
    timeout.start();
    timeout.stop();
    clock.advance('1h');
    assert.deepEqual(calls, [6000, 7999]);
  });
});

describe('an interval', () => {
  it('keeps its beat after a late wake, with one call for those missed', () => {
    createInterval(note, '1s', { clock });
    clock.sleep(3300);
    clock.advance(1700);
    assert.deepEqual(calls, [3300, 4000, 5000]);
  });

  it('counts time already waited toward a new period', () => {
    const interval = createInterval(note, '10s', { clock });
    clock.advance('3s');
    interval.setPeriod('5s');
    clock.advance('11s');
    interval.setPeriod('2s');
    clock.advance('2s');
    assert.deepEqual(calls, [5000, 10_000, 14_000, 16_000]);
  });

  it('goes on after a throw, and can be stopped from its callback', (t) => {
    t.mock.method(console, 'error', () => {});
    const interval = createInterval(
      () => (note() < 2 ? assert.fail('a fault of the host page') : interval.stop()),
      100,
      { clock },
    );
    clock.advance('1s');
    assert.deepEqual(calls, [100, 200]);
  });

  it('needs a period', () => {
    assertRefused(() => createInterval(note, 0, { clock }), 'invalid-duration', /^period/);
  });
});
