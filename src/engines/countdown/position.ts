import type { Clock } from '../../clock/scheduler.js';
import type { ZonedTime } from '../../time/parse-instant.js';
import { SLACK_MS, type Run, type TimerStatus } from '../core/run.js';
import type { CountdownSettings } from './options.js';

/** Where a run stands. */
export interface Position {
  status: TimerStatus;
  totalMs: number;
  /** Below zero once the end has passed. */
  leftMs: number;
  end?: ZonedTime;
  /**
   * Set when a loop or repeat has ended since the last `settle`. It is the length of the one that
   * ended.
   */
  endedMs?: number;
}

/** Works out where one run stands, with its deadline, its repeats and its loops. */
export class Locator {
  readonly #clock: Clock;
  readonly #isWatched: () => boolean;
  deadline?: ZonedTime;
  /** When the countdown to `deadline` began, by the device's clock. */
  #begunAt = 0;
  /** When a repeat's `deadline` was picked as the next one. */
  #pickedAt = 0;
  /** When `stop()` ended a countdown to `deadline`, by the device's clock. */
  #stoppedAt?: number;
  /**
   * How far past the end of the `restartAfter` wait the device slept. The next run begins that much
   * later.
   */
  #sleptMs?: number;

  constructor(clock: Clock, isWatched: () => boolean) {
    this.#clock = clock;
    this.#isWatched = isWatched;
  }

  /** Begins a run, a loop or a repeat. Progress toward a `deadline` counts from `from`. */
  aimAt(deadline: ZonedTime | undefined, now: number, from = now): void {
    this.deadline = deadline;
    this.#pickedAt = now;
    this.#begunAt = from - this.#clock.offset;
    this.#stoppedAt = this.#sleptMs = undefined;
  }

  /** How long ago the next run of `loop` or `restartAfter` fell due. Below zero, it is to come. */
  overdueMs(
    settings: CountdownSettings,
    { status, added, since }: Run,
    elapsed: number,
    now: number,
  ): number {
    const { duration = 0, waitMs } = settings;
    if (waitMs === undefined || status === 'idle') return -Infinity;
    if (status !== 'finished') return elapsed - duration - added - waitMs;
    // After `stop()` the wait counts from the stop. A loop has no wait, and stays stopped.
    return waitMs ? now - this.#clock.offset - since - waitMs : -Infinity;
  }

  locate(settings: CountdownSettings, run: Run, elapsed: number, now: number): Position {
    const overdueMs = this.overdueMs(settings, run, elapsed, now);
    let { status } = run;
    const { duration = 0, waitMs = 0, repeat, overtime, from } = settings;
    let totalMs = duration + run.added;
    let leftMs = totalMs - elapsed;
    let end: ZonedTime | undefined;
    let endedMs: number | undefined;

    if (this.deadline && repeat && now < this.#pickedAt) {
      // The clock was corrected backward, perhaps to before an earlier occurrence.
      const next = repeat((this.#pickedAt = now));
      if (next.instant < this.deadline.instant) this.aimAt(next, now);
    }
    const deadline = this.deadline;
    if (deadline) {
      const { offset } = this.#clock;
      if (run.status === 'finished') now = (this.#stoppedAt ??= run.since) + offset;
      const instant = deadline.instant + run.added;
      end = run.added ? { ...deadline, instant, wall: deadline.wall + run.added } : deadline;
      totalMs = instant - Math.min(from ?? this.#begunAt + offset, instant);
      if (repeat && now >= instant) {
        endedMs = totalMs;
        end = repeat(Math.max(now, deadline.instant));
        totalMs = end.instant - instant;
      }
      leftMs = end.instant - now;
    } else if (overdueMs >= 0) {
      // If the device slept past the end of the `restartAfter` wait, the next run begins on waking,
      // and not partway through. A reload does the same.
      this.#sleptMs ??= waitMs && overdueMs > SLACK_MS && this.#isWatched() ? overdueMs : 0;
      endedMs = totalMs;
      leftMs = duration - ((overdueMs - this.#sleptMs) % (duration + waitMs));
      totalMs = duration;
      if (status === 'finished') status = 'running';
    }
    if (leftMs <= 0 && status !== 'idle' && !overtime) status = 'finished';
    return { status, totalMs, leftMs, end, endedMs };
  }
}
