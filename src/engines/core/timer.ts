import type { Undo } from '../../base/listeners.js';
import type { Maybe } from '../../base/options.js';
import type { Clock } from '../../clock/scheduler.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { SECOND } from '../../time/units.js';
import { EngineCore, type Engine, type Model, type Reading } from './engine.js';
import { IDLE, type Run, type Store, type TimerStatus } from './run.js';
import { SharedRun } from './shared-run.js';
import type { TimerCommands, TimerEvents, TimerModel, TimerSnapshot } from './timer-types.js';

export type * from './timer-types.js';

/** Tabs whose times differ by less than this agree, and a wake that is this late is on time. */
export const SLACK_MS = 2 * SECOND;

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
  #shared?: SharedRun;
  #autostarts = false;
  /** The run began by `autostart`, and its `start` event has yet to be raised. */
  #startUntold = false;
  #connected = false;
  #unwatch?: Undo;
  /** The clock's `setBack` when the run was last corrected for it. */
  #setBack = 0;
  /** The time of the latest reading. Each step of a command uses it, so that they all agree. */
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
      reset: (to) => this.#reset(model.readGoal(to)),
      restart: (to) => this.#go(/./, true, model.readGoal(to)),
      addTime: (time) => this.#retime(time, (shownMs, ms) => shownMs + ms),
      subtractTime: (time) => this.#retime(time, (shownMs, ms) => shownMs - ms),
      setTime: (time) => this.#retime(time, (_, ms) => ms),
    } satisfies TimerCommands);
  }

  /** Whether anyone listens, or could come back to the stored run. */
  get isWatched(): boolean {
    return this.#connected || !!this.#shared;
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
    const stored = this.#shared?.take();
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
    // Another tab's command may not have been heard yet, and this one comes after it.
    this.#follow();
    return this.core.change((now) => {
      const done = apply(this.read(now).snapshot, this.#run, now);
      if (done) this.#save();
      return done;
    });
  }

  /** Stores a change that time alone has made, unless another tab has got there first. */
  amend(): void {
    this.#shared?.amend(this.#run);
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
    const previous = this.#shared?.store;
    const moved = (store ?? undefined) !== previous;
    // A change of key begins another run, but the first key takes over the run that is under way.
    const isNew = signature !== this.#signature || (moved && !!previous && !!store);
    const turnedOn = autostart && !this.#autostarts && this.#run.status === 'idle';
    this.#autostarts = autostart;
    if (!isNew && !moved && !turnedOn) return;

    this.#signature = signature;
    this.#shared = store ? new SharedRun(store, signature) : undefined;
    this.#watch(this.#connected);
    const stored = this.#shared?.take();
    if (stored) {
      this.#replace(stored, stored.status !== 'idle');
      // A stored run that is idle was reset on purpose, so a tab that opens later leaves it so.
      const starts = stored.status === 'idle' && !isNew && !moved;
      if (!starts && !outdated?.(this.#run, this.#elapsedAt(this.#time))) return;
    } else if (isNew) this.#run = IDLE;

    if (isNew || turnedOn || stored) {
      this.#begin(autostart && this.#hasLength() ? 'running' : 'idle');
      this.#startUntold = this.#run.status === 'running';
    }
    if (this.#run.status !== 'idle') this.#save();
  }

  #hasLength(): boolean {
    return !!this.#signature || (this.#run.length ?? this.#run.target) !== undefined;
  }

  #emit<Type extends keyof TimerEvents>(type: Type, extra: TimerEvents[Type]): void {
    this.core.emit(type, extra as Events[Type]);
  }

  #elapsedAt(now: number): number {
    const { offset, setBack = 0 } = this.#clock;
    const deviceNow = (this.#time = now) - offset;
    const { status, banked, since } = this.#run;
    // When the system clock is set back, `since` goes back with it, so that no time is gained.
    const lostMs = Math.max(setBack - this.#setBack, since - deviceNow);
    this.#setBack = setBack;
    if (lostMs > 0) this.#run = { ...this.#run, since: since - lostMs };
    if (status !== 'running') return banked;

    const elapsed = banked + deviceNow - this.#run.since;
    if (lostMs > SLACK_MS) {
      // A tab that missed the jump, or opens later, can learn of it only from the store.
      this.#run = { ...this.#run, banked: elapsed, since: deviceNow };
      this.amend();
    }
    return elapsed;
  }

  #replace(run: Run, restored = false): void {
    this.#run = run;
    this.#setBack = this.#clock.setBack ?? 0;
    this.#startUntold = false;
    this.#model.begin(restored, run);
  }

  #begin(status: TimerStatus, goal?: Partial<Run>): void {
    const since = this.#time - this.#clock.offset;
    const { length, target, begun: last = NaN } = this.#run;
    // Two runs never share a `begun`, even when they begin in one millisecond.
    const begun = last >= since && last < since + SLACK_MS ? last + 1 : since;
    this.#replace({ status, banked: 0, since, added: 0, begun, ...(goal ?? { length, target }) });
  }

  #save(): void {
    if (this.#model.stores?.(this.#run) !== false) this.#shared?.save(this.#run);
  }

  #watch(on: boolean): void {
    this.#unwatch?.();
    this.#connected = on;
    this.#unwatch = on ? this.#shared?.store.watch(() => this.#follow()) : undefined;
  }

  /** Takes up what another tab has stored, and raises the event of the command given there. */
  #follow(): void {
    if (!this.#shared?.peek()) return;
    this.core.change((now) => {
      const was = this.read(now).snapshot.status;
      const stored = this.#shared?.take();
      if (!stored) return false;
      const deviceNow = now - this.#clock.offset;
      const isNew = stored.begun !== this.#run.begun;
      // A run that has only just begun there has all its events ahead of it here too.
      if (isNew) this.#replace(stored, deviceNow - (stored.begun ?? 0) > SLACK_MS);
      else {
        // The other tab may see the clock set back before this one does. Then the two agree on
        // the time elapsed though not on the time of day, and this tab goes by its own.
        const seesLater =
          this.#run.status === 'running' &&
          deviceNow - stored.since > SLACK_MS &&
          Math.abs(stored.banked - this.#elapsedAt(now)) < SLACK_MS / 2;
        this.#run = seesLater ? { ...stored, since: deviceNow } : stored;
      }
      const { status } = this.read(now).snapshot;
      if (status === 'running') {
        if (isNew || was !== status) this.#emit('start', { resumed: !isNew && was === 'paused' });
      } else if (status !== was) {
        if (status !== 'finished') this.#emit(status === 'idle' ? 'reset' : 'pause', {});
        else if (stored.status === 'finished') this.#emit('stop', {});
      }
      return true;
    });
  }

  /** Makes the timer run, if its status is one of `statuses`. */
  #go(statuses: RegExp, afresh = false, goal?: Partial<Run>): boolean {
    return this.command(({ status }, run, now) => {
      if (!goal && (!statuses.test(status) || this.#model.refuses?.('start', run, now))) {
        return false;
      }
      // An idle run keeps any time that was set on it.
      if (afresh || status === 'finished') this.#begin('running', goal);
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

  #reset(goal?: Partial<Run>): boolean {
    return this.command(({ status }, run, now) => {
      const untouched = status === 'idle' && !run.added && !run.banked;
      if (!goal && (untouched || this.#model.refuses?.('reset', run, now))) return false;
      this.#begin('idle', goal);
      // A countdown to a target cannot pause, so it cannot wait at its start either.
      if (this.#model.refuses?.('pause', this.#run, now)) this.edit({ status: 'running' });
      this.#emit('reset', {});
      return true;
    });
  }

  #retime(time: DurationInput, to: (shownMs: number, ms: number) => number): boolean {
    const ms = readDuration('time', time, this.#model.locale?.());
    return this.command((snapshot) => {
      if (snapshot.status === 'finished' || !this.#hasLength()) return false;
      this.edit({});
      this.edit(this.#model.retime(this.#run, snapshot, (shownMs) => to(shownMs, ms)));
      return true;
    });
  }
}
