import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { createCountdown, createIntervals, createStopwatch, createTimeout } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { record } from '../../support/node.js';

describe('a function as the clock', () => {
  let page, uninstall;
  beforeEach(() => (uninstall = (page = createFakeClock('2030-01-01')).install()));
  afterEach(() => uninstall());
  const anHourAhead = () => page.now() + 3_600_000;

  it('gives the time, and the timer wakes by it', () => {
    const timer = createCountdown({ target: '2030-01-01T01:00:03Z', clock: anHourAhead });
    const texts = [];
    timer.subscribe(({ text }) => texts.push(text));
    const events = record(timer);
    page.advance(2999);
    assert.deepEqual([texts, events], [['00:02', '00:01'], ['start']]);
    page.advance(1);
    assert.equal(events.at(-1), 'expire');
    assert.equal(page.pending, false);
  });

  it('may give a Date, and serves every engine', () => {
    let time = 0;
    const options = { clock: () => new Date(time), autostart: true };
    const engines = [
      createCountdown({ ...options, duration: '1m' }),
      createStopwatch(options),
      createIntervals({ ...options, work: '1m', rounds: 1 }),
    ];
    time = 5000;
    for (const { snapshot } of engines) assert.equal(snapshot.elapsed, 5000);
  });

  it('leaves nothing waiting once its timers have stopped', () => {
    const timeout = createTimeout(() => {}, '1m', { clock: anHourAhead });
    timeout.reset();
    assert.equal(page.pending, true);
    timeout.stop();
    assert.equal(page.pending, false);
  });

  it("gives way to the page's clock when it gives no time, and says so", (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    for (const clock of [() => null, () => 'soon', () => assert.fail('no time')]) {
      const { snapshot } = createCountdown({ target: '2030-01-01T00:01Z', clock });
      assert.deepEqual([snapshot.status, snapshot.remaining], ['running', 60_000]);
    }
    assert.equal(warn.mock.callCount(), 3);
    assert.match(warn.mock.calls[1].arguments[0], /clock: gave soon, not a time/);
  });
});
