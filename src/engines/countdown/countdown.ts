import { isBlank, readFlag, type Maybe } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import type { Clock } from '../../clock/scheduler.js';
import { readDuration } from '../../time/parse-duration.js';
import { readInstant, type Moment } from '../../time/parse-instant.js';
import { readZone } from '../../time/zone.js';
import { EventCursor, type CountdownEvents } from './events.js';
import { readCountdown, type CountdownOptions, type CountdownSettings } from './options.js';
import { createFormatGuard } from '../core/display.js';
import type { Engine, Reading } from '../core/engine.js';
import { sortArgument } from '../core/goal.js';
import type { Goal, Run, TimerStatus } from '../core/run.js';
import { urgencyAt, type Urgency } from '../core/thresholds.js';
import {
  SLACK_MS,
  Timer,
  type Command,
  type TimerCommands,
  type TimerModel,
  type TimerSnapshot,
} from '../core/timer.js';

export interface CountdownSnapshot extends TimerSnapshot {
  readonly urgency: Urgency;
  /** The length of the run in ms, with any added time. */
  readonly duration: number;
  /** Milliseconds past zero, under the `overtime` option. */
  readonly overtime: number;
  /** The deadline in epoch ms, if it counts to a target. */
  readonly target: number | null;
}

export interface Countdown extends Engine<CountdownSnapshot, CountdownEvents>, TimerCommands {
  /** Changes the options given. Only a new target or duration begins a new run. */
  update(options: CountdownOptions): void;
}

/** Where a run stands. */
interface Position {
  status: TimerStatus;
  totalMs: number;
  /** Below zero once the end has passed. */
  leftMs: number;
  end?: Moment;
  /** The length of the loop or repeat before this one, if it has ended since the last settle. */
  endedMs?: number;
}

export function createCountdown(options: CountdownOptions = {}): Countdown {
  const model = new CountdownModel(options);
  return Object.assign(model.timer.engine, {
    update: (changes: CountdownOptions) => model.update(changes),
  });
}

class CountdownModel implements TimerModel<CountdownSnapshot> {
  readonly timer: Timer<CountdownSnapshot, CountdownEvents>;
  readonly #clock: Clock;
  readonly #guard = createFormatGuard();
  #options: CountdownOptions;
  #goal: Goal = {};
  #settings: CountdownSettings;
  #cursor?: EventCursor;
  /** The run began in this engine and not in the store, so all its events are still to come. */
  #fresh = true;
  /** A stored loop had already ended once when it was taken up. That end raises no event. */
  #endedUnseen = false;
  #deadline?: Moment;
  /** When the countdown to `deadline` began, by the device's clock. */
  #begunAt = 0;
  /** When a repeat's `deadline` was picked as the next one. */
  #pickedAt = 0;
  /** When `stop()` ended a countdown to `deadline`, by the device's clock. */
  #stoppedAt?: number;
  /** How long the next run of `restartAfter` had been due when that was first noticed. */
  #sleptMs?: number;

  constructor(options: CountdownOptions) {
    this.#clock = readClock(options.clock);
    this.#options = options;
    this.#settings = readCountdown(options, this.#guard, this.#goal);
    this.timer = new Timer(this.#clock, this);
    this.#adopt();
  }

  update(changes: CountdownOptions): void {
    const options = { ...this.#options, ...changes };
    const settings = readCountdown(options, this.#guard, this.#goal);
    this.#options = options;
    this.timer.core.configure(() => {
      this.#settings = settings;
      this.#adopt();
    });
  }

  read(run: Run, elapsed: number, now: number): Reading<CountdownSnapshot> {
    const settings = this.#settings;
    const position = this.#locate(run, elapsed, now);
    const { status, totalMs, leftMs, end } = position;
    const { display } = settings;
    const begun = status !== 'idle';
    if (begun) this.#cursor ??= this.#firstCursor(position);

    const remaining = Math.max(0, leftMs);
    const overtime = settings.overtime && begun ? Math.max(0, -leftMs) : 0;
    const isOver = settings.overtime && begun && leftMs <= 0;
    const shown = isOver ? display.elapsed(overtime) : display.left(remaining, end);
    const isAhead = isOver && Object.values(shown.parts).some(Boolean);
    const text = isAhead ? `+${shown.text}` : shown.text;
    const urgency = begun ? urgencyAt(leftMs, settings.urgency(totalMs)) : 'normal';
    const elapsedMs = Math.max(0, totalMs - remaining) + overtime;

    let eventInMs = Infinity;
    if (position.endedMs !== undefined) eventInMs = 0;
    else if (this.#cursor && run.status === 'running') {
      const nextMs = this.#cursor.next(settings, totalMs);
      // Milestones by time elapsed may lie past the end, which only overtime reaches.
      eventInMs = leftMs - (nextMs >= 0 || settings.overtime ? nextMs : -Infinity);
    }
    if (run.status !== 'paused') {
      eventInMs = Math.min(eventInMs, Math.max(0, -this.#overdueMs(run, elapsed, now)));
    }
    return {
      snapshot: {
        status,
        remaining,
        elapsed: elapsedMs,
        progress: totalMs ? Math.min(1, elapsedMs / totalMs) : +(begun && !remaining),
        parts: shown.parts,
        text,
        urgency,
        duration: totalMs,
        overtime,
        target: end?.instant ?? null,
      },
      key: `${status} ${text} ${urgency} ${totalMs} ${status === 'running' || elapsedMs}`,
      drawAt: status === 'running' ? now + shown.changesInMs : Infinity,
      eventAt: now + eventInMs,
    };
  }

  settle(run: Run, elapsed: number, now: number): void {
    if (run.status === 'idle') return;
    const settings = this.#settings;
    const position = this.#locate(run, elapsed, now);
    const { totalMs, leftMs, end, endedMs } = position;
    this.#cursor ??= this.#firstCursor(position);
    if (endedMs !== undefined) {
      if (run.status === 'finished') {
        // A stopped run has no expiry to raise, and its listeners need to hear that it runs again.
        this.timer.edit({ status: 'running' });
        this.timer.core.emit('start', { resumed: false });
        this.#cursor = new EventCursor(this.timer.core, totalMs, 'normal', false);
      } else if (!this.#endedUnseen) {
        // However many loops went by in a sleep, one expiry stands for them.
        this.#cursor.advance(settings, endedMs, 0);
        this.#cursor = new EventCursor(this.timer.core, leftMs, 'expired', false);
      }
      this.#endedUnseen = false;
      this.#sleptMs = undefined;
      if (end) this.#aimAt(end, now, end.instant - totalMs);
      this.timer.edit({ banked: totalMs - leftMs, added: 0 });
    }
    this.#cursor.advance(settings, totalMs, settings.overtime ? leftMs : Math.max(0, leftMs));
    // The new run is stored, or a reload would find the old one outdated and start yet another.
    if (endedMs !== undefined && settings.waitMs) this.timer.amend();
  }

  hasHalted(run: Run, elapsed: number, now: number): boolean {
    return this.#locate(run, elapsed, now).status !== 'running';
  }

  begin(restored: boolean, { length, target, begun }: Run): void {
    const now = this.#clock.now();
    if (length !== this.#goal.length || target !== this.#goal.target) {
      this.#goal = { length, target };
      this.#settings = readCountdown(this.#options, this.#guard, this.#goal);
    }
    this.#cursor = this.#stoppedAt = this.#sleptMs = undefined;
    this.#fresh = !restored;
    const { repeat, target: deadline } = this.#settings;
    // Progress toward a stored target counts from the `restart` that set it.
    const from = restored && begun && !repeat ? begun + this.#clock.offset : now;
    this.#aimAt(repeat?.(now) ?? deadline, now, from);
  }

  readGoal(value: unknown): Goal | undefined {
    const { locale, timeZone } = this.#options;
    const name = sortArgument(value, locale);
    return name === 'target'
      ? { target: readInstant(name, value, readZone(timeZone), undefined, locale).instant }
      : name && { length: readDuration(name, value, locale) };
  }

  locale(): Maybe<string> {
    return this.#options.locale;
  }

  /** A deadline that comes from the options is the same on every visit, so it is not stored. */
  stores({ target }: Run): boolean {
    return !this.#settings.target || target !== undefined;
  }

  retime(
    run: Run,
    { remaining, overtime }: CountdownSnapshot,
    to: (shownMs: number) => number,
  ): Partial<Run> {
    const leftMs = remaining - overtime;
    const wantedMs = this.#settings.overtime ? to(leftMs) : Math.max(0, to(leftMs));
    return { added: run.added + wantedMs - leftMs };
  }

  refuses(command: Command, run: Run, now: number): boolean {
    const { duration, repeat } = this.#settings;
    if (!this.#deadline) return command === 'start' && duration === undefined;
    // A deadline cannot wait. It can only go back to how it was before a stop or added time.
    const untouched = run.status === 'running' && !run.added;
    return command === 'pause' || untouched || (!repeat && now >= this.#deadline.instant);
  }

  #adopt(): void {
    const { store, target, autostart } = this.#options;
    this.timer.adopt(
      this.#settings.signature,
      store,
      !isBlank(target) || readFlag(autostart),
      // A visitor who comes back after the wait gets a whole run, not the middle of one.
      (run, elapsed) =>
        !!this.#settings.waitMs && this.#overdueMs(run, elapsed, this.#clock.now()) >= 0,
    );
    // Reading now notes where the run began, so a later listener hears what it missed.
    this.timer.core.current();
  }

  #aimAt(deadline: Moment | undefined, now: number, from = now): void {
    this.#deadline = deadline;
    this.#pickedAt = now;
    this.#begunAt = from - this.#clock.offset;
  }

  /** How long ago the next run of `loop` or `restartAfter` fell due. Below zero, it is to come. */
  #overdueMs({ status, added, since }: Run, elapsed: number, now: number): number {
    const { duration = 0, waitMs } = this.#settings;
    if (waitMs === undefined || status === 'idle') return -Infinity;
    if (status !== 'finished') return elapsed - duration - added - waitMs;
    // After `stop()` the wait counts from the stop. A loop has no wait, and stays stopped.
    return waitMs ? now - this.#clock.offset - since - waitMs : -Infinity;
  }

  #locate(run: Run, elapsed: number, now: number): Position {
    const overdueMs = this.#overdueMs(run, elapsed, now);
    let { status } = run;
    const { duration = 0, waitMs = 0, repeat, overtime, from } = this.#settings;
    let totalMs = duration + run.added;
    let leftMs = totalMs - elapsed;
    let end: Moment | undefined;
    let endedMs: number | undefined;

    if (this.#deadline && repeat && now < this.#pickedAt) {
      // The clock was corrected backward, perhaps to before an earlier occurrence.
      const next = repeat((this.#pickedAt = now));
      if (next.instant < this.#deadline.instant) this.#aimAt(next, now);
    }
    const deadline = this.#deadline;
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
      // Someone who slept through the end of the wait gets a whole run, as they would on a reload.
      this.#sleptMs ??= waitMs && overdueMs > SLACK_MS && this.timer.isWatched ? overdueMs : 0;
      endedMs = totalMs;
      leftMs = duration - ((overdueMs - this.#sleptMs) % (duration + waitMs));
      totalMs = duration;
      if (status === 'finished') status = 'running';
    }
    if (leftMs <= 0 && status !== 'idle' && !overtime) status = 'finished';
    return { status, totalMs, leftMs, end, endedMs };
  }

  #firstCursor({ totalMs, leftMs, end, endedMs }: Position): EventCursor {
    const fromStart = this.#fresh && !end;
    this.#endedUnseen = !fromStart && endedMs !== undefined;
    // A duration of 0 still has its expiry ahead.
    const seenMs = fromStart ? totalMs || 1 : leftMs;
    const urgency = urgencyAt(seenMs, this.#settings.urgency(totalMs));
    return new EventCursor(this.timer.core, seenMs, urgency, seenMs <= 0);
  }
}
