// Runs under both Jest and Vitest. The order matters: each test starts with what the last one left.
/* global jest, vi, describe, it, expect, beforeEach, afterEach */
import { act, render, screen } from '@testing-library/react';
import * as copy from 'tickwell-copy/core';
import { createCountdown, createTimeout, getClock, syncClock } from 'tickwell/core';
import { CountdownTimer, TrialProvider, useCountdown, useTrialStatus } from 'tickwell/react';
import { createFakeClock } from 'tickwell/testing';
import { init } from 'tickwell/trial';

const runner = typeof jest === 'undefined' ? vi : jest;
const DAY = 86_400_000;
const pass = (ms) => act(async () => void (await runner.advanceTimersByTimeAsync(ms)));

const Minute = () => <p role="timer">{useCountdown({ duration: '1m', autostart: true }).text}</p>;
const Status = () => <p role="note">{useTrialStatus().status}</p>;
const textOf = (role) => screen.getByRole(role).textContent;

/** Runs a timer for five seconds, with no pause for promises, and leaves it running. */
function tickAndLeave() {
  const shown = [];
  createCountdown({ duration: '1h', autostart: true }).subscribe(({ text }) => shown.push(text));
  runner.advanceTimersByTime(5000);
  expect(shown).toEqual(['59:59', '59:58', '59:57', '59:56', '59:55']);
}

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ['warn', 'error']) {
    runner.spyOn(console, level).mockImplementation((...words) => complaints.push(words.join(' ')));
  }
});
afterEach(() => {
  runner.restoreAllMocks();
  expect(complaints).toEqual([]);
});

describe.each(['2031-01-01', '2021-01-01', '2021-01-01', '2041-01-01'])(
  'fake timers at %s',
  (day) => {
    beforeEach(() => void runner.useFakeTimers({ now: new Date(day) }));
    afterEach(() => void runner.useRealTimers());

    it('tick an engine', tickAndLeave);

    it('tick a hook', () => {
      render(<Minute />);
      act(() => void runner.advanceTimersByTime(15_000));
      expect(textOf('timer')).toBe('00:45');
    });

    it('run a timeout at its very millisecond', () => {
      const done = runner.fn();
      createTimeout(done, '90s');
      runner.advanceTimersByTime(89_999);
      expect(done).not.toHaveBeenCalled();
      runner.advanceTimersByTime(1);
      expect(done).toHaveBeenCalledTimes(1);
    });

    it('tick an element', async () => {
      const { container } = render(<CountdownTimer duration="1m" variant="text" format="mm:ss" />);
      await pass(0);
      await pass(15_000);
      expect(container.firstChild.shadowRoot.querySelector('[part~=time]').textContent).toBe(
        '00:45',
      );
    });

    it('take a provider to the end of its trial', async () => {
      render(
        <TrialProvider trialEndDate={Date.now() + 5000} upgradeUrl="/upgrade">
          <Status />
        </TrialProvider>,
      );
      await pass(0);
      expect(textOf('note')).toBe('last_day');
      await pass(5000);
      expect(textOf('note')).toBe('expired');
    });

    it('take init() to its overlay', async () => {
      const trial = init({ trialEndDate: Date.now() + 5000, upgradeUrl: '/upgrade' });
      await pass(1000);
      expect(document.querySelector('trial-banner').shadowRoot.textContent).toContain('00:04');
      await pass(4000);
      expect(document.querySelector('trial-ended').shadowRoot.querySelector('dialog').open).toBe(
        true,
      );
      trial.destroy();
    });
  },
);

describe('one fake clock for several tests', () => {
  it('ticks', () => {
    runner.useFakeTimers();
    tickAndLeave();
  });

  it('ticks after the timers were cleared', () => {
    runner.clearAllTimers();
    tickAndLeave();
  });

  it('ticks after the time was set back', () => {
    runner.setSystemTime(Date.now() - DAY);
    tickAndLeave();
  });

  it('ticks on a second fake clock in the same test', () => {
    tickAndLeave();
    runner.useRealTimers();
    runner.useFakeTimers();
    tickAndLeave();
  });

  it('raises an event in a page that says it is hidden', () => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true });
    const done = runner.fn();
    createCountdown({ duration: '10s', autostart: true }).on('expire', done);
    runner.advanceTimersByTime(10_000);
    delete document.visibilityState;
    expect(done).toHaveBeenCalledTimes(1);
  });

  it('leaves a server’s correction behind with the clock', async () => {
    const realFetch = globalThis.fetch;
    const headers = new Map([['date', new Date(Date.now() + DAY).toUTCString()]]);
    globalThis.fetch = async () => ({ ok: true, headers });
    const { offset } = await syncClock('/time').finally(() => (globalThis.fetch = realFetch));
    expect(Math.round(offset / DAY)).toBe(1);
    runner.useRealTimers();
    runner.useFakeTimers();
    expect(getClock().now()).toBe(Date.now());
  });
});

describe('real timers, after fake ones', () => {
  beforeEach(() => void runner.useRealTimers());

  it.each([1, 2])('run a timeout (%i)', async () => {
    const startedAt = Date.now();
    await new Promise((resolve) => createTimeout(resolve, 30));
    expect(Date.now() - startedAt).toBeGreaterThanOrEqual(30);
  });
});

describe('two copies of the package', () => {
  it('share the page’s clock, and a fake one', () => {
    expect(copy.createCountdown).not.toBe(createCountdown);
    expect(copy.getClock()).toBe(getClock());
    const clock = createFakeClock();
    const restore = clock.install();
    const done = runner.fn();
    copy.createTimeout(done, '1d');
    clock.advance('1d');
    restore();
    expect(done).toHaveBeenCalledTimes(1);
  });

  // This also ends the file with no real timeout left for the timers above.
  it('share one timeout', () => {
    runner.useFakeTimers();
    for (const create of [createTimeout, copy.createTimeout]) create(() => {}, '1s');
    expect(runner.getTimerCount()).toBe(1);
    runner.useRealTimers();
  });
});
