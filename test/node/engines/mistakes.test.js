import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createCountdown, createIntervals, createStopwatch, createTimeout } from 'tickwell/core';
import { assertSnapshot, countdownSnapshot, createFakeClock } from 'tickwell/testing';
import { assertRefused, record } from '../../support/node.js';

describe('a format function that throws', () => {
  for (const [create, options, text, last] of [
    [createCountdown, { duration: '5s' }, '00:00', 'expire'],
    [createCountdown, { duration: '5s', units: 'seconds' }, '00:00', 'expire'],
    [createStopwatch, { milestones: '5s' }, '00:05', 'milestone:5000'],
    [createIntervals, { work: '5s' }, '00:00', 'expire'],
  ]) {
    it(`is reported once by ${create.name}, which runs on`, (t) => {
      const error = t.mock.method(console, 'error', () => {});
      const clock = createFakeClock();
      const inline = () => ({ format: (_, ms) => assert.fail(`no text for ${ms}`) });
      const timer = create({ ...options, ...inline(), clock, autostart: true });
      const events = record(timer);
      const stop = timer.subscribe(() => timer.update(inline()));
      clock.advance('5s');
      assertSnapshot(timer, { text });
      assert.deepEqual([events.at(-1), error.mock.callCount()], [last, 1]);
      stop();
      timer.update({ format: () => 'mended' });
      assertSnapshot(timer, { text: 'mended' });
    });
  }
});

describe('an unknown option', () => {
  const clock = createFakeClock();
  for (const [create, name, meant] of [
    [createCountdown, 'date', 'target'],
    [createCountdown, 'expiryTimestamp', 'target'],
    [createCountdown, 'timezone', 'timeZone'],
    [createCountdown, 'onComplete', "on('expire')"],
    [createStopwatch, 'autoStart', 'autostart'],
    [(options) => createTimeout(() => {}, '1s', options), 'autoStart', 'autostart'],
    [(options) => createCountdown().update(options), 'durration', 'duration'],
  ]) {
    it(`${name} gets one message, which names ${meant}`, (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      for (const value of [1, 2]) create({ clock, [name]: value });
      assert.equal(warn.mock.callCount(), 1);
      const [message] = warn.mock.calls[0].arguments;
      assert.ok(message.includes(`"${name}"`) && message.includes(`"${meant}"`), message);
    });
  }
});

describe('a misspelt key of parts', () => {
  it('gets one message, in a format function and in a built snapshot', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const format = (parts) =>
      `${JSON.stringify(parts).length > 9} ${parts.minute} ${parts.seconds}`;
    assertSnapshot(createCountdown({ duration: '61s', format }), { text: 'true undefined 1' });
    countdownSnapshot({ parts: { hour: 1 } });
    const meant = warn.mock.calls.map((call) => /mean "(.*)"/.exec(call.arguments[0])?.[1]);
    assert.deepEqual(meant, ['minutes', 'hours']);
  });
});

describe('a huge option', () => {
  it('is refused before any item is read', () => {
    const list = new Proxy(new Array(10_000_000), {
      get: (items, key) => (+String(key) > 999 ? assert.fail('was read') : items[key]),
    });
    for (const name of ['milestones', 'elapsedMilestones', 'units', 'repeat', 'warning']) {
      for (const value of ['1s,'.repeat(100_000), ...(name === 'warning' ? [] : [list])]) {
        const options = { target: '2030-01-01', [name]: value };
        assertRefused(() => createCountdown(options), 'limit-exceeded', new RegExp(`^${name}`));
      }
    }
    assertRefused(() => createStopwatch({ milestones: list }), 'limit-exceeded');
  });
});
