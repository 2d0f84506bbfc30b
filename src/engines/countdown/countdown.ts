import { readFlag } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Moment } from '../../time/parse-instant.js';
import { EventCursor, type CountdownEvents } from './events.js';
import { readCountdown, type CountdownOptions, type CountdownSettings } from './options.js';
import type { Engine, Reading } from '../core/engine.js';
import type { Run, TimerStatus } from '../core/run.js';
import { urgencyAt, type Urgency } from '../core/thresholds.js';
import {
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
  #options: CountdownOptions;
  #settings: CountdownSettings;
  #cursor?: EventCursor;
  /** The run has only now begun, so every event is ahead of it. */
  #fresh = true;
  /** A stored run had already gone round when it was taken up, which raises nothing. */
  #endedUnseen = false;
  #deadline?: Moment;
  /** When the countdown to `deadline` began, by the device's clock. */
  #begunAt = 0;
  /** When a repeat's `deadline` was picked as the next one. */
  #pickedAt = 0;

  constructor(options: CountdownOptions) {
    this.#clock = readClock(options.clock);
    this.#options = options;
    this.#settings = readCountdown(options);
    this.timer = new Timer(this.#clock, this);
    this.#adopt();
  }

  update(changes: CountdownOptions): void {
    const options = { ...this.#options, ...changes };
    const settings = readCountdown(options);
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
    const { display, waitMs } = settings;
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
      if (waitMs !== undefined) eventInMs = Math.min(eventInMs, leftMs + waitMs);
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
      if (!this.#endedUnseen) {
        // However many loops went by in a sleep, one expiry stands for them.
        this.#cursor.advance(settings, endedMs, 0);
        this.#cursor = new EventCursor(this.timer.core, leftMs, 'expired', false);
      }
      this.#endedUnseen = false;
      if (end) this.#aimAt(end, now, end.instant - totalMs);
      this.timer.edit({ banked: totalMs - leftMs, added: 0 });
    }
    this.#cursor.advance(settings, totalMs, settings.overtime ? leftMs : Math.max(0, leftMs));
    // A reload would otherwise find the old run, and take its visitor for one who was away.
    if (endedMs !== undefined && settings.waitMs) this.timer.supersede(run);
  }

  hasHalted(run: Run, elapsed: number, now: number): boolean {
    return this.#locate(run, elapsed, now).status !== 'running';
  }

  begin(restored: boolean): void {
    const now = this.#clock.now();
    this.#cursor = undefined;
    this.#fresh = !restored;
    this.#aimAt(this.#settings.repeat?.(now) ?? this.#settings.target, now);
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
    const { signature, repeat } = this.#settings;
    if (!this.#deadline) return command === 'start' && !signature;
    // A deadline cannot wait. It can only go back to how it was before a stop or added time.
    const untouched = run.status === 'running' && !run.added;
    return command === 'pause' || untouched || (!repeat && now >= this.#deadline.instant);
  }

  #adopt(): void {
    const { signature, target, waitMs, duration = 0 } = this.#settings;
    this.timer.adopt(
      signature,
      // A deadline is the same on every visit without being stored.
      target ? undefined : this.#options.store,
      !!target || readFlag(this.#options.autostart),
      // A visitor who comes back after the wait gets a whole run, not the middle of one.
      (run, elapsed) => !!waitMs && elapsed >= duration + run.added + waitMs,
    );
    // Reading now notes where the run began, so a later listener hears what it missed.
    this.timer.core.current();
  }

  #aimAt(deadline: Moment | undefined, now: number, from = now): void {
    this.#deadline = deadline;
    this.#pickedAt = now;
    this.#begunAt = from - this.#clock.offset;
  }

  #locate(run: Run, elapsed: number, now: number): Position {
    const { duration = 0, waitMs, repeat, overtime, from } = this.#settings;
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
      if (run.status === 'finished') now = run.since + offset;
      const instant = deadline.instant + run.added;
      end = run.added ? { ...deadline, instant, wall: deadline.wall + run.added } : deadline;
      totalMs = instant - Math.min(from ?? this.#begunAt + offset, instant);
      if (repeat && now >= instant) {
        endedMs = totalMs;
        end = repeat(Math.max(now, deadline.instant));
        totalMs = end.instant - instant;
      }
      leftMs = end.instant - now;
    } else if (waitMs !== undefined && run.status !== 'idle' && -leftMs >= waitMs) {
      endedMs = totalMs;
      leftMs = duration - ((-leftMs - waitMs) % (duration + waitMs));
      totalMs = duration;
    }
    const over = leftMs <= 0 && run.status !== 'idle' && !overtime;
    return { status: over ? 'finished' : run.status, totalMs, leftMs, end, endedMs };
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
