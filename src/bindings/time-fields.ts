import type { TimerSnapshot } from '../engines/core/timer.js';
import { SECOND, UNIT_MS, type FixedUnit } from '../time/units.js';

/** What a timer's hook gives beside the snapshot, under the names that other hooks use. */
export interface TimeFields {
  /** The same as `parts.days`. */
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  /** The time shown, in whole seconds. */
  readonly totalSeconds: number;
  readonly isRunning: boolean;
  readonly isPaused: boolean;
  readonly isFinished: boolean;
}

/** The event types that every timer has. */
export const TIMER_EVENTS = ['start', 'pause', 'stop', 'reset'];

export function withTimeFields<Snapshot extends TimerSnapshot>(
  snapshot: Snapshot & { overtime?: number },
): Snapshot & TimeFields {
  const { parts, status, remaining, overtime, elapsed } = snapshot;
  const { years, months, days, hours, minutes, seconds } = parts;
  const shownMs = Object.entries(UNIT_MS).reduce(
    (sum, [unit, ms]) => sum + parts[unit as FixedUnit] * ms,
    0,
  );
  const exactSeconds = Math.ceil(remaining / SECOND) || Math.floor((overtime || elapsed) / SECOND);
  return {
    ...snapshot,
    days,
    hours,
    minutes,
    seconds,
    // Years and months have no fixed length, so parts that include them cannot be added up.
    totalSeconds: years || months ? exactSeconds : Math.floor(shownMs / SECOND),
    isRunning: status === 'running',
    isPaused: status === 'paused',
    isFinished: status === 'finished',
  };
}
