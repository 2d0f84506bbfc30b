import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';
import type { Clock, Task } from '../../clock/scheduler.js';
import { whenSeen } from '../../platform/visibility.js';
import type { Host } from '../base/host.js';
import { whileWanted } from '../controllers/while-wanted.js';
import type { CountdownTimerEngine } from './engine.js';
import type { CountdownProperties } from './properties.js';
import type { Schedule } from './schedule.js';

/** The options that make a timer wait. */
export interface WaitingConfig {
  clock: Clock;
  schedule: Schedule | undefined;
  /** Under `autostart="visible"`, the timer has yet to be seen. */
  waitsToBeSeen: boolean;
}

type TimerHost = Host & Pick<CountdownProperties, 'duration' | 'persist'>;

/** Another length or key begins another run, as when one pop-up shows a second offer. */
const runOf = ({ duration, persist }: TimerHost): string => JSON.stringify([duration, persist]);

/** Hides a timer until its schedule says to show it, and notes when it is first seen. */
export class WaitingController implements ReactiveController {
  readonly #host: TimerHost;
  readonly #read: () => WaitingConfig | undefined;
  readonly #engineOf: () => CountdownTimerEngine;
  /** Decided once for each drawing, so that its markup, its rules and its states agree. */
  #isDrawnWaiting?: boolean;
  #seenRun?: string;

  constructor(
    host: TimerHost,
    read: () => WaitingConfig | undefined,
    engineOf: () => CountdownTimerEngine,
  ) {
    this.#host = host;
    this.#read = read;
    this.#engineOf = engineOf;
    host.addController(this);
    host.addController(whileWanted(host, read, (config) => this.#watch(config)));
  }

  get wasSeen(): boolean {
    return !!this.#seenRun && this.#seenRun === runOf(this.#host);
  }

  get isWaiting(): boolean {
    return this.#isDrawnWaiting ?? this.#mustWait();
  }

  hostUpdate(): void {
    this.#isDrawnWaiting = this.#mustWait();
  }

  #mustWait(): boolean {
    const schedule = this.#read()?.schedule;
    return (
      !!schedule && (schedule.isEarly || this.#engineOf().snapshot.remaining > schedule.withinMs)
    );
  }

  #readAgain(): void {
    this.#host.reconfigure();
    this.#host.redraw();
  }

  #watch({ clock, schedule, waitsToBeSeen }: WaitingConfig): Undo {
    const unfollow = schedule && this.#follow(clock, schedule);
    const unwatch =
      waitsToBeSeen &&
      whenSeen(this.#host, clock, () => {
        this.#seenRun = runOf(this.#host);
        this.#readAgain();
      });
    return () => {
      unfollow?.();
      if (unwatch) unwatch();
    };
  }

  /** A waiting timer is off screen and is not drawn on ticks, so it needs a wake of its own. */
  #follow(clock: Clock, { from, isEarly, withinMs }: Schedule): Undo {
    const engine = this.#engineOf();
    const check = (): void => {
      const now = clock.now();
      const { status, remaining } = engine.snapshot;
      const isNearing = status === 'running' && remaining > withinMs;
      task.drawAt = isEarly ? from : isNearing ? now + remaining - withinMs : Infinity;
      // A task with no time to wake at still runs when the clock is corrected.
      clock.schedule(task);
      if (isEarly !== now < from || this.isWaiting !== this.#mustWait()) this.#readAgain();
    };
    const task: Task = { drawAt: Infinity, eventAt: Infinity, run: check };
    // A command, another tab or the next repeat can change the time left.
    const unsubscribe = withinMs < Infinity ? engine.subscribe(check) : undefined;
    check();
    return () => {
      clock.cancel(task);
      unsubscribe?.();
    };
  }
}
