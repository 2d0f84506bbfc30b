import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { createCountdown, ms } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { assertRefused, record } from '../../support/node.js';

let clock;
beforeEach(() => {
  clock = createFakeClock('2027-04-01T12:00:00Z');
});
const running = (options) => createCountdown({ clock, autostart: true, ...options });

describe('a countdown through a duration', () => {
  it('waits for start, and answers false to what does not apply', () => {
    const timer = createCountdown({ duration: '10s', clock });
    const events = record(timer);
    clock.advance('5s');
    assertSnapshot(timer, { status: 'idle', remaining: 10_000, elapsed: 0, progress: 0 });
    for (const name of ['pause', 'resume', 'stop', 'reset'])
      assert.equal(timer[name](), false, name);
    assert.deepEqual([timer.start(), timer.start(), timer.resume()], [true, false, false]);
    assert.deepEqual(events, ['start']);
  });

  it('asks a format function again while the time stands still', () => {
    let word = 'minutes';
    const format = ({ minutes }) => `${minutes} ${word}`;
    const timer = createCountdown({ duration: '5m', format, clock });
    word = 'Minuten';
    clock.advance('1s');
    assert.equal(timer.snapshot.text, '5 Minuten');
  });

  it('keeps the part of a second through a pause', () => {
    const timer = running({ duration: '10s' });
    const events = record(timer);
    clock.advance(2400);
    assert.deepEqual([timer.pause(), timer.pause()], [true, false]);
    clock.advance('1h');
    assertSnapshot(timer, { status: 'paused', remaining: 7600, progress: 0.24, text: '00:08' });
    timer.start();
    clock.advance(7599);
    assertSnapshot(timer, { status: 'running', text: '00:01' });
    clock.advance(1);
    assertSnapshot(timer, { status: 'finished', remaining: 0, progress: 1, urgency: 'expired' });
    assert.deepEqual(events.slice(0, 3), ['start', 'pause', 'start:resumed']);
  });

  it('stops where it is with no expiry, and runs again from the start', () => {
    const timer = running({ duration: '10s' });
    const events = record(timer);
    clock.advance('3s');
    timer.stop();
    clock.advance('1m');
    assertSnapshot(timer, { status: 'finished', remaining: 7000, urgency: 'normal' });
    assert.equal(timer.addTime('1s'), false);
    timer.toggle();
    assertSnapshot(timer, { status: 'running', remaining: 10_000 });
    clock.advance('1s');
    timer.restart();
    timer.reset();
    assertSnapshot(timer, { status: 'idle', remaining: 10_000 });
    assert.deepEqual(events, ['start', 'stop', 'start', 'start', 'reset']);
  });

  it('adds, subtracts and sets time, until it is reset', () => {
    const timer = running({ duration: '60s' });
    const events = record(timer);
    clock.advance('10s');
    timer.addTime('30s');
    assertSnapshot(timer, { remaining: 80_000, elapsed: 10_000, duration: 90_000 });
    timer.setTime('40s');
    assertSnapshot(timer, { remaining: 40_000, progress: 0.2 });
    assertRefused(() => timer.addTime('30'), 'ambiguous-duration');
    timer.subtractTime('1h');
    assertSnapshot(timer, { status: 'finished', remaining: 0, elapsed: 10_000 });
    assert.equal(events.filter((event) => event === 'expire').length, 1);
    timer.reset();
    assertSnapshot(timer, { remaining: 60_000 });
  });

  it('ends a 2.5 s run at 2.5 s, and a run of nothing at once', () => {
    const events = record(running({ duration: '2.5s' }));
    clock.advance(2499);
    assert.ok(!events.includes('expire'));
    clock.advance(1);
    assert.equal(events.at(-1), 'expire');

    const empty = createCountdown({ duration: 0, clock });
    const emptyEvents = record(empty);
    empty.start();
    assert.deepEqual(emptyEvents, ['start', 'urgency:expired', 'expire']);
  });

  it('lasts two hours across a change of clocks', () => {
    clock.set('2027-03-14T06:59:00Z');
    const timer = running({ duration: '2h', timeZone: 'America/New_York' });
    assertSnapshot(timer, { text: '2:00:00' });
    clock.advance(ms.hours(2) - 1);
    assertSnapshot(timer, { status: 'running' });
    clock.advance(1);
    assertSnapshot(timer, { status: 'finished' });
  });

  it('is no longer for the system clock being set back', () => {
    const timer = running({ duration: '10m' });
    timer.subscribe(() => {});
    clock.advance('1m');
    clock.set('2027-04-01T09:00:00Z');
    clock.advance('1m');
    assertSnapshot(timer, { text: '08:00' });
  });

  it('is no longer for that while it is not drawn either', () => {
    const timer = running({ duration: '10m', warning: 0 });
    const events = record(timer);
    clock.advance('7:30');
    clock.set(clock.now() - ms.minutes(5));
    assertSnapshot(timer, { text: '02:30' });
    clock.advance('2:30');
    assert.equal(events.at(-1), 'expire');
  });

  it('raises a share as a milestone once, though time is added', () => {
    const timer = running({ duration: '100s', elapsedMilestones: '50%, 50s', warning: 0 });
    const events = record(timer);
    clock.advance('55s');
    timer.addTime('20s');
    clock.advance('30s');
    assert.deepEqual(events, ['start', 'milestone:50000']);
  });

  it('loops with no drift, and raises one expiry for the loops slept through', () => {
    const timer = running({ duration: '10s', loop: true, warning: 0 });
    const events = record(timer);
    clock.advance('25s');
    assertSnapshot(timer, { status: 'running', remaining: 5000, urgency: 'normal' });
    const lap = ['urgency:expired', 'expire', 'urgency:normal'];
    assert.deepEqual(events, ['start', ...lap, ...lap]);
    clock.sleep('1h 2s');
    assertSnapshot(timer, { remaining: 3000 });
    assert.deepEqual(events, ['start', ...lap, ...lap, ...lap]);
  });

  it('starts again after a wait', () => {
    const timer = running({ duration: '10s', restartAfter: '1m' });
    const events = record(timer);
    clock.advance('69s');
    assertSnapshot(timer, { status: 'finished', urgency: 'expired' });
    clock.advance('1s');
    assertSnapshot(timer, { status: 'running', remaining: 10_000 });
    assert.deepEqual(events.slice(-2), ['expire', 'urgency:normal']);
  });

  it('counts on in overtime, after one expiry', () => {
    const timer = running({ duration: '5s', overtime: true, elapsedMilestones: '7s' });
    const events = record(timer);
    clock.advance('5s');
    assertSnapshot(timer, { text: '00:00', urgency: 'expired' });
    clock.advance(3900);
    assertSnapshot(timer, { status: 'running', remaining: 0, overtime: 3900, text: '+00:03' });
    assert.deepEqual(events.slice(-2), ['expire', 'milestone:7000']);
    timer.addTime('1s');
    assertSnapshot(timer, { overtime: 2900 });
  });
});

describe('a countdown to a target', () => {
  it('has 23 hours from noon to noon when the clocks go forward', () => {
    clock.set('2026-03-07 12:00 America/New_York');
    const timer = createCountdown({
      target: '2026-03-08 12:00',
      timeZone: 'America/New_York',
      clock,
    });
    assertSnapshot(timer, { status: 'running', parts: { days: 0, hours: 23, minutes: 0 } });
  });

  it('raises nothing before day 30 of 30', () => {
    const events = record(
      createCountdown({ target: clock.now() + ms.days(30), warning: 0, clock }),
    );
    clock.advance(ms.days(30) - 1);
    assert.deepEqual(events, ['start']);
    clock.advance(1);
    assert.deepEqual(events, ['start', 'urgency:expired', 'expire']);
  });

  it('raises one event when the deadline had already passed', async () => {
    const timer = createCountdown({ target: '2020-01-01', milestones: '1m', clock });
    const events = record(timer);
    await null;
    assert.deepEqual(events, ['expire:already']);
    clock.advance('1d');
    assert.deepEqual(events, ['expire:already']);
    assertSnapshot(timer, { status: 'finished', remaining: 0, progress: 1, urgency: 'expired' });
    assert.equal(timer.start(), false);
  });

  it('cannot pause, but its deadline can move and move back', () => {
    const target = clock.now() + ms.hours(1);
    const timer = createCountdown({ target, clock });
    assert.deepEqual([timer.pause(), timer.toggle(), timer.reset()], [false, false, false]);
    timer.addTime('30m');
    assertSnapshot(timer, { target: target + ms.minutes(30), text: '1:30:00' });
    timer.reset();
    assertSnapshot(timer, { status: 'running', target });
    timer.stop();
    clock.advance('10m');
    assertSnapshot(timer, { status: 'finished', text: '1:00:00' });
    timer.start();
    assertSnapshot(timer, { status: 'running', text: '50:00' });
  });

  it('measures progress from `from`', () => {
    const timer = createCountdown({
      from: '2027-04-01T11:00Z',
      target: '2027-04-01T15:00Z',
      clock,
    });
    assertSnapshot(timer, { progress: 0.25, elapsed: ms.hours(1) });
  });

  it('runs again when a wrong clock is put right', () => {
    const timer = createCountdown({ target: '2027-04-01T11:30Z', clock });
    const events = record(timer);
    clock.advance(0);
    clock.set('2027-04-01T11:00Z');
    assertSnapshot(timer, { status: 'running', text: '30:00' });
    clock.advance('30m');
    assert.deepEqual(events, ['expire:already', 'urgency:critical', 'urgency:expired', 'expire']);
  });
});

describe('options', () => {
  it('that are not known yet raise nothing, until they are', () => {
    for (const target of [undefined, null, '', ' ']) {
      const timer = createCountdown({ target, clock });
      const events = record(timer);
      clock.advance('1s');
      assertSnapshot(timer, { status: 'idle', urgency: 'normal' });
      assert.equal(timer.start(), false);
      assert.deepEqual(events, []);
      timer.update({ target: clock.now() + 5000 });
      assert.deepEqual(events, ['start']);
    }
  });

  it('that are switches stay off for what templates print as "no" and "not known"', () => {
    for (const autostart of ['null', 'undefined', 'None', 'nil', 'f', 'False']) {
      assertSnapshot(createCountdown({ duration: '1m', autostart, clock }), { status: 'idle' });
    }
  });

  it('begin a new run only when the length changes', () => {
    const timer = running({ duration: '60s' });
    clock.advance('10s');
    timer.update({ duration: '1m', format: 'S' });
    assertSnapshot(timer, { text: '50' });
    timer.update({ duration: '2m' });
    assertSnapshot(timer, { status: 'running', text: '120' });
  });

  it('that are bad throw, name themselves, and change nothing', () => {
    const timer = running({ duration: '60s' });
    for (const [options, code, name] of [
      [{ duration: 'soon' }, 'invalid-duration', /^duration: "soon"/],
      [{ warning: '5' }, 'ambiguous-duration', /^warning/],
      [{ critical: '150%' }, 'invalid-option', /^critical/],
      [{ milestones: '1m, x' }, 'invalid-duration', /^milestones/],
      [{ units: 'days fortnights' }, 'invalid-option', /^units: "fortnights"/],
      [{ units: 'months' }, 'invalid-option', /calendar units/],
      [{ target: '2030-01-01' }, 'invalid-option', /beside a target/],
      [{ rounding: 'near' }, 'invalid-option', /up, down/],
    ]) {
      assertRefused(() => timer.update(options), code, name);
    }
    timer.update({});
    assertSnapshot(timer, { status: 'running', remaining: 60_000 });
  });
});
