import { same } from '../../base/same.js';
import { readClock } from '../../clock/read-clock.js';
import { steadyNow } from '../../clock/wait.js';
import { EngineCore, type Engine } from '../core/engine.js';
import type { TimerStatus } from '../core/run.js';
import { readCounter, type CounterOptions } from './options.js';

export interface CounterSnapshot {
  readonly count: number;
  readonly status: TimerStatus;
}

export interface CounterEvents {
  /** The count has reached its bound. */
  expire: object;
}

/** Each command gives `false`, and does nothing, when it does not apply. */
export interface Counter extends Engine<CounterSnapshot, CounterEvents> {
  /** Starts an idle counter, resumes a paused one, and runs a finished one again. */
  start(): boolean;
  pause(): boolean;
  resume(): boolean;
  toggle(): boolean;
  /** Goes back to the first count, and waits. */
  reset(): boolean;
  /** Goes back to the first count, and runs. */
  restart(): boolean;
  /** Changes the options given. The count carries on, unless `start` has changed. */
  update(options: CounterOptions): void;
}

/** A number that steps with time. It is worked out from the clock, so a late wake loses no step. */
export function createCounter(options: CounterOptions = {}): Counter {
  const clock = readClock(options.clock);
  let settings = readCounter(options);
  let status: TimerStatus = settings.autostart ? 'running' : 'idle';
  /** The count at the last command, the time then spent toward the next step, and when that was. */
  let last = { count: settings.start, waitedMs: 0, at: steadyNow(clock) };

  const locate = (): typeof last => {
    const { step, periodMs, bound } = settings;
    const at = steadyNow(clock);
    const moves = status === 'running' && periodMs < Infinity;
    const waitedMs = last.waitedMs + (moves ? Math.max(0, at - last.at) : 0);
    const steps = Math.floor(waitedMs / periodMs);
    const sum = last.count + steps * step;
    // Rounding hides the error of binary fractions, so three steps of 0.1 make 0.3.
    const count = Number.isInteger(sum) ? sum : +sum.toFixed(10);
    return { count: (count - bound) * step < 0 ? count : bound, waitedMs: waitedMs % periodMs, at };
  };

  const core = new EngineCore<CounterSnapshot, CounterEvents>(clock, {
    punctual: true,
    read(now) {
      const { step, periodMs, bound } = settings;
      const { count, waitedMs } = locate();
      const shown = status === 'running' && count === bound ? 'finished' : status;
      const stepsLeft = Math.ceil(+((bound - count) / step).toFixed(10));
      const inMs = (steps: number): number =>
        status === 'running' ? steps && steps * periodMs - waitedMs : Infinity;
      return {
        snapshot: { count, status: shown },
        key: `${shown} ${count}`,
        drawAt: now + inMs(1),
        eventAt: now + inMs(stepsLeft),
      };
    },
    settle() {
      if (status !== 'running' || locate().count !== settings.bound) return;
      become('finished');
      core.emit('expire', {});
    },
  });

  const become = (next: TimerStatus, afresh = false): void => {
    last = afresh ? { count: settings.start, waitedMs: 0, at: steadyNow(clock) } : locate();
    status = next;
  };
  const command =
    (from: RegExp, next: TimerStatus, afresh = false) =>
    (): boolean =>
      core.change(() => {
        if (!from.test(status)) return false;
        become(next, afresh || status === 'finished');
        return true;
      });
  const start = command(/idle|paused|finished/, 'running');
  const pause = command(/running/, 'paused');

  return Object.assign(core.engine, {
    start,
    pause,
    resume: command(/paused/, 'running'),
    toggle: () => pause() || start(),
    reset: command(/running|paused|finished/, 'idle', true),
    restart: command(/./, 'running', true),
    update(changes: CounterOptions) {
      const merged = { ...options, ...changes };
      const [previous, next] = [settings, readCounter(merged)];
      options = merged;
      if (same(previous, next)) return;
      core.configure(() => {
        // `become` saves the count so far, which has to be worked out with the old settings.
        become(status);
        settings = next;
        last.waitedMs = Math.min(last.waitedMs, next.periodMs);
        if (next.start !== previous.start) become(next.autostart ? 'running' : 'idle', true);
        else if (status === 'idle' && next.autostart && !previous.autostart) status = 'running';
        else if (status === 'finished' && next.bound !== previous.bound) status = 'running';
      });
    },
  });
}
