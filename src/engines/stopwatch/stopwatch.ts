import { fail } from '../../base/errors.js';
import { readFlag, type Maybe } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import { readOptionalDuration, type DurationInput } from '../../time/parse-duration.js';
import type { MilestoneDetail } from '../countdown/events.js';
import { readDisplay, readUnits, type Display, type DisplayOptions } from '../core/display.js';
import type { Engine } from '../core/engine.js';
import { readMilestones, type MilestonesInput } from '../core/thresholds.js';
import {
  Timer,
  type TimerCommands,
  type TimerEvents,
  type TimerOptions,
  type TimerSnapshot,
} from '../core/timer.js';

export interface StopwatchOptions extends TimerOptions, DisplayOptions {
  /** The time that it starts from. */
  offset?: Maybe<DurationInput>;
  /** Times elapsed that raise `milestone`. */
  milestones?: MilestonesInput;
}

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

interface Settings {
  offsetMs: number;
  milestones: number[];
  display: Display;
}

function readStopwatch(options: StopwatchOptions): Settings {
  const milestones = readMilestones('milestones', options.milestones).map((at) => at(NaN));
  if (milestones.some(isNaN)) {
    fail('invalid-option', 'milestones', options.milestones, 'has a share of no end. Use a time');
  }
  if (readUnits(options.units).some((unit) => unit === 'years' || unit === 'months')) {
    fail('invalid-option', 'units', options.units, 'has calendar units. Use weeks at most');
  }
  return {
    offsetMs: readOptionalDuration('offset', options.offset) ?? 0,
    milestones: [...new Set(milestones)].sort((a, b) => a - b),
    display: readDisplay(options),
  };
}

export function createStopwatch(options: StopwatchOptions = {}): Stopwatch {
  let settings = readStopwatch(options);
  /** The furthest time that events have been raised for. */
  let seenMs: number | undefined;
  let lapEnds: readonly number[] | undefined;
  let laps: readonly Lap[] = [];

  const lapAt = (elapsed: number, index: number, ends: readonly number[]): Lap =>
    Object.freeze({
      number: index + 1,
      // The time may have been set back to before the last lap.
      duration: Math.max(0, elapsed - (ends[index - 1] ?? settings.offsetMs)),
      elapsed,
    });

  const timer = new Timer<StopwatchSnapshot, StopwatchEvents>(readClock(options.clock), {
    read({ status, added, laps: ends }, runMs, now) {
      const elapsed = settings.offsetMs + runMs + added;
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
      const elapsed = settings.offsetMs + runMs + added;
      const seen = status === 'idle' ? elapsed : (seenMs ?? elapsed);
      for (const milestone of settings.milestones) {
        if (milestone > seen && milestone <= elapsed) {
          timer.core.emit('milestone', { milestone, kind: 'elapsed' });
        }
      }
      seenMs = Math.max(seen, elapsed);
    },
    begin(restored) {
      seenMs = restored ? undefined : settings.offsetMs;
    },
    retime: (run, { elapsed }, to) => ({ added: run.added + Math.max(0, to(elapsed)) - elapsed }),
  });

  const apply = (next = settings): void =>
    timer.core.configure(() => {
      settings = next;
      timer.adopt(`stopwatch ${next.offsetMs}`, options.store, readFlag(options.autostart));
    });
  apply();

  return Object.assign(timer.engine, {
    lap: () =>
      timer.command(({ status, elapsed }, { laps: ends = [] }) => {
        if (status !== 'running') return false;
        timer.edit({ laps: [...ends, elapsed] });
        timer.core.emit('lap', { lap: lapAt(elapsed, ends.length, ends) });
        return true;
      }),
    update(changes: StopwatchOptions) {
      const merged = { ...options, ...changes };
      const next = readStopwatch(merged);
      options = merged;
      apply(next);
    },
  });
}
