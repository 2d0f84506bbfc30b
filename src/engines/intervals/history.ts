import { pad } from '../../time/format.js';
import { DAY, HOUR, MINUTE } from '../../time/units.js';
import type { Run, Store } from '../core/run.js';
import type { Plan, Slot } from './plan.js';
import { endOf, slotAt, type Position } from './position.js';

/** The work that was finished on one day of the viewer's. */
export interface Day {
  /** As in `2027-04-15`. */
  readonly date: string;
  readonly rounds: number;
  readonly workMs: number;
}

/** What a history's store holds. Its times are by the device's clock, which all tabs share. */
interface History {
  days?: unknown;
  /** When a page last saw the run going. */
  seenAt?: number;
  /** When the last phase ended that was counted, so that no other tab counts it again. */
  countedAt?: number;
}

/** How often an open page notes that it has seen the run. */
export const SEEN_EVERY_MS = MINUTE;
const UNATTENDED_MS = HOUR;
/** The store is bounded by a count and not by age, since the device's date may be wrong. */
const MOST_DAYS = 400;

/**
 * When the viewer's day begins on the date of `time`, or `daysOn` days later. `dayStartsMs` is the
 * time of day at which it does, as wall time since midnight.
 */
export const dayStartAt = (time: number, dayStartsMs: number, daysOn = 0): number =>
  new Date(time).setHours(24 * daysOn, 0, 0, dayStartsMs);

/** The viewer's date at a time. Before `dayStartsMs`, it is still the day before. */
export function dateOf(time: number, dayStartsMs = 0): string {
  const date = new Date(time);
  // Noon of the day before, which no change of the clocks can move to another date.
  if (time < dayStartAt(time, dayStartsMs)) date.setHours(-12);
  return `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

/** Every stored day, oldest first. A damaged one is left out. */
function storedDays({ days }: History): Day[] {
  return (Array.isArray(days) ? (days as (Day | null)[]) : []).filter(
    (day): day is Day =>
      /^\d{4}-\d\d-\d\d$/.test(`${day?.date}`) &&
      [day?.rounds, day?.workMs].every((count) => Number.isSafeInteger(count) && count! >= 0),
  );
}

/** The days of the last year that have work, oldest first. */
export function readDays(store: Store | undefined, now: number): Day[] {
  const oldest = dateOf(now - 366 * DAY);
  return storedDays(store?.read() ?? {}).filter(({ date }) => date > oldest);
}

export const clearDays = (store: Store): void => store.write({ ...store.read(), days: [] });

/** The run's elapsed time at `seenAt`, or `banked` if that is later. */
function lastSeen({ seenAt = NaN }: History, run: Run, elapsed: number, deviceNow: number): number {
  // A time in the future was noted before the clock was set back.
  return seenAt <= deviceNow ? Math.max(run.banked, elapsed - deviceNow + seenAt) : run.banked;
}

/** The phase that a run was left in, if no page has seen it for an hour. */
export function findLeftIn(
  store: Store,
  plan: Plan,
  run: Run,
  elapsed: number,
  deviceNow: number,
): Slot | undefined {
  // `banked` is updated while a page has the run open. If it is under an hour old, there is no need
  // to read the store.
  if (elapsed - run.banked < UNATTENDED_MS) return;
  const seenMs = lastSeen(store.read() ?? {}, run, elapsed, deviceNow);
  return elapsed - seenMs < UNATTENDED_MS ? undefined : slotAt(plan, run, seenMs);
}

/**
 * Adds to the history each work phase that has ended since `seenAt`, and sets `seenAt` to now. A
 * skipped phase is never added, since `skip()` moves `banked` to its end.
 */
export function noteWork(
  store: Store,
  { plan, dayStartsMs }: { plan: Plan; dayStartsMs: number },
  run: Run,
  elapsed: number,
  { heldMs }: Position,
  now: number,
  deviceNow: number,
): void {
  const history: History = store.read() ?? {};
  const days = storedDays(history);
  const seenMs = lastSeen(history, run, elapsed, deviceNow);
  let { countedAt = NaN } = history;
  // A time in the future was noted before the clock was set back, and would hide a later phase.
  if (countedAt > deviceNow) countedAt = NaN;

  for (let slot = slotAt(plan, run, seenMs); ; slot = plan.at(endOf(slot))) {
    const { phase, startMs } = slot;
    const endMs = endOf(slot) + run.added;
    const agoMs = elapsed - endMs;
    if (agoMs < (heldMs ?? 0)) break;
    const isCounted = countedAt >= deviceNow - agoMs;
    if (phase.kind === 'work' && endMs > seenMs && !isCounted) {
      countedAt = deviceNow - agoMs;
      const date = dateOf(now - agoMs, dayStartsMs);
      const at = days.findIndex((day) => day.date === date);
      const [{ rounds = 0, workMs = 0 } = {}] = at < 0 ? [] : days.splice(at, 1);
      const changeMs = startMs === (run.mark ?? 0) ? run.added - (run.untimed ?? 0) : 0;
      days.push({
        date,
        rounds: rounds + +(phase === plan.lastWork),
        workMs: workMs + Math.round(phase.duration + changeMs),
      });
    }
    if (endOf(slot) >= plan.totalMs) break;
  }
  // If the run waits because nobody saw it for an hour, `seenAt` stays old. Other tabs that wake
  // then find the same wait.
  const wasLeft = heldMs !== undefined && elapsed - seenMs >= UNATTENDED_MS;
  days.sort((a, b) => (a.date < b.date ? -1 : 1));
  store.write({
    days: days.slice(-MOST_DAYS),
    countedAt,
    seenAt: wasLeft ? history.seenAt : deviceNow,
  });
}
