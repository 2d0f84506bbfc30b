import type { Undo } from '../../base/listeners.js';
import { SECOND } from '../../time/units.js';

export type TimerStatus = 'idle' | 'running' | 'paused' | 'finished';

/** What `restart(x)` or `reset(x)` has put in place of the options. Later runs keep it. */
export interface Goal {
  /** A countdown's length, or the time that a stopwatch starts from. */
  readonly length?: number;
  /** A countdown's deadline, in epoch ms. */
  readonly target?: number;
}

/**
 * Everything that commands change, and so everything that `persist` stores. A run that reaches its
 * end keeps the status `running`, since the time shows that it is over. Only `stop()` sets `finished`.
 */
export interface Run extends Goal {
  readonly status: TimerStatus;
  /** Time elapsed up to `since`. */
  readonly banked: number;
  /** When `banked` was last brought up to date, by the device's clock. */
  readonly since: number;
  /** What `addTime`, `subtractTime` and `setTime` have added to the length. */
  readonly added: number;
  /** When it began. Tabs compare this to tell a new run from a command on the same run. */
  readonly begun?: number;
  /** A stopwatch's elapsed time at each lap. */
  readonly laps?: readonly number[];
  /**
   * Intervals only: the start of the current phase, in ms from the start of the plan. `added`
   * belongs to that phase.
   */
  readonly mark?: number;
  /** Intervals only: the time that was added to earlier phases. */
  readonly carried?: number;
  /** Intervals only: how much of the current phase a command jumped over. The history leaves it out. */
  readonly untimed?: number;
  /** When it began to wait between phases, by the device's clock. Any command clears this. */
  readonly heldAt?: number;
  /** Which phases waited for a tap in the timer that stored the run. See `WaitsFor`. */
  readonly waitsFor?: unknown;
}

export const IDLE: Run = { status: 'idle', banked: 0, since: 0, added: 0 };

/**
 * Differences of time under this are ignored: between two tabs, and between a wake and its due
 * time.
 */
export const SLACK_MS = 2 * SECOND;

export const elapsedOf = ({ status, banked, since }: Run, deviceNow: number): number =>
  status === 'running' ? banked + deviceNow - since : banked;

/**
 * Whether a run's elapsed time, less its added time, is `ms`. Two tabs measure a change of the
 * clock a little differently, so a few milliseconds either way are allowed.
 */
export const isAt = (run: Run, ms: number, deviceNow: number): boolean =>
  Math.abs(elapsedOf(run, deviceNow) - run.added - ms) < 20;

/** What a store holds, if anything. It may be damaged, or someone else's. */
export type Stored = Readonly<Record<string, unknown>> | undefined;

/** One stored value. */
export interface Store {
  /** @internal Two stores with the same `storageKey` hold the same value. */
  readonly storageKey?: string;
  read(): Stored;
  /** `undefined` removes the value. `isCommand` is false when time alone has changed a run. */
  write(value: object | undefined, isCommand?: boolean): void;
  /** Calls `listener` when the value may have changed, here or in another tab. */
  watch(listener: () => void): Undo;
}

/** The run in a stored value. One that is damaged, or has another signature, reads as nothing. */
export function readRun(stored: Stored, signature: string): Run | undefined {
  const run = stored?.run as Run | null | undefined;
  if (stored?.of !== signature || !run) return;
  const { status, banked, since, added, laps = [] } = run;
  const optional = [
    run.begun,
    run.mark,
    run.carried,
    run.untimed,
    run.length,
    run.target,
    run.heldAt,
  ];
  const isWhole =
    ['idle', 'running', 'paused', 'finished'].includes(status) &&
    Array.isArray(laps) &&
    [banked, since, added, ...optional.map((time) => time ?? 0), ...(laps as unknown[])].every(
      // The bound is that of a `Date`.
      (time) => typeof time === 'number' && Math.abs(time) < 8e15,
    );
  return isWhole ? run : undefined;
}
