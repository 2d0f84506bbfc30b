import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createCountdown, persisted } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const heapBytes = () => (collect(), process.memoryUsage().heapUsed);

describe('persisted() outside a browser', () => {
  it('keeps little for 50,000 keys, and a timer whose key is among them runs on', () => {
    const clock = createFakeClock();
    const store = persisted('mine');
    const timer = createCountdown({ duration: '1h', autostart: true, clock, store });
    assert.equal(persisted('mine'), store);
    clock.advance('1m');

    const before = heapBytes();
    for (let user = 0; user < 50_000; user++) persisted(`user ${user}`).write({ user });
    assert.ok(heapBytes() - before < 3e6);

    timer.update({ store: persisted('mine') });
    assertSnapshot(timer, { status: 'running', text: '59:00' });
  });

  it('works where window has no events, as in React Native', (t) => {
    globalThis.window = {};
    t.after(() => delete globalThis.window);
    const clock = createFakeClock();
    const open = () => createCountdown({ duration: '1h', clock, store: persisted('native') });
    const [one, other] = [open(), open()];
    const heard = t.mock.fn();
    other.on('start', heard);
    one.start();
    assert.equal(heard.mock.callCount(), 1);
  });
});
