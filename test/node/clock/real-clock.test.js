import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, beforeEach, describe, it } from 'node:test';
import { configure, createCountdown, ms, syncClock } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';

describe("in Node, on the device's clock", () => {
  it('every entry imports, a countdown expires, and the process then ends by itself', () => {
    const program = `
      import 'tickwell';
      import { createCountdown } from 'tickwell/core';
      const target = Date.now() + 200;
      createCountdown({ target }).on('expire', () => console.log(Date.now() >= target));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
      timeout: 60_000,
    });
    assert.equal(String(output).trim(), 'true');
  });

  it('one timeout serves many timers, never overflows, and goes with the last', async (t) => {
    const set = t.mock.method(globalThis, 'setTimeout');
    const pending = () =>
      process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    const atStart = pending();
    const timers = Array.from({ length: 50 }, () => createCountdown({ target: '2999-01-01' }));
    t.after(() => timers.forEach((timer) => timer.destroy()));
    for (const timer of timers) timer.on('expire', () => {});
    // The first wake is at once. The long wait is set after it.
    await new Promise(setImmediate);
    assert.equal(pending(), atStart + 1);
    assert.equal(Math.max(...set.mock.calls.map(({ arguments: [, wait] }) => wait)), 60_000);
    for (const timer of timers) timer.destroy();
    assert.equal(pending(), atStart);
  });
});

it('configure names an unknown setting', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  configure({ wroker: false });
  assert.match(warn.mock.calls[0].arguments[0], /"wroker" is unknown.*"worker"/);
});

describe('syncClock', () => {
  const TRUE_TIME = Date.UTC(2027, 3, 15, 12);
  let reply;
  let url;
  let clock;
  const server = createServer((_, response) => {
    response.sendDate = false;
    reply(response);
  });
  const json = (body) => (response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/`;
  });
  after(() => {
    server.closeAllConnections();
    server.close();
  });
  beforeEach((t) => {
    clock = createFakeClock(TRUE_TIME - ms.hours(1));
    t.after(clock.install());
  });

  it('puts a slow device right from Date and Age, and leaves a duration as it was', async () => {
    const deadline = createCountdown({ target: TRUE_TIME + ms.minutes(10) });
    const length = createCountdown({ duration: '5m', autostart: true });
    const shown = [];
    deadline.subscribe(({ text }) => shown.push(text));
    const date = new Date(TRUE_TIME - 120_000).toUTCString();
    reply = (response) => response.writeHead(200, { date, age: 120 }).end();
    assert.deepEqual(await syncClock(url), { ok: true, offset: ms.hours(1) + 500 });
    assert.deepEqual(shown, ['10:00']);
    assertSnapshot(length, { remaining: ms.minutes(5) });
  });

  it('prefers a time in the body, and allows for the round trip', async () => {
    reply = (response) => {
      clock.advance(400);
      json({ serverTime: new Date(TRUE_TIME + 200).toISOString() })(response);
    };
    assert.equal((await syncClock(url)).offset, ms.hours(1));
  });

  it('goes by the Date header when the body has no sure time', async () => {
    const headers = { 'content-type': 'application/json', date: new Date(TRUE_TIME).toUTCString() };
    for (const body of [{ time: 12 }, true, { now: '2027-04-15 21:00:00' }]) {
      reply = (response) => response.writeHead(200, headers).end(JSON.stringify(body));
      assert.deepEqual(await syncClock(url), { ok: true, offset: ms.hours(1) + 500 });
    }
  });

  it('brings a repeating deadline back to the one that a fast device had passed', async () => {
    clock.set(TRUE_TIME + ms.hours(1));
    const timer = createCountdown({ target: '12:30', repeat: 'daily', timeZone: 'UTC' });
    let expiries = 0;
    timer.on('expire', () => expiries++);
    reply = json({ now: TRUE_TIME + 1 });
    await syncClock(url);
    assertSnapshot(timer, { text: '30:00', urgency: 'warning' });
    clock.advance('30m');
    assert.deepEqual([expiries, timer.snapshot.text], [1, '1d 00:00:00']);
  });

  it("leaves a clock alone that is within the reading's own error", async () => {
    clock.set(TRUE_TIME + 900);
    reply = json({ now: TRUE_TIME / 1000 });
    assert.deepEqual(await syncClock(url), { ok: true, offset: 0 });
  });

  for (const [name, answer, code] of [
    ['an error', (response) => response.writeHead(502).end(), 'request-failed'],
    ['no time', (response) => response.end('<html>'), 'request-failed'],
    ['a bad time', json({ now: 'soon' }), 'request-failed'],
    ['a time in no zone', json({ now: '2027-04-15 21:00:00' }), 'request-failed'],
    ['a dropped connection', (response) => response.destroy(), 'request-failed'],
  ]) {
    it(`keeps the device's clock and reports ${name}`, async (t) => {
      const logged = t.mock.method(console, 'error', () => {});
      reply = answer;
      const { ok, offset, error } = await syncClock(url);
      assert.deepEqual([ok, offset, error.code, logged.mock.callCount()], [false, 0, code, 1]);
    });
  }
});
