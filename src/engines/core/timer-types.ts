import type { Flag, Maybe } from '../../base/options.js';
import type { ClockInput } from '../../clock/read-clock.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { Parts } from '../../time/units.js';
import type { Reading } from './engine.js';
import type { GoalInput } from './goal.js';
import type { Goal, Run, Store, TimerStatus } from './run.js';

export interface TimerSnapshot {
  readonly status: TimerStatus;
  /** Milliseconds, never below 0. */
  readonly remaining: number;
  /** Milliseconds. */
  readonly elapsed: number;
  /** From 0 to 1. */
  readonly progress: number;
  /** The time shown, by unit. */
  readonly parts: Parts;
  /** The time shown, formatted. */
  readonly text: string;
}

export interface TimerEvents {
  start: { resumed: boolean };
  pause: object;
  stop: object;
  reset: object;
}

export interface TimerOptions {
  /** A clock, or a function that gives the time. It is read once. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
  /** Starts a new run at once. */
  autostart?: Flag;
  /** Keeps the run between visits and tabs: `persisted('key')`. */
  store?: Maybe<Store>;
}

/** A new length or target. An event or a snapshot is ignored, so `onClick={restart}` works. */
export type RestartArgument = Maybe<GoalInput | { type: string } | { status: string }>;

/** Each command gives `false`, and does nothing, when it does not apply. */
export interface TimerCommands {
  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  start(): boolean;
  pause(): boolean;
  resume(): boolean;
  toggle(): boolean;
  /** Ends the run here, with no expiry. */
  stop(): boolean;
  /** Goes back to the start and waits, with a new length or target if one is given. */
  reset(to?: RestartArgument, ...more: unknown[]): boolean;
  /** As a callback with several arguments, it ignores a first one under 1,000 or unreadable. */
  reset(first: unknown, second: unknown, ...more: unknown[]): boolean;
  /** Goes back to the start and runs, with a new length or target if one is given. */
  restart(to?: RestartArgument, ...more: unknown[]): boolean;
  /** As a callback with several arguments, it ignores a first one under 1,000 or unreadable. */
  restart(first: unknown, second: unknown, ...more: unknown[]): boolean;
  /** Adds to the time shown. */
  addTime(time: DurationInput): boolean;
  subtractTime(time: DurationInput): boolean;
  /** Sets the time shown. */
  setTime(time: DurationInput): boolean;
}

export type Command = 'start' | 'pause' | 'reset';

/**
 * The part of a timer that differs by kind. `elapsed` is the run's whole elapsed time, which goes
 * on past its end and through its loops.
 */
export interface TimerModel<Snapshot> {
  read(run: Run, elapsed: number, now: number): Reading<Snapshot>;
  settle(run: Run, elapsed: number, now: number): void;
  /**
   * Called when the timer switches to another run. A `restored` run is from the store, and began
   * earlier.
   */
  begin(restored: boolean, run: Run): void;
  /** The goal that the argument of `restart` or `reset` gives, if any. It throws for a bad one. */
  readGoal(value: unknown, warn: (message: string) => void): Goal | undefined;
  /**
   * The changes to the run that make the time shown `to(shownMs)`, or as near to that as is
   * allowed.
   */
  retime(run: Run, snapshot: Snapshot, to: (shownMs: number) => number): Partial<Run>;
  /** Whether a run whose status is `running` has in fact ended, or reached a wait between phases. */
  hasHalted?(run: Run, elapsed: number, now: number): boolean;
  /** The language in which a command's time may be written. */
  locale?(): Maybe<string>;
  /** The run as it is stored, or nothing if it need not be. The default is the run itself. */
  toStored?(run: Run): Run | undefined;
  /** Vetoes a command that the status alone would allow. */
  refuses?(command: Command, run: Run, now: number): boolean;
}
