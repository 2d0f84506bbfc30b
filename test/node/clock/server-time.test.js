import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { createCountdown, createTrial, ms, syncClock } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';

const TRUE_TIME = Date.UTC(2027, 3, 15, 12, 0, 0, 500);
const [MINUTE, HOUR, DAY] = [ms.minutes(1), ms.hours(1), ms.days(1)];
const date = (time) => new Date(time).toUTCString();

let clock;
let reply;
beforeEach((t) => {
  t.mock.method(globalThis, 'fetch', async () => reply);
});

/** Runs `check` on a device whose clock is `wrongMs` ahead. */
const onDevice = (wrongMs, check) => async () => {
  clock = createFakeClock(TRUE_TIME + wrongMs);
  const restore = clock.install();
  await check().finally(restore);
};

/** Syncs from a reply with this `now` and these headers, and gives the offset. */
async function hear({ now, ...headers }) {
  reply = Response.json({ now }, { headers });
  return (await syncClock('/time')).offset;
}

describe('a cached reply', () => {
  const OLD = TRUE_TIME - 3 * DAY;
  const age = 259_200;
  const CACHES = {
    'a fresh Date beside Age': { date: date(TRUE_TIME), age },
    'the origin’s Date beside Age': { date: date(OLD), age },
    'an old body under a fresh Date': { now: OLD, date: date(TRUE_TIME) },
    'an old body under a fresh Date and Age': { now: OLD, date: date(TRUE_TIME), age },
    'an old body under the origin’s Date and Age': { now: OLD, date: date(OLD), age },
    'another origin’s hidden headers': { now: OLD, 'cache-control': 'max-age=0, s-maxage=604800' },
  };
  for (const [name, cached] of Object.entries(CACHES)) {
    it(
      `leaves a right clock alone, with ${name}`,
      onDevice(0, async () => assert.equal(await hear(cached), 0)),
    );
    it(
      `keeps the correction of a slow device, with ${name}`,
      onDevice(-HOUR, async () => {
        await hear({ now: TRUE_TIME });
        assert.equal(await hear(cached), HOUR);
      }),
    );
  }

  it(
    'corrects a slow device without adding a long Age',
    onDevice(-HOUR, async () => assert.equal(await hear({ date: date(TRUE_TIME), age }), HOUR)),
  );

  it(
    'corrects a fast device that is past the end of the range',
    onDevice(HOUR, async () => assert.equal(await hear({ date: date(OLD), age }), -HOUR)),
  );

  it(
    'is passed over when it is older than one already heard',
    onDevice(0, async () => {
      await hear({ date: date(TRUE_TIME) });
      clock.advance('1h');
      assert.equal(await hear({ date: date(TRUE_TIME) }), 0);
      assert.equal(await hear({ date: date(OLD) }), 0);
    }),
  );

  it(
    'loses its correction when it comes again with its time unchanged',
    onDevice(0, async () => {
      assert.equal(await hear({ now: OLD }), -3 * DAY);
      clock.advance('1m');
      assert.equal(await hear({ now: OLD }), 0);
      clock.advance('1m');
      assert.equal(await hear({ now: OLD }), 0);
    }),
  );

  it('never leaves any clock further from the truth, behind any cache', async () => {
    const wrong = fc.oneof(fc.constant(0), fc.integer({ min: -30 * DAY, max: 30 * DAY }));
    const ages = fc.oneof(fc.nat(600), fc.nat(2_000_000));
    const step = fc.tuple(ages, fc.boolean(), fc.boolean(), fc.nat(HOUR));
    const property = fc.asyncProperty(wrong, fc.array(step, { maxLength: 4 }), (wrongMs, steps) =>
      onDevice(wrongMs, async () => {
        let trueTime = TRUE_TIME;
        for (const [age, freshDate, hasBody, waitMs] of steps) {
          const errorMs = Math.abs(clock.now() - trueTime);
          const madeAt = trueTime - age * 1000;
          await hear({ age, date: date(freshDate ? trueTime : madeAt), now: hasBody && madeAt });
          assert.ok(Math.abs(clock.now() - trueTime) <= errorMs + 2000);
          if (!age) assert.ok(Math.abs(clock.now() - trueTime) <= 1000);
          if (!wrongMs) assert.equal(clock.offset, 0);
          clock.advance(waitMs);
          trueTime += waitMs;
        }
      })(),
    );
    await fc.assert(property, { seed: 11, numRuns: 200 });
  });
});

describe('a time in the body', () => {
  const offsetFrom = async (now) => {
    let offset;
    await onDevice(-HOUR, async () => (offset = await hear({ now })))();
    return offset;
  };

  it('is read in the forms that servers write', async () => {
    const seconds = Math.floor(TRUE_TIME / 1000);
    // prettier-ignore
    for (const now of [
      TRUE_TIME, seconds, `${seconds}.5`, `@${seconds}`, `/Date(${TRUE_TIME}+0200)/`,
      '2027-04-15T12:00:00.500Z', '2027-04-15T06:30:00-05:30', '2027-04-15T14:00+0200',
      '20270415T120000Z', '2027-04-15T14:00:00+02:00[Europe/Berlin]', '2027-04-15 12:00:00 UTC',
      '2027-04-15 12:00:00.500000+00', '2027-04-15 08:00:00.5 -0400 EDT m=+0.01',
      'Thu, 15 Apr 2027 12:00:00 GMT', 'Thursday, 15 April 2027 21:00:00 +0900',
      'Thu Apr 15 2027 08:00:00 GMT-0400 (Eastern Daylight Time)',
    ]) {
      assert.equal(await offsetFrom(now), HOUR, now);
    }
  });

  it('is passed over when it is not surely one instant', async (t) => {
    t.mock.method(console, 'error', () => {});
    // prettier-ignore
    for (const now of [
      12, '20270415120000', '2027-04-15', '2027-04-15T12:00:00', '12:00:00Z', '0001-01-01T00:00:00Z',
      '04/05/2027 12:00 UTC', 'Thu Apr 15 2027 12:00:00 GMT+2', { at: TRUE_TIME }, [TRUE_TIME],
    ]) {
      assert.equal(await offsetFrom(now), 0, now);
    }
  });
});

describe('a correction', () => {
  for (const wrongMs of [-DAY, -MINUTE, MINUTE, DAY]) {
    it(
      `goes when the system puts right a clock that was ${wrongMs} ms ahead`,
      onDevice(wrongMs, async () => {
        const timer = createCountdown({ target: TRUE_TIME + 10 * MINUTE });
        timer.on('expire', () => assert.fail('expired'));
        assert.equal(await hear({ now: TRUE_TIME }), -wrongMs);
        clock.set(TRUE_TIME + 300);
        assert.deepEqual([clock.offset, timer.snapshot.text], [0, '10:00']);
      }),
    );
  }

  it(
    'stays through sleep',
    onDevice(-HOUR, async () => {
      await hear({ now: TRUE_TIME });
      for (const time of ['4m', '9h']) clock.sleep(time);
      assert.equal(clock.offset, HOUR);
    }),
  );

  it(
    'keeps the true time when the clock is set back to another wrong one',
    onDevice(HOUR, async () => {
      await hear({ now: TRUE_TIME });
      clock.set(TRUE_TIME - DAY);
      assert.equal(clock.now(), TRUE_TIME);
    }),
  );
});

describe('a new trial on a slow device', () => {
  const trialOn = (slowMs, options) => {
    clock = createFakeClock(TRUE_TIME - slowMs);
    return createTrial({ clock, ...options });
  };

  it('shows its own length', () => {
    for (const slowMs of [20_000, 5 * MINUTE]) {
      for (const [days, trialStartDate] of [[7], [14], [30], [3, TRUE_TIME], [14, TRUE_TIME - 2]]) {
        const trial = trialOn(slowMs, { trialEndDate: TRUE_TIME + days * DAY, trialStartDate });
        assertSnapshot(trial, {
          text: `${days} days`,
          daysRemaining: days,
          hoursRemaining: days * 24,
          remaining: days * DAY + slowMs,
        });
      }
    }
  });

  it('still rounds up once it is known to be under way', () => {
    const dates = { trialStartDate: TRUE_TIME - 4 * DAY, trialEndDate: TRUE_TIME + 10 * DAY };
    assertSnapshot(trialOn(1, dates), { text: '11 days' });
  });

  it('tells a subscriber as the count changes, and at the true hour, which `show-within` needs', () => {
    const shown = [];
    const trial = trialOn(20 * MINUTE, { trialEndDate: TRUE_TIME + 14 * DAY });
    trial.subscribe(({ text }) => shown.push([text, TRUE_TIME - clock.now()]));
    clock.advance('30m');
    assert.deepEqual(shown, [
      ['14 days', 15 * MINUTE],
      ['14 days', 0],
    ]);
  });
});

it('keeps time under Datejs, whose Date.now() gives a Date', async (t) => {
  t.mock.method(Date, 'now', () => new Date(TRUE_TIME));
  assertSnapshot(createCountdown({ target: TRUE_TIME + MINUTE }), { text: '01:00' });
  assert.equal(await hear({ now: TRUE_TIME }), 0);
});
