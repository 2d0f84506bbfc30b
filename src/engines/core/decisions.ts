// What a timer does about new options, and about a run that another tab has stored. Each decision
// is a pure function, and `shared-run.ts` acts on its outcome.
import { readFlag } from '../../base/options.js';
import { elapsedOf, isAt, SLACK_MS, type Run, type Store, type TimerStatus } from './run.js';
import type { TimerOptions } from './timer-types.js';

/** The options that say which run a timer is on. */
export interface Terms {
  /** What is being timed. A stored run with another signature is some other timer's. */
  signature: string;
  store?: Store;
  autostart?: boolean;
}

export const termsOf = (signature: string, { store, autostart }: TimerOptions): Terms => ({
  signature,
  store: store ?? undefined,
  autostart: readFlag(autostart),
});

export type Adoption =
  /** Nothing has changed that bears on the run. */
  | 'keep'
  /** The timer has gained a store with no run in it, or has lost its store. Its run carries on. */
  | 'move'
  /** The stored run takes over. */
  | 'restore'
  /** `autostart` was turned on while the timer was idle. A length from `reset(x)` is kept. */
  | 'start'
  /**
   * The target, length or key has changed, and the store has no run for it, so a new one begins.
   */
  | 'begin';

export function decideAdoption(
  before: Terms,
  after: Terms,
  status: TimerStatus,
  stored: Run | undefined,
): Adoption {
  const hasMoved =
    (before.store?.storageKey ?? before.store) !== (after.store?.storageKey ?? after.store);
  // Going from one key to another changes runs. Getting a key for the first time does not.
  if (before.signature !== after.signature || (hasMoved && before.store && after.store)) {
    return stored ? 'restore' : 'begin';
  }
  const isTurnedOn = after.autostart && !before.autostart && status === 'idle';
  // The stored run wins over `autostart` here, even if it is idle, since someone reset it on
  // purpose.
  if (hasMoved) return stored ? 'restore' : isTurnedOn ? 'start' : 'move';
  if (!isTurnedOn) return 'keep';
  return stored && stored.status !== 'idle' ? 'restore' : 'start';
}

export type News =
  /** Another run, which has only just begun, so all its events are still to come here too. */
  | 'new-run'
  /** Another run, which began a while ago. */
  | 'older-run'
  /** This run, with the same status and time. The other tab has stored its progress, or a lap. */
  | 'same-time'
  /** This run, stored by a tab that has seen the clock set back before this tab has. */
  | 'set-back'
  /** This run, changed by a command or by a wait between phases. */
  | 'changed';

export function decideNews(own: Run, stored: Run, deviceNow: number): News {
  const { begun = 0, length, target, status, since, banked } = stored;
  // Two timers can each begin a run in one millisecond, so `begun` alone does not tell runs apart.
  if (begun !== (own.begun ?? 0) || length !== own.length || target !== own.target) {
    return deviceNow - begun > SLACK_MS ? 'older-run' : 'new-run';
  }
  const elapsed = elapsedOf(own, deviceNow);
  if (status !== own.status) return 'changed';
  if (isAt(stored, elapsed - own.added, deviceNow)) return 'same-time';
  // The stored elapsed time is the present one, yet `since` says that it was written a while ago.
  // So the other tab is going by an earlier time of day.
  const isShifted = deviceNow - since > SLACK_MS && Math.abs(banked - elapsed) < SLACK_MS / 2;
  return status === 'running' && isShifted ? 'set-back' : 'changed';
}

/**
 * Which event to raise here, after a command in another tab changed the status from `was` to
 * `status`.
 */
export function decideEvent(
  was: TimerStatus,
  status: TimerStatus,
  stored: Run,
  isOtherRun: boolean,
): 'start' | 'pause' | 'reset' | 'stop' | undefined {
  if (status === 'running') return isOtherRun || was !== status ? 'start' : undefined;
  // For a wait between phases, the model raises `pause` itself.
  if (status === was || stored.heldAt !== undefined) return;
  if (status !== 'finished') return status === 'idle' ? 'reset' : 'pause';
  // A run that reached its end by itself raises `expire`, which is the model's to raise.
  return stored.status === 'finished' ? 'stop' : undefined;
}
