import type { Undo } from '../../base/listeners.js';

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
  /** When the last command was given, by the device's clock. */
  readonly since: number;
  /** What `addTime`, `subtractTime` and `setTime` have added to the length. */
  readonly added: number;
  /** When it began. Tabs compare this to tell a new run from a command on the same run. */
  readonly begun?: number;
  /** A stopwatch's elapsed time at each lap. */
  readonly laps?: readonly number[];
  /** Where in an interval plan the phase begins that `added` belongs to. */
  readonly mark?: number;
  /** What was added to the phases before that one. */
  readonly carried?: number;
  /** How much of that phase's elapsed time was set by a command, and did not really pass. */
  readonly untimed?: number;
}

export const IDLE: Run = { status: 'idle', banked: 0, since: 0, added: 0 };

/** What a store holds, if anything. It may be damaged, or someone else's. */
export type Stored = Readonly<Record<string, unknown>> | undefined;

/** One stored value. */
export interface Store {
  read(): Stored;
  /** `undefined` removes the value. */
  write(value: object | undefined): void;
  /** Calls `listener` when the value may have changed, here or in another tab. */
  watch(listener: () => void): Undo;
}
