// `useDeadline` in every framework. `live(fn)` is a value in React and a getter in the others.
/* global T, log, clock, act, advance, mountHook, rerender, unmount */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { useHookPages } from '../support/frameworks.js';

const NOW = Date.UTC(2027, 3, 1, 12);
const DAY = 86_400_000;

/** An instant as ISO 8601, on the clocks of a zone that is `minutes` ahead of UTC. */
function isoIn(instant, minutes) {
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  const wall = new Date(instant + minutes * 60_000).toISOString();
  return wall.replace('Z', (minutes < 0 ? '-' : '+') + offset);
}

const near = fc.integer({ min: -3000, max: 8000 });
const instant = fc
  .oneof(near, fc.integer({ min: -400 * DAY, max: 4000 * DAY }))
  .map((ms) => NOW + ms);
const quarterHours = fc.integer({ min: -48, max: 56 }).map((count) => count * 15);
const step = fc.oneof(
  fc.tuple(fc.constantFrom('number', 'Date', 'set'), instant),
  fc.tuple(
    fc.constant('text'),
    fc.tuple(instant, quarterHours).map((pair) => isoIn(...pair)),
  ),
  fc.constant(['text', null]),
  fc.tuple(fc.constantFrom('advance', 'sleep'), fc.integer({ min: 1, max: 3000 })),
);

/** A component whose deadline lies between the server's time and the page's. */
const SALE = {
  React: (h, T) => {
    const { totalSeconds, isFinished } = T.useDeadline('2027-04-01T11:58Z');
    return h('p', null, `${totalSeconds} ${isFinished}`);
  },
  Vue: (h, T) =>
    h({
      setup() {
        const { totalSeconds, isFinished } = T.useDeadline('2027-04-01T11:58Z');
        return () => h('p', `${totalSeconds.value} ${isFinished.value}`);
      },
    }),
};

for (const [name, { open, serve }] of useHookPages()) {
  describe(`useDeadline in ${name}`, () => {
    it('agrees with useCountdown on every field that it has', async () => {
      const page = await open();
      await page.evaluate(async () => {
        const date = (live) => live((x) => x);
        window.hook = await mountHook(
          (live) => ({ small: T.useDeadline(date(live)), full: T.useCountdown(date(live)) }),
          null,
        );
      });
      const play = async (start, steps) => {
        await rerender(null);
        clock.set(start);
        const pairs = [];
        for (const [kind, value] of steps) {
          if (kind in clock) await act(() => clock[kind](value));
          else await rerender(kind === 'Date' ? new Date(value) : value);
          const { small, full } = window.hook.now;
          const names = Object.keys(small).filter((name) => name !== 'snapshot');
          pairs.push([small, full].map((side) => names.map((name) => `${name} ${side[name]}`)));
        }
        return pairs;
      };
      await fc.assert(
        fc.asyncProperty(fc.array(step, { minLength: 4 }), async (steps) => {
          for (const [small, full] of await page.evaluate(play, NOW, steps)) {
            assert.equal(small.length, 8);
            assert.deepEqual(small, full);
          }
        }),
        { seed: 22, numRuns: 60 },
      );
    });

    it('calls the latest onExpire once for each date, and stops with the component', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const end = clock.now() + 2000;
        await mountHook(
          (live) =>
            T.useDeadline(
              live(({ end }) => new Date(end)),
              live(({ word }) => ({ onExpire: () => log.push(word) })),
            ),
          { end, word: 'first' },
        );
        await rerender({ end, word: 'latest' });
        await advance('3s');
        await rerender({ end, word: 'same date' });
        await rerender({ end: end + 5000, word: 'new date' });
        await advance('5s');
        await rerender({ end: end + 60_000, word: 'unmounted' });
        await unmount();
        return [...log, clock.pending];
      });
      assert.deepEqual(seen, ['latest', 'new date', false]);
    });

    it('is never finished by text that it cannot read, and says so once', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const onExpire = () => log.push('expired');
        const date = (live) => live(([x]) => x);
        const hook = await mountHook(
          (live) => T.useDeadline(date(live), { onExpire }),
          ['1 May 2020'],
        );
        for (const date of ['1 May 2020', '2027-04-01T13:00Z']) {
          await rerender([date]);
          await advance('1s');
          log.push([hook.now.isFinished, hook.now.minutes, hook.now.error?.code].join());
        }
        return log;
      });
      assert.deepEqual(seen, ['false,0,invalid-date', 'false,59,']);
      assert.equal(page.problems.splice(0).length, 1);
    });

    it("names another library's option", async () => {
      const page = await open();
      await page.evaluate(() => mountHook(() => T.useDeadline(null, { onComplete() {} })));
      assert.match(page.problems.splice(0)[0], /"onComplete" is unknown/);
    });

    // Angular's server shows the real time, which angular-server.test.js checks.
    if (name === 'Angular') return;

    it('hydrates cleanly when the date has come since the server rendered', async () => {
      const page = await serve(SALE[name]);
      assert.equal(await page.text(), '0 false');
      await page.hydrate();
      assert.equal(await page.text(), '0 true');
    });
  });
}
