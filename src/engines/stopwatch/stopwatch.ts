import { readClock } from '../../clock/read-clock.js';
import { readDuration } from '../../time/parse-duration.js';
import { termsOf } from '../core/decisions.js';
import { createFormatGuard } from '../core/display.js';
import type { Engine } from '../core/engine.js';
import { sortArgument } from '../core/goal.js';
import { Timer, type TimerCommands, type TimerEvents, type TimerSnapshot } from '../core/timer.js';
import type { MilestoneDetail } from '../countdown/events.js';
import { readStopwatch, type StopwatchOptions } from './options.js';

export type { StopwatchOptions };

export interface Lap {
  /** From 1. */
  readonly number: number;
  /** The lap's own length, in ms. */
  readonly duration: number;
  /** The stopwatch's time when the lap ended, in ms. */
  readonly elapsed: number;
}

/** A stopwatch has no end, so `remaining` and `progress` are 0. */
export interface StopwatchSnapshot extends TimerSnapshot {
  readonly laps: readonly Lap[];
}

export interface StopwatchEvents extends TimerEvents {
  milestone: MilestoneDetail;
  lap: { lap: Lap };
}

export interface Stopwatch extends Engine<StopwatchSnapshot, StopwatchEvents>, TimerCommands {
  /** Ends a lap, while running. */
  lap(): boolean;
  /** Changes the options given. Only a new offset begins a new run. */
  update(options: StopwatchOptions): void;
}

export function createStopwatch(options: StopwatchOptions = {}): Stopwatch {
  const guard = createFormatGuard();
  let settings = readStopwatch(options, guard);
  /** Where the run starts from: the `offset` option, or the time given to `restart` or `reset`. */
  let offsetMs = settings.offsetMs;
  /** The furthest time that events have been raised for. */
  let seenMs: number | undefined;
  let lapEnds: readonly number[] | undefined;
  let laps: readonly Lap[] = [];

  const lapAt = (elapsed: number, index: number, ends: readonly number[]): Lap =>
    Object.freeze({
      number: index + 1,
      // `setTime` or `subtractTime` may have taken the stopwatch to before the last lap.
      duration: Math.max(0, elapsed - (ends[index - 1] ?? offsetMs)),
      elapsed,
    });

  const timer = new Timer<StopwatchSnapshot, StopwatchEvents>(readClock(options.clock), {
    read({ status, added, laps: ends }, runMs, now) {
      const elapsed = offsetMs + runMs + added;
      const { parts, text, changesInMs } = settings.display.elapsed(elapsed);
      const seen = (seenMs ??= elapsed);
      const nextMs = settings.milestones.find((ms) => ms > seen) ?? Infinity;
      const running = status === 'running';
      if (ends !== lapEnds) laps = Object.freeze((lapEnds = ends)?.map(lapAt) ?? []);
      return {
        snapshot: { status, remaining: 0, elapsed, progress: 0, parts, text, laps },
        key: `${status} ${text} ${laps.length} ${running ? added : elapsed}`,
        drawAt: running ? now + changesInMs : Infinity,
        eventAt: running ? now + nextMs - elapsed : Infinity,
      };
    },
    settle({ status, added }, runMs) {
      const elapsed = offsetMs + runMs + added;
      const seen = status === 'idle' ? elapsed : (seenMs ?? elapsed);
      for (const milestone of settings.milestones) {
        if (milestone > seen && milestone <= elapsed) {
          timer.core.emit('milestone', { milestone, kind: 'elapsed' });
        }
      }
      seenMs = Math.max(seen, elapsed);
    },
    begin(restored, { length }) {
      offsetMs = length ?? settings.offsetMs;
      seenMs = restored ? undefined : offsetMs;
    },
    readGoal: (value, warn) =>
      sortArgument(value, options.locale, warn) && {
        length: readDuration('offset', value, options.locale),
      },
    locale: () => options.locale,
    retime: (run, { elapsed }, to) => ({ added: run.added + Math.max(0, to(elapsed)) - elapsed }),
  });

  const apply = (next = settings): void =>
    timer.core.configure((now) => {
      settings = next;
      timer.shared.adopt(termsOf(`stopwatch ${next.offsetMs}`, options), now);
    });
  apply();

  return Object.assign(timer.engine, {
    lap: () =>
      timer.command(({ status, elapsed }, { laps: ends = [] }) => {
        if (status !== 'running') return false;
        timer.live.edit({ laps: [...ends, elapsed] });
        timer.core.emit('lap', { lap: lapAt(elapsed, ends.length, ends) });
        return true;
      }),
    update(changes: StopwatchOptions) {
      const merged = { ...options, ...changes };
      const next = readStopwatch(merged, guard);
      options = merged;
      apply(next);
    },
  });
}
