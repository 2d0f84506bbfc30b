import type { Undo } from '../../base/listeners.js';
import type { Clock } from '../../clock/scheduler.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { EngineCore, type Engine, type Model, type Reading } from './engine.js';
import { readGoalArguments } from './goal.js';
import { LiveRun } from './live-run.js';
import type { Run } from './run.js';
import { SharedRun } from './shared-run.js';
import type { TimerCommands, TimerEvents, TimerModel, TimerSnapshot } from './timer-types.js';

export type * from './timer-types.js';

/** The commands that countdowns, stopwatches and intervals share. */
export class Timer<
  Snapshot extends TimerSnapshot,
  Events extends TimerEvents,
> implements Model<Snapshot> {
  readonly punctual = true;
  readonly core: EngineCore<Snapshot, Events>;
  readonly engine: Engine<Snapshot, Events> & TimerCommands;
  readonly live: LiveRun;
  readonly shared: SharedRun;
  readonly #clock: Clock;
  readonly #model: TimerModel<Snapshot>;

  constructor(clock: Clock, model: TimerModel<Snapshot>) {
    this.#clock = clock;
    this.#model = model;
    this.core = new EngineCore(clock, this);
    // Store the run after the clock is set back, since a tab that was asleep or opens later cannot
    // see that it was.
    this.live = new LiveRun(clock, model, (corrected) => this.shared.amend(corrected));
    this.shared = new SharedRun(this.live, this.core, model);
    this.engine = Object.assign(this.core.engine, {
      start: () => this.#go(/idle|paused|finished/),
      pause: () => this.#pause(),
      resume: () => this.#go(/paused/),
      toggle: () => this.#pause() || this.engine.start(),
      stop: () => this.#stop(),
      reset: (...values: unknown[]) => this.#reset(readGoalArguments(values, model)),
      restart: (...values: unknown[]) => this.#go(/./, true, readGoalArguments(values, model)),
      addTime: (time) => this.#retime(time, (shownMs, ms) => shownMs + ms),
      subtractTime: (time) => this.#retime(time, (shownMs, ms) => shownMs - ms),
      setTime: (time) => this.#retime(time, (_, ms) => ms),
    } satisfies TimerCommands);
  }

  read(now: number): Reading<Snapshot> {
    const { live } = this;
    const elapsed = live.elapsedAt(now);
    const reading = this.#model.read(live.run, elapsed, now);
    if (live.owesStart) reading.eventAt = now;
    return reading;
  }

  settle(now: number): void {
    const { live } = this;
    const elapsed = live.elapsedAt(now);
    if (live.owesStart && !this.#model.hasHalted?.(live.run, elapsed, now)) {
      this.#emit('start', { resumed: false });
    }
    live.owesStart = false;
    this.#model.settle(live.run, elapsed, now);
  }

  refresh(): void {
    if (this.shared.terms.store) this.shared.catchUp(this.#clock.now());
  }

  connect(): Undo {
    this.refresh();
    this.shared.watch(true);
    return () => this.shared.watch(false);
  }

  /** A command: `apply` gets the exact state, and the run is stored if it gives `true`. */
  command(apply: (snapshot: Snapshot, run: Run, now: number) => boolean): boolean {
    const { live, shared } = this;
    // Another tab's command may not have been heard yet, and this one comes after it.
    shared.follow();
    return this.core.change((now) => {
      const { snapshot } = this.read(now);
      // Any command clears `heldAt`, which ends the alarm between phases. That goes for one that
      // does not apply too, such as `pause()` on a timer that is already waiting.
      const answersWait = live.run.heldAt !== undefined;
      if (answersWait) live.edit({ heldAt: undefined });
      const done = apply(snapshot, live.run, now);
      if (done || answersWait) shared.save();
      return done;
    });
  }

  #emit<Type extends keyof TimerEvents>(type: Type, extra: TimerEvents[Type]): void {
    this.core.emit(type, extra as Events[Type]);
  }

  /** Makes the timer run, if its status matches `statuses`. `afresh` begins a new run. */
  #go(statuses: RegExp, afresh = false, goal?: Partial<Run>): boolean {
    return this.command(({ status }, run, now) => {
      if (!goal && (!statuses.test(status) || this.#model.refuses?.('start', run, now))) {
        return false;
      }
      // An idle run keeps any time that was set on it.
      if (afresh || status === 'finished') this.live.begin('running', goal);
      else this.live.edit({ status: 'running' });
      this.#emit('start', { resumed: !afresh && status === 'paused' });
      return true;
    });
  }

  #pause(): boolean {
    return this.command(({ status }, run, now) => {
      if (status !== 'running' || this.#model.refuses?.('pause', run, now)) return false;
      this.live.edit({ status: 'paused' });
      this.#emit('pause', {});
      return true;
    });
  }

  #stop(): boolean {
    return this.command(({ status }) => {
      if (status === 'idle' || status === 'finished') return false;
      this.live.edit({ status: 'finished' });
      this.#emit('stop', {});
      return true;
    });
  }

  #reset(goal?: Partial<Run>): boolean {
    return this.command(({ status }, run, now) => {
      const untouched = status === 'idle' && !run.added && !run.banked;
      if (!goal && (untouched || this.#model.refuses?.('reset', run, now))) return false;
      this.live.begin('idle', goal);
      // A countdown to a target cannot pause, so it cannot wait at its start either.
      if (this.#model.refuses?.('pause', this.live.run, now)) this.live.edit({ status: 'running' });
      this.#emit('reset', {});
      return true;
    });
  }

  #retime(time: DurationInput, to: (shownMs: number, ms: number) => number): boolean {
    const ms = readDuration('time', time, this.#model.locale?.());
    return this.command((snapshot) => {
      if (snapshot.status === 'finished' || !this.shared.hasTime()) return false;
      this.live.edit({});
      this.live.edit(this.#model.retime(this.live.run, snapshot, (shownMs) => to(shownMs, ms)));
      return true;
    });
  }
}
