import type { Run, Store } from './run.js';

/** One timer's view of the run that it shares, through a store, with other tabs and later visits. */
export class SharedRun {
  readonly store: Store;
  /** Says what is being timed. A stored run with another signature is some other timer's. */
  readonly #signature: string;
  /** The stored run as this timer last read or wrote it. */
  #knownJson?: string;

  constructor(store: Store, signature: string) {
    this.store = store;
    this.#signature = signature;
  }

  /** The stored run, if someone else has written it since the last `take` or `save`. */
  peek(): Run | undefined {
    const stored = this.#load();
    return JSON.stringify(stored) === this.#knownJson ? undefined : stored;
  }

  /** `peek`, after which that run counts as known. */
  take(): Run | undefined {
    const stored = this.peek();
    if (stored) this.#knownJson = JSON.stringify(stored);
    return stored;
  }

  save(run: Run): void {
    this.#knownJson = JSON.stringify(run);
    this.store.write({ of: this.#signature, run });
  }

  /** Saves a change that no command made, unless another tab has changed or removed the run. */
  amend(run: Run): void {
    if (this.#load() && !this.peek()) this.save(run);
  }

  /** A value that is damaged, or another timer's, reads as nothing. */
  #load(): Run | undefined {
    const { of, run } = (this.store.read() ?? {}) as { of?: unknown; run?: Run | null };
    if (of !== this.#signature || !run) return;
    const { status, banked, since, added, laps = [] } = run;
    const optional = [run.begun, run.mark, run.carried, run.untimed, run.length, run.target];
    const isWhole =
      ['idle', 'running', 'paused', 'finished'].includes(status) &&
      Array.isArray(laps) &&
      [banked, since, added, ...optional.map((time) => time ?? 0), ...(laps as unknown[])].every(
        // The bound is that of a `Date`.
        (time) => typeof time === 'number' && Math.abs(time) < 8e15,
      );
    return isWhole ? run : undefined;
  }
}
