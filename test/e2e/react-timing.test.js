/* global React, T, log, clock, act, advance, mountHook */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useReactPage } from '../support/react.js';

const open = useReactPage();
const run = async (script) => {
  const page = await open();
  await page.evaluate(() => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
    window.twoFrames = () => act(() => frame().then(frame));
  });
  return page.evaluate(script);
};

describe('useTimeout', () => {
  it('calls the latest callback once, and a render does not put it off', async () => {
    const seen = await run(async () => {
      const hook = await mountHook((name) => T.useTimeout(() => log.push(name), '30d'), 'first');
      await act(() => clock.sleep('29d'));
      await hook.rerender('second');
      log.push(hook.current.status);
      await act(() => clock.sleep('1d'));
      return [...log, hook.current.status, clock.pending];
    });
    assert.deepEqual(seen, ['running', 'second', 'finished', false]);
  });

  it('is off while its delay is false, and follows a clock written inline', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(
        (delay) => T.useTimeout(() => log.push('call'), delay, { clock: () => clock.now() + 5 }),
        false,
      );
      for (const delay of [false, 1000, false, 1000, 1000]) {
        await hook.rerender(delay);
        log.push(hook.current.status);
        await advance(600);
      }
      return log;
    });
    assert.deepEqual(seen, ['idle', 'running', 'idle', 'running', 'running', 'call']);
  });

  it('has controls, which do nothing after unmounting', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(() =>
        T.useTimeout(() => log.push('call'), 1000, { autostart: false }),
      );
      const { start, pause, resume, reset } = hook.current;
      for (const command of [() => {}, start, pause, resume, reset]) {
        await act(command);
        log.push(hook.current.status);
        await advance(600);
      }
      await hook.unmount();
      return [...log, reset(), clock.pending];
    });
    const expected = ['idle', 'running', 'paused', 'running', 'call', 'running', false, false];
    assert.deepEqual(seen, expected);
  });

  it('reports a bad delay, and does not break the render', async () => {
    const page = await open();
    const status = await page.evaluate(
      async () => (await mountHook(() => T.useTimeout(() => {}, '5'))).current.status,
    );
    assert.equal(status, 'idle');
    assert.match(page.problems.splice(0)[0], /tickwell/);
  });
});

describe('useInterval', () => {
  it('follows its period, is off at null, and ends with the component', async () => {
    const seen = await run(async () => {
      let calls = 0;
      const hook = await mountHook((period) => T.useInterval(() => calls++, period), '1s');
      for (const period of ['1s', { seconds: 2 }, null, 500]) {
        await hook.rerender(period);
        await advance('4s');
        log.push(`${hook.current.status} ${calls}`);
      }
      await hook.unmount();
      return [...log, clock.pending];
    });
    assert.deepEqual(seen, ['running 4', 'running 6', 'idle 6', 'running 14', false]);
  });
});

describe('useClock', () => {
  it('changes on the step, and only then', async () => {
    const seen = await run(async () => {
      await advance('20s');
      const hook = await mountHook(() => T.useClock({ every: '1m' }));
      const { commits } = hook;
      for (let step = 0; step < 4; step++) {
        await advance('20s');
        log.push(hook.current.toISOString().slice(14, 19));
      }
      log.push(hook.commits - commits);
      await hook.unmount();
      return [...log, clock.pending];
    });
    assert.deepEqual(seen, ['00:00', '01:00', '01:00', '01:00', 1, false]);
  });
});

describe('useDebounce', () => {
  it('waits for a gap, and can be flushed or cancelled', async () => {
    const seen = await run(async () => {
      const hook = await mountHook((mark) => T.useDebounce((word) => log.push(word + mark), 300));
      const debounced = hook.current;
      for (const word of 'abc') {
        debounced(word);
        await advance(200);
      }
      await hook.rerender('!');
      log.push(debounced === hook.current, debounced.isPending());
      await advance(100);
      debounced('d');
      debounced.flush();
      debounced('e');
      debounced.cancel();
      await advance(300);
      debounced('f');
      await hook.unmount();
      debounced('g');
      return [...log, clock.pending];
    });
    assert.deepEqual(seen, [true, true, 'c!', 'd!', false]);
  });

  it('keeps a call made on mounting through StrictMode', async () => {
    const seen = await run(async () => {
      await mountHook(() => {
        const debounced = T.useDebounce(() => log.push('call'), 300);
        const once = React.useRef(false);
        React.useEffect(() => {
          if (!once.current) debounced();
          once.current = true;
        }, []);
      });
      await advance('1s');
      return log;
    });
    assert.deepEqual(seen, ['call']);
  });
});

describe('useThrottle', () => {
  it('calls at once, then once a wait, and never loses the last call', async () => {
    const seen = await run(async () => {
      const start = clock.now();
      const hook = await mountHook(() =>
        T.useThrottle((step) => log.push(`${step} at ${clock.now() - start}`), 250),
      );
      for (let step = 0; step < 4; step++) {
        hook.current(step);
        await advance(100);
      }
      await advance(600);
      hook.current(4);
      return [...log, clock.pending];
    });
    assert.deepEqual(seen, ['0 at 0', '2 at 250', '3 at 500', '4 at 1000', false]);
  });

  it('counts the time already waited when the system clock is set back', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(() => T.useThrottle((step) => log.push(step), 250));
      hook.current('first');
      await advance(200);
      clock.set(clock.now() - 3_600_000);
      hook.current('second');
      await advance(49);
      log.push('249');
      await advance(1);
      return log;
    });
    assert.deepEqual(seen, ['first', '249', 'second']);
  });
});

describe('the frame hooks', () => {
  it('useAnimationFrame makes one call a frame, and none after unmounting', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(() => T.useAnimationFrame((word) => log.push(word)));
      hook.current('a');
      hook.current('b');
      await window.twoFrames();
      const unmounted = hook.unmount();
      hook.current('c');
      await unmounted;
      await window.twoFrames();
      return log;
    });
    assert.deepEqual(seen, ['b']);
  });

  it('useAnimationFrameLoop runs until it is stopped or unmounted', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(() => T.useAnimationFrameLoop((_, delta) => log.push(delta)));
      const runs = async () => {
        const { length } = log;
        await window.twoFrames();
        return log.length > length;
      };
      const seen = [await runs(), log[0], log[1] > 0];
      await act(hook.current.stop);
      seen.push(hook.current.status, await runs());
      await act(hook.current.start);
      seen.push(await runs());
      await hook.unmount();
      return [...seen, await runs()];
    });
    assert.deepEqual(seen, [true, 0, true, 'idle', false, true, false]);
  });
});

describe('the idle hooks', () => {
  for (const native of [true, false]) {
    it(`run ${native ? 'with' : 'without'} requestIdleCallback, unless cancelled`, async () => {
      const page = await open();
      if (!native) await page.evaluate(() => void (window.requestIdleCallback = undefined));
      await page.evaluate(async () => {
        const options = { timeout: 100 };
        const hook = await mountHook(() => {
          T.useIdleCallbackEffect((whenIdle) => {
            whenIdle(() => log.push('cancelled'), options)();
            whenIdle((deadline) => log.push(typeof deadline.timeRemaining()), options);
          }, []);
          return T.useIdleCallback((word) => log.push(word), options);
        });
        hook.current('a');
        hook.current.cancel();
        hook.current('b');
      });
      await page.waitForFunction(() => log.includes('b') && log.includes('number'));
      assert.deepEqual(await page.evaluate(() => log.sort()), ['b', 'number']);
    });
  }

  it('tell the time that is left on a page with its own `performance`', async () => {
    const page = await open();
    await page.evaluate(async () => {
      window.requestIdleCallback = undefined;
      let whenIdle;
      await mountHook(() => T.useIdleCallbackEffect((given) => void (whenIdle = given), []));
      // React's development build needs the real one as it mounts.
      window.performance = { sales: 1 };
      whenIdle((deadline) => log.push(deadline.timeRemaining()));
    });
    await page.waitForFunction(() => log.length);
    const [leftMs] = await page.evaluate(() => log);
    assert.ok(leftMs >= 0 && leftMs < 51, `${leftMs}`);
  });
});

describe('useTimeoutEffect', () => {
  it('cancels its timeouts, nested ones too, when the effect is cleaned up', async () => {
    const seen = await run(async () => {
      const hook = await mountHook(
        (name) =>
          T.useTimeoutEffect(
            (timeout) => {
              window.timeout = timeout;
              timeout(() => {
                log.push(name);
                timeout(() => log.push(`${name} again`), '1s');
              }, '1s');
            },
            [name],
          ),
        'a',
      );
      await advance('1.5s');
      await hook.rerender('b');
      await advance('2s');
      await hook.rerender('c');
      await hook.unmount();
      window.timeout(() => {}, '1s');
      return [...log, clock.pending];
    });
    assert.deepEqual(seen, ['a', 'b', 'b again', false]);
  });
});
