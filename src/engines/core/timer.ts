import type { Flag, Maybe } from '../../base/options.js';
import type { Undo } from '../../base/listeners.js';
import type { ClockInput } from '../../clock/read-clock.js';
import type { Clock } from '../../clock/scheduler.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import type { Parts } from '../../time/units.js';
import { EngineCore, type Engine, type Model, type Reading } from './engine.js';
import { IDLE, loadRun, type Run, type Store, type TimerStatus } from './run.js';

export interface TimerSnapshot {
  readonly status: TimerStatus;
  /** Milliseconds, never below 0. */
  readonly remaining: number;
  /** Milliseconds. */
  readonly elapsed: number;
  /** From 0 to 1. */
  readonly progress: number;
  /** The time shown, by unit. */
  readonly parts: Parts;
  /** The time shown, formatted. */
  readonly text: string;
}

export interface TimerEvents {
  start: { resumed: boolean };
  pause: object;
  stop: object;
  reset: object;
}

export interface TimerOptions {
  /** A clock, or a function that gives the time. It is read once. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
  /** Starts a new run at once. */
  autostart?: Flag;
  /** Keeps the run between visits and tabs: `persisted('key')`. */
  store?: Maybe<Store>;
}

/** Each command gives `false`, and does nothing, when it does not apply. */
export interface TimerCommands {
  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  start(): boolean;
  pause(): boolean;
  resume(): boolean;
  toggle(): boolean;
  /** Ends the run here, with no expiry. */
  stop(): boolean;
  reset(): boolean;
  restart(): boolean;
  /** Adds to the time shown. */
  addTime(time: DurationInput): boolean;
  subtractTime(time: DurationInput): boolean;
  /** Sets the time shown. */
  setTime(time: DurationInput): boolean;
}

export type Command = 'start' | 'pause' | 'reset';

/** What makes one kind of timer. `elapsed` is the run's, before any end or loop is applied. */
export interface TimerModel<Snapshot> {
  read(run: Run, elapsed: number, now: number): Reading<Snapshot>;
  settle(run: Run, elapsed: number, now: number): void;
  /** A run begins, or one `restored` from the store takes over: forget what has been raised. */
  begin(restored: boolean): void;
  /** The fields of the run to change so that the time shown becomes `to(shown)`, or its bound. */
  retime(run: Run, snapshot: Snapshot, to: (shownMs: number) => number): Partial<Run>;
  /** Whether a run that is `running` has come to a halt by itself. */
  hasHalted?(run: Run, elapsed: number, now: number): boolean;
  /** Vetoes a command that the status alone would allow. */
  refuses?(command: Command, run: Run, now: number): boolean;
}

/** The run, the commands and the storing that countdowns, stopwatches and intervals share. */
export class Timer<
  Snapshot extends TimerSnapshot,
  Events extends TimerEvents,
> implements Model<Snapshot> {
  readonly punctual = true;
  readonly core: EngineCore<Snapshot, Events>;
  readonly engine: Engine<Snapshot, Events> & TimerCommands;
  readonly #clock: Clock;
  readonly #model: TimerModel<Snapshot>;
  #run = IDLE;
  #signature = '';
  #store?: Store;
  #storedJson?: string;
  #autostarts = false;
  #startUntold = false;
  #connected = false;
  #unwatch?: Undo;
  /** How much of the clock's `setBack` the run allows for. */
  #setBack = 0;
  /** The time of the command in hand, so that its steps agree to the millisecond. */
  #time = 0;

  constructor(clock: Clock, model: TimerModel<Snapshot>) {
    this.#clock = clock;
    this.#model = model;
    this.core = new EngineCore(clock, this);
    this.engine = Object.assign(this.core.engine, {
      start: () => this.#go(/idle|paused|finished/),
      pause: () => this.#pause(),
      resume: () => this.#go(/paused/),
      toggle: () => this.#pause() || this.engine.start(),
      stop: () => this.#stop(),
      reset: () => this.#reset(),
      restart: () => this.#go(/./, true),
      addTime: (time) => this.#retime(time, (shownMs, ms) => shownMs + ms),
      subtractTime: (time) => this.#retime(time, (shownMs, ms) => shownMs - ms),
      setTime: (time) => this.#retime(time, (_, ms) => ms),
    } satisfies TimerCommands);
  }

  read(now: number): Reading<Snapshot> {
    const elapsed = this.#elapsedAt(now);
    const reading = this.#model.read(this.#run, elapsed, now);
    if (this.#startUntold) reading.eventAt = now;
    return reading;
  }

  settle(now: number): void {
    const elapsed = this.#elapsedAt(now);
    if (this.#startUntold && !this.#model.hasHalted?.(this.#run, elapsed, now)) {
      this.#emit('start', { resumed: false });
    }
    this.#startUntold = false;
    this.#model.settle(this.#run, elapsed, now);
  }

  connect(): Undo {
    // Another tab may have moved on while nobody was listening.
    const stored = this.#changedInStore();
    if (stored) {
      this.#replace(stored, true);
      this.core.forget();
    }
    this.#watch(true);
    return () => this.#watch(false);
  }

  /** Changes fields of the run. Time elapsed so far is banked first. */
  edit(fields: Partial<Run>): void {
    const banked = this.#elapsedAt(this.#time);
    this.#run = { ...this.#run, banked, since: this.#time - this.#clock.offset, ...fields };
  }

  /** A command: `apply` gets the exact state, and the run is stored if it gives `true`. */
  command(apply: (snapshot: Snapshot, run: Run, now: number) => boolean): boolean {
    return this.core.change((now) => {
      const done = apply(this.read(now).snapshot, this.#run, now);
      if (done) this.#save();
      return done;
    });
  }

  /** Stores the run in place of `previous`, unless another tab has got there first. */
  supersede(previous: Run): void {
    const stored = loadRun(this.#store, this.#signature);
    if (JSON.stringify(stored) === JSON.stringify(previous)) this.#save();
  }

  /**
   * Says what is being timed, before the first reading or inside `configure`. A new signature or
   * store begins a new run, or takes up the stored one unless it is `outdated`. The same ones leave
   * the run alone.
   */
  adopt(
    signature: string,
    store: Maybe<Store>,
    autostart: boolean,
    outdated?: (run: Run, elapsed: number) => boolean,
  ): void {
    this.#time = this.#clock.now();
    const moved = (store ?? undefined) !== this.#store;
    // Another key is another run. A first key takes the run that is under way.
    const isNew = signature !== this.#signature || (moved && !!this.#store && !!store);
    const wanted = autostart && !this.#autostarts && this.#run.status === 'idle';
    this.#autostarts = autostart;
    if (!isNew && !moved && !wanted) return;

    this.#signature = signature;
    this.#store = store ?? undefined;
    this.#watch(this.#connected);
    // Whatever this store holds is news, even if the last one held the same.
    this.#storedJson = undefined;
    const stored = this.#changedInStore();
    const usable = stored && (stored.status !== 'idle' || !autostart);
    if (usable) this.#replace(stored, stored.status !== 'idle');
    if (usable && !outdated?.(this.#run, this.#elapsedAt(this.#time))) return;

    if (isNew || wanted || usable) {
      this.#begin(autostart && signature ? 'running' : 'idle');
      this.#startUntold = this.#run.status === 'running';
    }
    if (this.#run.status !== 'idle') this.#save();
  }

  #emit<Type extends keyof TimerEvents>(type: Type, extra: TimerEvents[Type]): void {
    this.core.emit(type, extra as Events[Type]);
  }

  #elapsedAt(now: number): number {
    const { offset, setBack = 0 } = this.#clock;
    const deviceNow = (this.#time = now) - offset;
    const { status, banked, since } = this.#run;
    // The system clock was set back. A length of time is no longer for that.
    const lostMs = Math.max(setBack - this.#setBack, since - deviceNow);
    this.#setBack = setBack;
    if (status !== 'running') return banked;
    if (lostMs > 0) this.#run = { ...this.#run, since: since - lostMs };
    return banked + deviceNow - this.#run.since;
  }

  #replace(run: Run, restored = false): void {
    this.#run = run;
    this.#setBack = this.#clock.setBack ?? 0;
    this.#startUntold = false;
    this.#model.begin(restored);
  }

  #begin(status: TimerStatus): void {
    const since = this.#time - this.#clock.offset;
    this.#replace({ status, banked: 0, since, added: 0, begun: since });
  }

  #save(): void {
    if (!this.#store) return;
    this.#storedJson = JSON.stringify(this.#run);
    this.#store.write({ of: this.#signature, run: this.#run });
  }

  #changedInStore(): Run | undefined {
    if (!this.#store) return;
    const stored = loadRun(this.#store, this.#signature);
    const known = this.#storedJson;
    this.#storedJson = JSON.stringify(stored);
    return this.#storedJson === known ? undefined : stored;
  }

  #watch(on: boolean): void {
    this.#unwatch?.();
    this.#connected = on;
    this.#unwatch = on ? this.#store?.watch(() => this.#follow()) : undefined;
  }

  #follow(): void {
    const stored = this.#changedInStore();
    if (!stored) return;
    this.core.change((now) => {
      const was = this.read(now).snapshot.status;
      // A command on the same run leaves what has been raised as it is.
      if (stored.begun === this.#run.begun) this.#run = stored;
      else this.#replace(stored, true);
      const { status } = this.read(now).snapshot;
      if (status === was) return true;
      if (status === 'running') this.#emit('start', { resumed: was === 'paused' });
      else if (status !== 'finished') this.#emit(status === 'idle' ? 'reset' : 'pause', {});
      else if (stored.status === 'finished') this.#emit('stop', {});
      return true;
    });
  }

  /** Runs, from some statuses. */
  #go(statuses: RegExp, afresh = false): boolean {
    return this.command(({ status }, run, now) => {
      if (!statuses.test(status) || this.#model.refuses?.('start', run, now)) return false;
      // An idle run keeps any time that was set on it.
      if (afresh || status === 'finished') this.#begin('running');
      else this.edit({ status: 'running' });
      this.#emit('start', { resumed: !afresh && status === 'paused' });
      return true;
    });
  }

  #pause(): boolean {
    return this.command(({ status }, run, now) => {
      if (status !== 'running' || this.#model.refuses?.('pause', run, now)) return false;
      this.edit({ status: 'paused' });
      this.#emit('pause', {});
      return true;
    });
  }

  #stop(): boolean {
    return this.command(({ status }) => {
      if (status === 'idle' || status === 'finished') return false;
      this.edit({ status: 'finished' });
      this.#emit('stop', {});
      return true;
    });
  }

  #reset(): boolean {
    return this.command(({ status }, run, now) => {
      const untouched = status === 'idle' && !run.added && !run.banked;
      if (untouched || this.#model.refuses?.('reset', run, now)) return false;
      // What cannot pause cannot wait at its start either.
      this.#begin(this.#model.refuses?.('pause', run, now) ? 'running' : 'idle');
      this.#emit('reset', {});
      return true;
    });
  }

  #retime(time: DurationInput, to: (shownMs: number, ms: number) => number): boolean {
    const ms = readDuration('time', time);
    return this.command((snapshot) => {
      if (snapshot.status === 'finished' || !this.#signature) return false;
      this.edit({});
      this.edit(this.#model.retime(this.#run, snapshot, (shownMs) => to(shownMs, ms)));
      return true;
    });
  }
}
