import type { Clock } from '../../clock/scheduler.js';
import { elapsedOf, IDLE, SLACK_MS, type Run, type TimerStatus } from './run.js';
import type { TimerModel } from './timer-types.js';

/** The run that one timer is on, measured against its clock. It knows nothing of storage. */
export class LiveRun {
  run = IDLE;
  /** The run began by `autostart`, and its `start` event has yet to be raised. */
  owesStart = false;
  /** The device's time at the last `elapsedAt`. Each step of a command uses it, so they all agree. */
  deviceNow = 0;
  readonly #clock: Clock;
  readonly #model: TimerModel<unknown>;
  readonly #onSetBack: (corrected: Run) => void;
  /** The clock's `setBack` when the run was last corrected for it. */
  #setBack = 0;

  constructor(clock: Clock, model: TimerModel<unknown>, onSetBack: (corrected: Run) => void) {
    this.#clock = clock;
    this.#model = model;
    this.#onSetBack = onSetBack;
  }

  /** The run's elapsed time at `now`, which is the clock's present reading. */
  elapsedAt(now: number): number {
    const { offset, setBack = 0 } = this.#clock;
    const deviceNow = (this.deviceNow = now - offset);
    const { status, since } = this.run;
    // When the device's clock is set back, `since` goes back as far, so the elapsed time holds.
    const backMs = Math.max(setBack - this.#setBack, since - deviceNow);
    this.#setBack = setBack;
    if (backMs > 0) this.run = { ...this.run, since: since - backMs };
    const elapsed = elapsedOf(this.run, deviceNow);
    if (backMs > SLACK_MS && status === 'running') {
      this.#onSetBack({ ...this.run, banked: elapsed, since: deviceNow });
    }
    return elapsed;
  }

  /** Changes fields of the run, after moving the time elapsed so far into `banked`. */
  edit(fields: Partial<Run>): void {
    const banked = this.elapsedAt(this.deviceNow + this.#clock.offset);
    this.run = { ...this.run, banked, since: this.deviceNow, ...fields };
  }

  /** Switches to another run. A `restored` one began earlier, so its past events are not raised. */
  replace(run: Run, restored: boolean): void {
    this.run = run;
    this.#setBack = this.#clock.setBack ?? 0;
    this.owesStart = false;
    this.#model.begin(restored, run);
  }

  /** Begins a new run. Without a `goal`, it keeps that of the last run. */
  begin(status: TimerStatus, goal?: Partial<Run>): void {
    const since = this.deviceNow;
    const { length, target, begun: last = NaN } = this.run;
    // A run's `begun` differs from that of the run before, even if both begin in one millisecond.
    const begun = last >= since && last < since + SLACK_MS ? last + 1 : since;
    const run = { status, banked: 0, since, added: 0, begun, ...(goal ?? { length, target }) };
    this.replace(run, false);
  }
}
