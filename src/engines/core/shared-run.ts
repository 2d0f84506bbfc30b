import type { Undo } from '../../base/listeners.js';
import { decideAdoption, decideEvent, decideNews, type Terms } from './decisions.js';
import type { EngineCore } from './engine.js';
import type { LiveRun } from './live-run.js';
import { IDLE, readRun, type Run } from './run.js';
import type { TimerEvents, TimerModel, TimerSnapshot } from './timer-types.js';

type Core = Pick<EngineCore<TimerSnapshot, object>, 'change' | 'current' | 'forget'> & {
  emit(type: keyof TimerEvents, extra: object): void;
};

/** Keeps a timer's run in step, through a store, with other tabs and later visits. */
export class SharedRun {
  terms: Terms = { signature: '' };
  /** The engine has a listener, so the store is watched. */
  isConnected = false;
  readonly #live: LiveRun;
  readonly #core: Core;
  readonly #model: TimerModel<unknown>;
  /** The stored run as this timer last read or wrote it. */
  #knownJson?: string;
  #unwatch?: Undo;

  constructor(live: LiveRun, core: Core, model: TimerModel<unknown>) {
    this.#live = live;
    this.#core = core;
    this.#model = model;
  }

  /**
   * Takes up the options that say which run this is. Call it before the first reading, or inside
   * `configure`. A stored run that `isOutdated` gives way to a new one.
   */
  adopt(terms: Terms, now: number, isOutdated?: (run: Run, elapsed: number) => boolean): void {
    const live = this.#live;
    const stored = readRun(terms.store?.read(), terms.signature);
    const adoption = decideAdoption(this.terms, terms, live.run.status, stored);
    // If the clock was set back, `elapsedAt` saves the corrected run. That has to go to the old
    // store, so it is called before `terms` changes.
    live.elapsedAt(now);
    this.terms = terms;
    if (adoption === 'keep') return;
    this.#knownJson = JSON.stringify(stored);
    this.watch(this.isConnected);
    if (stored) live.replace(stored, stored.status !== 'idle');
    if (adoption === 'restore' && !isOutdated?.(live.run, live.elapsedAt(now))) return;

    if (adoption === 'begin') live.run = IDLE;
    if (adoption !== 'move') {
      live.begin(terms.autostart && this.hasTime() ? 'running' : 'idle');
      live.owesStart = live.run.status === 'running';
    }
    if (live.run.status !== 'idle') this.save();
  }

  /** Whether the options, or else `restart(x)`, have given the timer something to time. */
  hasTime(): boolean {
    const { length, target } = this.#live.run;
    return !!this.terms.signature || (length ?? target) !== undefined;
  }

  /** Starts or stops following other tabs as they write. */
  watch(isOn: boolean): void {
    this.#unwatch?.();
    this.isConnected = isOn;
    this.#unwatch = isOn ? this.terms.store?.watch(() => this.follow()) : undefined;
  }

  /** The stored run, if another timer has written it since this one last read or wrote it. */
  unheard(): Run | undefined {
    const stored = this.#load();
    return JSON.stringify(stored) === this.#knownJson ? undefined : stored;
  }

  /** Stores the run after a command. */
  save(): void {
    this.#write(this.#live.run, true);
  }

  /** Stores a change that time alone has made, unless another tab has changed or removed the run. */
  amend(run = this.#live.run): void {
    if (this.#load() && !this.unheard()) this.#write(run, false);
  }

  /** Takes up what was stored while this timer had no listener. It raises no event. */
  catchUp(now: number): void {
    const live = this.#live;
    const stored = this.isConnected ? undefined : this.unheard();
    if (!stored) return;
    live.elapsedAt(now);
    this.#knownJson = JSON.stringify(stored);
    if (decideNews(live.run, stored, live.deviceNow) === 'same-time') live.run = stored;
    else live.replace(stored, true);
    this.#core.forget();
  }

  /** Takes up what another tab has stored, and raises the event of the command given there. */
  follow(): void {
    const core = this.#core;
    const live = this.#live;
    if (!this.unheard()) return;
    core.change((now) => {
      const stored = this.unheard();
      if (!stored) return false;
      this.#knownJson = JSON.stringify(stored);
      const was = core.current(now).snapshot.status;
      const news = decideNews(live.run, stored, live.deviceNow);
      const isOtherRun = news === 'new-run' || news === 'older-run';
      if (isOtherRun) live.replace(stored, news === 'older-run');
      else live.run = news === 'set-back' ? { ...stored, since: live.deviceNow } : stored;

      core.forget();
      const type = decideEvent(was, core.current(now).snapshot.status, stored, isOtherRun);
      const resumed = !isOtherRun && was === 'paused';
      if (type) core.emit(type, type === 'start' ? { resumed } : {});
      return true;
    });
  }

  #load(): Run | undefined {
    return readRun(this.terms.store?.read(), this.terms.signature);
  }

  #write(own: Run, isCommand: boolean): void {
    const { store, signature } = this.terms;
    const run = store && (this.#model.toStored ? this.#model.toStored(own) : own);
    if (!run) return;
    this.#knownJson = JSON.stringify(run);
    store.write({ of: signature, run }, isCommand);
  }
}
