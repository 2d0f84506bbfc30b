// What the hooks do in every framework. `live(fn)` is a value in React and a getter in the others.
/* global T, log, clock, act, advance, mountHook, rerender, unmount */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useHookPages } from '../support/frameworks.js';

for (const [name, { open }] of useHookPages()) {
  const run = async (script) => (await open()).evaluate(script);

  describe(`in ${name}`, () => {
    it('useCountdown gives totalSeconds while it counts up in years', async () => {
      const seen = await run(async () => {
        const date = '2025-04-01T12:00Z';
        const shared = { timeZone: 'UTC', units: 'years days' };
        const hook = await mountHook(
          (live) => T.useCountdown(live((options) => ({ ...shared, ...options }))),
          { since: date },
        );
        const since = hook.now.totalSeconds;
        await rerender({ target: date, overtime: true });
        return [since, hook.now.totalSeconds];
      });
      assert.deepEqual(seen, [730 * 86_400, 730 * 86_400]);
    });

    it('useCountdown takes a date or a length, and gives the usual fields', async () => {
      const seen = await run(async () => {
        const hook = await mountHook(
          (live) =>
            T.useCountdown(
              live((x) => x),
              { timeZone: 'UTC' },
            ),
          null,
        );
        const note = () => {
          const { days, hours, minutes, seconds, totalSeconds, isRunning, isPaused, isFinished } =
            hook.now;
          log.push(
            [
              days,
              hours,
              minutes,
              seconds,
              totalSeconds,
              +isRunning,
              +isPaused,
              +isFinished,
            ].join(),
          );
        };
        note();
        for (const x of [
          new Date('2027-04-02T14:03:04Z'),
          '2027-04-01 13:00',
          90_000,
          { minutes: 3 },
          '2m',
        ]) {
          await rerender(x);
          note();
        }
        await advance(1500);
        await act(hook.now.pause);
        note();
        await act(hook.now.resume);
        await advance('2m');
        note();
        return log;
      });
      assert.deepEqual(seen, [
        '0,0,0,0,0,0,0,0',
        '1,2,3,4,93784,1,0,0',
        '0,1,0,0,3600,1,0,0',
        '0,0,1,30,90,1,0,0',
        '0,0,3,0,180,1,0,0',
        '0,0,2,0,120,1,0,0',
        '0,0,1,59,119,0,1,0',
        '0,0,0,0,0,0,0,1',
      ]);
    });

    it('restart(x) and the run outlive renders with an inline clock and format', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const hook = await mountHook(
          (live) =>
            T.useTimer(
              300_000,
              live((shiftMs) => ({
                clock: () => clock.now() + shiftMs,
                format: () => {
                  throw new Error('no text');
                },
                onExpire: () => log.push('expire'),
              })),
            ),
          0,
        );
        log.push(hook.now.status, hook.now.minutes);
        await act(() => hook.now.restart('1m'));
        await advance('10s');
        await rerender(5000);
        log.push(hook.now.text);
        await act(() => hook.now.restart(new MouseEvent('click')));
        log.push(hook.now.text);
        await advance('1m');
        return log;
      });
      assert.deepEqual(seen, ['idle', 5, '00:45', '01:00', 'expire']);
      assert.equal(page.problems.splice(0).length, 1);
    });

    it('a mistake gets one message that names what was meant', async () => {
      const page = await open();
      const messages = await page.evaluate(async () => {
        console.warn = (message) => log.push(message);
        await mountHook(() => {
          T.useCountdown(60);
          T.useCountdown({ date: new Date(), onComplete() {}, duration: 500 });
          T.useTimer({ expiryTimestamp: new Date(), autoStart: true });
          T.useStopwatch({ onLaps() {} });
          T.useIntervalTimer({ work: '1m', onFinish() {} });
          T.useTick?.(() => {}, { evry: '1s' });
        });
        await rerender(1);
        return log;
      });
      const gists = messages.map((message) => message.match(/(use|inject)\w+|"\w+"/g).join(' '));
      const expected = [
        '"60s"',
        'useCountdown "date" "target"',
        'useCountdown "onComplete" "onExpire"',
        'useIntervalTimer "onFinish" "onExpire"',
        'useStopwatch "onLaps" "onLap"',
        'useTick "evry" "every"',
        'useTimer "autoStart" "autostart"',
        'useTimer "expiryTimestamp" "target"',
      ];
      const inAngular = expected
        .filter((gist) => !gist.startsWith('useTick'))
        .map((gist) => gist.replace('use', 'inject'));
      assert.deepEqual(gists.sort(), name === 'Angular' ? inAngular : expected);
    });

    // Angular has no counter and no tick.
    if (name === 'Angular') return;

    it('useCounter steps to its bound through a sleep, a hold and a new period', async () => {
      const page = await open();
      const seen = await page.evaluate(async () => {
        const hook = await mountHook(
          (live) =>
            T.useCounter(
              live((period) => ({
                start: 1,
                step: -0.1,
                bound: 0.05,
                period,
                onExpire: () => log.push('expire'),
              })),
            ),
          '1s',
        );
        const after = async (step) => {
          await step;
          log.push(hook.now.count);
        };
        await after(advance(3500));
        await rerender(false);
        await after(advance('1h'));
        await rerender('2s');
        await after(advance(1500));
        await act(hook.now.pause);
        await after(advance('1h'));
        await act(hook.now.toggle);
        await after(act(() => clock.sleep('4s')));
        await after(advance('1h'));
        log.push(hook.now.status, clock.pending);
        await after(act(hook.now.reset));
        await rerender(0);
        return [...log, hook.now.error.code];
      });
      assert.deepEqual(seen, [
        0.7,
        0.7,
        0.6,
        0.6,
        0.4,
        'expire',
        0.05,
        'finished',
        false,
        1,
        'invalid-duration',
      ]);
      assert.equal(page.problems.splice(0).length, 1);
    });

    it('useTick calls back on each tick with no render, until it is off', async () => {
      const seen = await run(async () => {
        const start = clock.now();
        const hook = await mountHook((live) =>
          T.useTick(
            (time) => log.push(time - start),
            live((every) => ({ every })),
          ),
        );
        const { renders } = hook;
        const first = log.splice(0)[0];
        await advance(2500);
        const extraRenders = hook.renders - renders;
        await rerender(false);
        log.push(clock.pending);
        await rerender('1m');
        await advance('1m');
        await unmount();
        return [first, ...log, extraRenders, clock.pending];
      });
      assert.deepEqual(seen, [0, 1000, 2000, false, 0, 60_000, 0, false]);
    });
  });
}
