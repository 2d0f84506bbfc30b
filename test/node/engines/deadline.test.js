import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createDeadline } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { assertRefused, asViewerIn, record, VIEWER_ZONES } from '../../support/node.js';

const NOW = Date.UTC(2027, 3, 1, 12);

function setUp(date, options) {
  const clock = createFakeClock(NOW);
  const deadline = createDeadline(date, { clock, ...options });
  return { clock, deadline, events: record(deadline) };
}

describe('createDeadline', () => {
  it('gives the time left, rounded up, and tells of each second once', () => {
    const { clock, deadline } = setUp(NOW + 93_783_250);
    const { days, hours, minutes, seconds, totalSeconds } = deadline.snapshot;
    assert.deepEqual([days, hours, minutes, seconds, totalSeconds], [1, 2, 3, 4, 93_784]);
    const ticks = [];
    deadline.subscribe(({ seconds }) => ticks.push([seconds, clock.now() - NOW]));
    clock.advance(1500);
    assert.deepEqual(ticks.flat(), [3, 250, 2, 1250]);
  });

  it('expires once, on the millisecond, after 40 days in a hidden tab', () => {
    const calls = [];
    const end = NOW + 40 * 86_400_000 + 1;
    const { clock, deadline } = setUp(end, { onExpire: () => calls.push(clock.now()) });
    clock.setHidden(true);
    clock.advance('41d');
    assert.deepEqual([calls, deadline.snapshot.isFinished, clock.pending], [[end], true, false]);
  });

  it('expires once through a sleep, a clock set back and the same date given again', () => {
    const { clock, deadline, events } = setUp(NOW + 5000);
    clock.sleep('1h');
    clock.set(NOW);
    assert.equal(deadline.snapshot.totalSeconds, 5);
    deadline.update(new Date(NOW + 5000));
    clock.advance('1m');
    assert.deepEqual(events, ['expire']);
  });

  it('says when the date had already passed', async () => {
    const { events } = setUp(new Date(0));
    await Promise.resolve();
    assert.deepEqual(events, ['expire:already']);
  });

  it('follows a new date, and waits while there is none', () => {
    const { clock, deadline, events } = setUp(NOW + 5000);
    for (const none of [null, undefined, '', false]) {
      deadline.update(none);
      clock.advance('1m');
      const { isRunning, isFinished, totalSeconds } = deadline.snapshot;
      assert.deepEqual([isRunning, isFinished, totalSeconds, events], [false, false, 0, []]);
    }
    for (const count of [1, 2]) {
      deadline.update(clock.now() + 1000);
      clock.advance('1s');
      assert.equal(events.length, count);
    }
  });

  it("reads ISO 8601 by its own offset, whatever the viewer's zone", () => {
    const texts = [
      '2027-04-01T13:00Z',
      '2027-04-01t13:00:00z',
      '2027-04-01T15:00:00.000000+02:00',
      '2027-04-01T09:30:00-0330',
      '2027-04-01 13:00:00+00',
      '2027-03-31T24:00-13:00',
    ];
    for (const zone of VIEWER_ZONES) {
      for (const text of texts) {
        const { totalSeconds } = asViewerIn(zone, () => setUp(text).deadline.snapshot);
        assert.equal(totalSeconds, 3600, `${text} in ${zone}`);
      }
    }
  });

  it('refuses anything else, points to useCountdown, and keeps its last date', () => {
    const { deadline, events } = setUp(NOW + 5000);
    const dates = ['2027-04-15', '2027-04-15T17:30', 'April 15, 2027 17:30 GMT', '5m', 'null'];
    const impossible = ['2027-02-30T00:00Z', '2027-04-15T25:00Z', '0001-01-01T00:00:00Z'];
    const others = [1_807_810_200, 5000, 0, NaN, Infinity, new Date(NaN), true, {}, [NOW]];
    for (const value of [...dates, ...impossible, ...others, 'x'.repeat(1e6)]) {
      assertRefused(() => createDeadline(value), 'invalid-date', /^.{1,170}useCountdown\.$/);
      assertRefused(() => deadline.update(value), 'invalid-date');
    }
    assert.deepEqual([deadline.snapshot.totalSeconds, events], [5, []]);
  });
});
