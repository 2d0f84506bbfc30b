import type { Undo } from '../../base/listeners.js';
import type { Maybe } from '../../base/options.js';
import { checkNames } from '../../base/unknown-names.js';
import { readClock, type ClockInput } from '../../clock/read-clock.js';
import { steadyNow, waitUntil } from '../../clock/wait.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { readPeriod } from './period.js';
import type { TimerStatus } from './run.js';

export interface TimeoutOptions {
  clock?: Maybe<ClockInput>;
  /** `false` makes it wait for `start()`. */
  autostart?: boolean;
}

/** A timeout or an interval. Each command gives `false` when it does not apply. */
export interface TimeoutHandle {
  readonly status: TimerStatus;
  /** Milliseconds until the next call. */
  readonly remaining: number;
  /** Starts the wait, or resumes a paused one. */
  start(): boolean;
  /** Cancels the wait. */
  stop(): boolean;
  pause(): boolean;
  resume(): boolean;
  /** Starts the whole wait again, whatever the status. */
  reset(): boolean;
  /** Changes the length of the wait. Time already waited counts toward it. */
  setPeriod(period: DurationInput): boolean;
}

/** Calls `callback` once, never early, however long the delay. */
export function createTimeout(
  callback: () => void,
  delay: DurationInput,
  options?: TimeoutOptions,
): TimeoutHandle {
  return createWait(callback, delay, false, options);
}

/** Calls `callback` every period, with no drift. After sleep, one call stands for those missed. */
export function createInterval(
  callback: () => void,
  period: DurationInput,
  options?: TimeoutOptions,
): TimeoutHandle {
  return createWait(callback, period, true, options);
}

function createWait(
  callback: () => void,
  period: DurationInput,
  repeats: boolean,
  options: TimeoutOptions = {},
): TimeoutHandle {
  checkNames(repeats ? 'createInterval' : 'createTimeout', options, ['clock', 'autostart']);
  const clock = readClock(options.clock);
  const readWait = (value: DurationInput): number =>
    repeats ? readPeriod('period', value) : readDuration('delay', value);

  let periodMs = readWait(period);
  let status: TimerStatus = 'idle';
  let bankedMs = 0;
  let since = 0;
  let cancel: Undo | undefined;

  const waitedMs = (now = steadyNow(clock)): number =>
    bankedMs + (status === 'running' ? Math.max(0, now - since) : 0);

  const become = (next: TimerStatus, waited?: number, now = steadyNow(clock)): true => {
    bankedMs = waited ?? waitedMs(now);
    since = now;
    status = next;
    // Schedule before cancelling: a scheduler with no tasks drops its listeners and its worker.
    const stale = cancel;
    if (next === 'running') cancel = waitUntil(clock, now + periodMs - bankedMs, 'punctual', onDue);
    stale?.();
    return true;
  };

  const onDue = (): void => {
    const now = steadyNow(clock);
    if (repeats) become('running', waitedMs(now) % periodMs, now);
    else become('finished', periodMs);
    callback();
  };
  if (options.autostart !== false) become('running');

  return {
    get status() {
      return status;
    },
    get remaining() {
      return Math.max(0, periodMs - waitedMs());
    },
    start: () => status !== 'running' && become('running', status === 'paused' ? bankedMs : 0),
    stop: () => (status === 'running' || status === 'paused') && become('idle', 0),
    pause: () => status === 'running' && become('paused'),
    resume: () => status === 'paused' && become('running'),
    reset: () => become('running', 0),
    setPeriod(value) {
      const previous = periodMs;
      periodMs = readWait(value);
      return periodMs !== previous && become(status, Math.min(waitedMs(), periodMs));
    },
  };
}
