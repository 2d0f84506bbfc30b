import type { Undo } from '../../base/listeners.js';

export type TimerStatus = 'idle' | 'running' | 'paused' | 'finished';

/**
 * All that commands change, and all that `persist` stores. A run that reaches its end is left
 * `running`: that it has finished follows from the time.
 */
export interface Run {
  readonly status: TimerStatus;
  /** Time elapsed up to `since`. */
  readonly banked: number;
  /** When the last command was given, by the device's clock. */
  readonly since: number;
  /** What `addTime` and its kin have put on the length. */
  readonly added: number;
  /** When it began, which tells a command in another tab from a new run there. */
  readonly begun?: number;
  /** A stopwatch's elapsed time at each lap. */
  readonly laps?: readonly number[];
  /** Where in an interval plan the phase begins that `added` belongs to. */
  readonly mark?: number;
  /** What was added to the phases before that one. */
  readonly carried?: number;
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

/** The run in a store, if it is whole and belongs to a timer with this signature. */
export function loadRun(store: Store | undefined, signature: string): Run | undefined {
  const { of, run } = (store?.read() ?? {}) as { of?: unknown; run?: Run | null };
  const laps = run?.laps ?? [];
  return of === signature &&
    run &&
    ['idle', 'running', 'paused', 'finished'].includes(run.status) &&
    Array.isArray(laps) &&
    [
      run.banked,
      run.since,
      run.added,
      run.mark ?? 0,
      run.carried ?? 0,
      ...(laps as unknown[]),
    ].every(Number.isFinite)
    ? run
    : undefined;
}
