import { isBlank, type Maybe } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import type { Clock } from '../../clock/scheduler.js';
import { readDuration } from '../../time/parse-duration.js';
import { readInstant } from '../../time/parse-instant.js';
import { readZone } from '../../time/zone.js';
import { EventCursor, type CountdownEvents } from './events.js';
import { readCountdown, type CountdownOptions, type CountdownSettings } from './options.js';
import { Locator, type Position } from './position.js';
import { termsOf } from '../core/decisions.js';
import { createFormatGuard } from '../core/display.js';
import type { Engine, Reading } from '../core/engine.js';
import { sortArgument } from '../core/goal.js';
import type { Goal, Run } from '../core/run.js';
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
  /** The deadline in epoch ms if it counts to a target, or the date of `since`. */
  readonly target: number | null;
}

export interface Countdown extends Engine<CountdownSnapshot, CountdownEvents>, TimerCommands {
  /** Changes the options given. Only a new target, `since` or duration begins a new run. */
  update(options: CountdownOptions): void;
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
  /** The run came from the store already past the end of a loop, so that end raises no `expire`. */
  #endedUnseen = false;
  readonly #locator: Locator;

  constructor(options: CountdownOptions) {
    this.#clock = readClock(options.clock);
    this.#options = options;
    this.#settings = readCountdown(options, this.#guard, this.#goal);
    this.#locator = new Locator(this.#clock, () => {
      const { isConnected, terms } = this.timer.shared;
      return isConnected || !!terms.store;
    });
    this.timer = new Timer(this.#clock, this);
    this.#adopt(this.#clock.now());
  }

  update(changes: CountdownOptions): void {
    const options = { ...this.#options, ...changes };
    const settings = readCountdown(options, this.#guard, this.#goal);
    this.#options = options;
    this.timer.core.configure((now) => {
      this.#settings = settings;
      this.#adopt(now);
    });
  }

  read(run: Run, elapsed: number, now: number): Reading<CountdownSnapshot> {
    const settings = this.#settings;
    const position = this.#locator.locate(settings, run, elapsed, now);
    const { status, totalMs, leftMs, end } = position;
    const { display, countsUp } = settings;
    const begun = status !== 'idle';
    if (begun) this.#cursor ??= this.#firstCursor(position);

    const remaining = countsUp ? 0 : Math.max(0, leftMs);
    const overtime = settings.overtime && begun ? Math.max(0, -leftMs) : 0;
    const isOver = countsUp || (settings.overtime && begun && leftMs <= 0);
    const shown = isOver ? display.elapsed(overtime, end) : display.left(remaining, end);
    const hasSign = isOver && !countsUp && Object.values(shown.parts).some(Boolean);
    const text = hasSign ? `+${shown.text}` : shown.text;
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
      eventInMs = Math.min(
        eventInMs,
        Math.max(0, -this.#locator.overdueMs(settings, run, elapsed, now)),
      );
    }
    return {
      snapshot: {
        status,
        remaining,
        elapsed: elapsedMs,
        progress: totalMs ? Math.min(1, elapsedMs / totalMs) : +(begun && !remaining && !countsUp),
        parts: shown.parts,
        text,
        urgency,
        duration: totalMs,
        overtime: countsUp ? 0 : overtime,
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
    const position = this.#locator.locate(settings, run, elapsed, now);
    const { totalMs, leftMs, end, endedMs } = position;
    this.#cursor ??= this.#firstCursor(position);
    if (endedMs !== undefined) {
      if (run.status === 'finished') {
        // `restartAfter` is restarting a run that was stopped. That raises `start`, and no
        // `expire`.
        this.timer.live.edit({ status: 'running' });
        this.timer.core.emit('start', { resumed: false });
        this.#cursor = new EventCursor(this.timer.core, totalMs, 'normal', false);
      } else if (!this.#endedUnseen) {
        // Raise the rest of the ended loop's events. If a sleep covered several loops, they are
        // raised once.
        this.#cursor.advance(settings, endedMs, 0);
        this.#cursor = new EventCursor(this.timer.core, leftMs, 'expired', false);
      }
      this.#endedUnseen = false;
      this.#locator.aimAt(end, now, end && end.instant - totalMs);
      this.timer.live.edit({ banked: totalMs - leftMs, added: 0 });
    }
    this.#cursor.advance(settings, totalMs, settings.overtime ? leftMs : Math.max(0, leftMs));
    // Store the run that `restartAfter` began. Otherwise a reload would find the old one, and begin
    // another.
    if (endedMs !== undefined && settings.waitMs) this.timer.shared.amend();
    else if (!end && leftMs <= 0 && run.status === 'running' && run.banked < totalMs) {
      // The end is stored too, so that a reload with the clock set back does not undo it.
      this.timer.live.edit({});
      this.timer.shared.amend();
    }
  }

  hasHalted(run: Run, elapsed: number, now: number): boolean {
    return this.#locator.locate(this.#settings, run, elapsed, now).status !== 'running';
  }

  begin(restored: boolean, { length, target, begun }: Run): void {
    const now = this.#clock.now();
    if (length !== this.#goal.length || target !== this.#goal.target) {
      this.#goal = { length, target };
      this.#settings = readCountdown(this.#options, this.#guard, this.#goal);
    }
    this.#cursor = undefined;
    this.#fresh = !restored;
    const { repeat, target: deadline } = this.#settings;
    // Progress toward a stored target counts from the `restart` that set it.
    const from = restored && begun && !repeat ? begun + this.#clock.offset : now;
    this.#locator.aimAt(repeat?.(now) ?? deadline, now, from);
  }

  readGoal(value: unknown, warn: (message: string) => void): Goal | undefined {
    const { locale, timeZone } = this.#options;
    const name = sortArgument(value, locale, warn);
    return name === 'target'
      ? { target: readInstant(name, value, readZone(timeZone), undefined, locale).instant }
      : name && { length: readDuration(name, value, locale) };
  }

  locale(): Maybe<string> {
    return this.#options.locale;
  }

  /** A deadline that comes from the options is the same on every visit, so it is not stored. */
  toStored(run: Run): Run | undefined {
    return !this.#settings.target || run.target !== undefined ? run : undefined;
  }

  retime(
    run: Run,
    { remaining, overtime, elapsed }: CountdownSnapshot,
    to: (shownMs: number) => number,
  ): Partial<Run> {
    if (this.#settings.countsUp) return { added: run.added + elapsed - Math.max(0, to(elapsed)) };
    const leftMs = remaining - overtime;
    const wantedMs = this.#settings.overtime ? to(leftMs) : Math.max(0, to(leftMs));
    return { added: run.added + wantedMs - leftMs };
  }

  refuses(command: Command, run: Run, now: number): boolean {
    const { duration, repeat, countsUp } = this.#settings;
    const { deadline } = this.#locator;
    if (!deadline) return command === 'start' && duration === undefined;
    // A countdown to a deadline cannot pause. `start` and `reset` only undo a `stop()` or added
    // time, so they are refused if there was none, or if the deadline has passed for good.
    const untouched = run.status === 'running' && !run.added;
    return command === 'pause' || untouched || (!repeat && !countsUp && now >= deadline.instant);
  }

  #adopt(now: number): void {
    const { store, target, since, autostart } = this.#options;
    this.timer.shared.adopt(
      termsOf(this.#settings.signature, {
        store,
        autostart: !isBlank(target) || !isBlank(since) || autostart,
      }),
      now,
      // A stored run whose `restartAfter` wait is over gives way to a new one, which begins now.
      (run, elapsed) =>
        !!this.#settings.waitMs && this.#locator.overdueMs(this.#settings, run, elapsed, now) >= 0,
    );
    // The first reading creates `#cursor`, so a listener that is added later gets the events from
    // now on.
    this.timer.core.current();
  }

  #firstCursor({ totalMs, leftMs, end, endedMs }: Position): EventCursor {
    const fromStart = this.#fresh && !end;
    this.#endedUnseen = !fromStart && endedMs !== undefined;
    // A duration of 0 counts as having 1 ms left, so that it still raises `expire`.
    const seenMs = fromStart ? totalMs || 1 : leftMs;
    const urgency = urgencyAt(seenMs, this.#settings.urgency(totalMs));
    return new EventCursor(this.timer.core, seenMs, urgency, urgency === 'expired');
  }
}
