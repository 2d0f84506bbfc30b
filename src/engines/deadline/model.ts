import type { Clock } from '../../clock/scheduler.js';
import { SECOND } from '../../time/units.js';
import { EngineCore, type Engine } from '../core/engine.js';

/** The time left, rounded up to a second. It is all zeros while there is no date. */
export interface DeadlineSnapshot {
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  /** All of the time left, in seconds. */
  readonly totalSeconds: number;
  /** There is a date, and it is still ahead. */
  readonly isRunning: boolean;
  /** There is a date, and it has come. */
  readonly isFinished: boolean;
  /** Why a hook's date cannot be read, if it cannot. `createDeadline` throws this instead. */
  readonly error: Error | undefined;
}

export interface DeadlineEvents {
  /** `alreadyExpired` is true when the date had passed before it was given. */
  expire: { alreadyExpired: boolean };
}

/**
 * A date in epoch milliseconds, `NaN` for none, or the error that says why it cannot be read. An
 * error converts to `NaN`, so like a missing date it counts as neither running nor finished.
 */
export type Target = number | Error;

function snapshotAt(target: Target, now: number): DeadlineSnapshot {
  const isRunning = +target > now;
  const totalSeconds = isRunning ? Math.ceil((+target - now) / SECOND) : 0;
  return {
    days: Math.floor(totalSeconds / 86_400),
    hours: Math.floor(totalSeconds / 3600) % 24,
    minutes: Math.floor(totalSeconds / 60) % 60,
    seconds: totalSeconds % 60,
    totalSeconds,
    isRunning,
    isFinished: +target <= now,
    error: target instanceof Error ? target : undefined,
  };
}

/** An engine with no date yet, and the function that gives it one. */
export function createDeadlineModel(
  clock: Clock,
): [engine: Engine<DeadlineSnapshot, DeadlineEvents>, aimAt: (target: Target) => void] {
  let target: Target = NaN;
  /** When `expire` is due. It is `Infinity` once that has been raised, and with no date. */
  let eventAt = Infinity;
  let alreadyExpired: boolean;

  const core = new EngineCore<DeadlineSnapshot, DeadlineEvents>(clock, {
    punctual: true,
    read(now) {
      const snapshot = snapshotAt(target, now);
      return {
        snapshot,
        key: `${target} ${snapshot.totalSeconds}`,
        drawAt: snapshot.isRunning ? +target - (snapshot.totalSeconds - 1) * SECOND : Infinity,
        eventAt,
      };
    },
    settle(now) {
      if (now < eventAt) return;
      eventAt = Infinity;
      core.emit('expire', { alreadyExpired });
    },
  });

  const aimAt = (next: Target): void => {
    // Each try at the same bad date makes a new error, so targets are compared as text.
    if (`${next}` === `${target}`) return;
    core.configure((now) => {
      target = next;
      eventAt = isNaN(+target) ? Infinity : +target;
      alreadyExpired = +target <= now;
    });
  };
  return [core.engine, aimAt];
}
