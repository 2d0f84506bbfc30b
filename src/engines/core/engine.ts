import { each, type Undo } from '../../base/listeners.js';
import type { Clock, Task } from '../../clock/scheduler.js';
import { SECOND } from '../../time/units.js';

export interface SubscribeOptions {
  /** Keeps telling the listener in a hidden tab, as a time in the tab's title needs. */
  background?: boolean;
}

/** `Events` gives what each event adds to the snapshot that its listeners receive. */
export interface Engine<Snapshot, Events> {
  /** Immutable, and right whenever it is read. Reading it raises no event. */
  readonly snapshot: Snapshot;
  /** Calls `listener` whenever what the timer shows has changed. */
  subscribe(listener: (snapshot: Snapshot) => void, options?: SubscribeOptions): Undo;
  /** `tick` is `subscribe` by another name, and `*` is every event but that one. */
  on<Type extends keyof Events | 'tick' | '*'>(
    type: Type,
    listener: (
      detail: Snapshot & (Type extends keyof Events ? Events[Type] : unknown),
      type: string,
    ) => void,
  ): Undo;
  /** Drops every listener and holds the snapshot as it is. */
  destroy(): void;
}

export interface Reading<Snapshot> {
  snapshot: Snapshot;
  /** Sums up what is shown. Subscribers are called only when it changes. */
  key: string;
  /** When `key` will next change, if no command is given. */
  drawAt: number;
  /** When the first event not yet raised is due. It may be past. */
  eventAt: number;
}

/** The part of an engine that differs by kind. `EngineCore` does the rest. */
export interface Model<Snapshot> {
  /** The state at a time, whether or not `settle` has caught up with it. */
  read(now: number): Reading<Snapshot>;
  /** Emits the events that have fallen due, in order. */
  settle(now: number): void;
  /** Looks for changes from outside before a reading, and calls `forget` if it finds any. */
  refresh?(): void;
  /** Starts whatever should run only while someone listens. */
  connect?(): Undo | undefined;
  /** See `Task.punctual`. */
  punctual?: boolean;
}

interface Listener extends SubscribeOptions {
  type: PropertyKey;
  call(detail: never, type: string): void;
}

/**
 * In a hidden tab, ticks this near an event are `punctual` too. Otherwise each tick would hide the
 * coming event from the scheduler, which would stop the worker that keeps it on time.
 */
const NEAR_MS = 6 * SECOND;

/**
 * Snapshots, listeners and wakes for any model. An engine that nobody listens to is not scheduled,
 * so it is safe to make during a render or on a server. Its events wait for the next listener.
 * It is a class, as are the timer and the countdown on it, because a page may make thousands.
 */
export class EngineCore<Snapshot extends object, Events> {
  /** What users get. Its methods need no `this`. */
  readonly engine: Engine<Snapshot, Events> = engineOf(this);
  readonly #clock: Clock;
  readonly #model: Model<Snapshot>;
  readonly #task: Task = {
    drawAt: Infinity,
    eventAt: Infinity,
    punctual: false,
    run: () => this.#wake(),
  };
  readonly #listeners = new Set<Listener>();
  #queue: [type: PropertyKey, extra: unknown][] = [];
  #reading?: Reading<Snapshot>;
  /** The latest snapshot, exact to the millisecond. Events carry it, while `snapshot` may be older. */
  #exact?: Snapshot;
  /** When the snapshot that users are given was made. */
  #madeAt = 0;
  /** When `#reading` was taken. `forget` clears it, whenever the model may have changed. */
  #readAt?: number;
  /** The key of the last reading that the listeners were told of. */
  #toldKey?: string;
  #isWakeQueued = false;
  #telling = false;
  #destroyed = false;
  #disconnect?: Undo;

  constructor(clock: Clock, model: Model<Snapshot>) {
    this.#clock = clock;
    this.#model = model;
  }

  /** The state now, read afresh unless it was within this millisecond. */
  current(now = this.#clock.now()): Reading<Snapshot> {
    if (!this.#destroyed) this.#model.refresh?.();
    const reading = this.#reading;
    return reading && (this.#destroyed || now === this.#readAt) ? reading : this.#read(now);
  }

  /** Drops the cached reading, so that the next `current` reads the model again. */
  forget(): void {
    this.#readAt = undefined;
  }

  /** Queues an event. It goes out when the current `change` or wake is over. */
  emit<Type extends keyof Events>(type: Type, extra: Events[Type]): void {
    this.#queue.push([type, extra]);
  }

  /**
   * Raises the events that are due, runs `edit`, and tells the listeners. Gives `false` once
   * destroyed.
   */
  change(edit: (now: number) => boolean): boolean {
    if (this.#destroyed) return false;
    const now = this.#clock.now();
    this.#model.settle(now);
    this.forget();
    try {
      return edit(now);
    } finally {
      this.#model.settle(now);
      this.#publish(now);
    }
  }

  /** Runs `edit` for new options. With no listener, events that are due wait for the first one. */
  configure(edit: (now: number) => void): void {
    if (this.#destroyed) return;
    const now = this.#clock.now();
    if (this.#listeners.size) this.#model.settle(now);
    this.forget();
    edit(now);
    this.forget();
    if (this.#listeners.size) this.#wake();
    else this.#queue = [];
  }

  add(listener: Listener): Undo {
    if (this.#destroyed) return () => {};
    const first = !this.#listeners.size;
    const wasTicking = !first && this.#task.drawAt < Infinity;
    if (first) this.#disconnect = this.#model.connect?.();
    this.#listeners.add(listener);
    this.#replan();
    if (first || (!wasTicking && !this.#telling)) this.#toldKey = this.#reading?.key;
    return () => {
      if (!this.#listeners.delete(listener)) return;
      if (!this.#listeners.size) this.#disconnect?.();
      this.#replan();
    };
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#read(this.#clock.now());
    this.#destroyed = true;
    if (this.#listeners.size) this.#disconnect?.();
    this.#listeners.clear();
    this.#clock.cancel(this.#task);
  }

  #read(now: number): Reading<Snapshot> {
    const last = this.#reading;
    const next = this.#model.read(now);
    this.#exact = next.snapshot;
    this.#readAt = now;
    // The old snapshot is reused while `key` is the same, but for a second at most. A timer that
    // shows only days keeps its key for a day, and its `remaining` would go stale.
    const aged = next.drawAt < Infinity && Math.abs(now - this.#madeAt) >= SECOND;
    if (next.key === last?.key && !aged) next.snapshot = last.snapshot;
    else {
      this.#madeAt = now;
      Object.freeze(next.snapshot);
    }
    return (this.#reading = next);
  }

  #plan(now: number, { drawAt, eventAt }: Reading<Snapshot>): void {
    const task = this.#task;
    if (!this.#listeners.size) return this.#clock.cancel(task);
    task.drawAt = Infinity;
    task.eventAt = eventAt;
    for (const { type, background } of this.#listeners) {
      if (type === 'tick') task.drawAt = drawAt;
      if (background) task.eventAt = Math.min(drawAt, eventAt);
    }
    task.punctual = this.#model.punctual && (task.eventAt === eventAt || eventAt - now < NEAR_MS);
    this.#clock.schedule(task);
  }

  #replan(): void {
    const now = this.#clock.now();
    const next = this.current(now);
    this.#plan(now, next);
    // Events that are already due wait a microtask, so the caller can add all its listeners first.
    if (!(next.eventAt <= now) || this.#isWakeQueued) return;
    this.#isWakeQueued = true;
    void Promise.resolve().then(() => {
      this.#isWakeQueued = false;
      this.#wake();
    });
  }

  #wake(): void {
    if (!this.#listeners.size) return;
    const now = this.#clock.now();
    this.#model.settle(now);
    this.#publish(now);
  }

  #publish(now: number): void {
    this.#plan(now, this.#read(now));
    // A listener may give a command, which calls this again. The loop below is then still running,
    // and delivers the new events in order.
    if (this.#telling) return;
    this.#telling = true;
    while (this.#reading && (this.#reading.key !== this.#toldKey || this.#queue.length)) {
      const { key, snapshot } = this.#reading;
      if (key === this.#toldKey) {
        const [type = '', extra] = this.#queue.shift() ?? [];
        this.#tell(type, { ...this.#exact, ...(extra as object) });
      } else {
        this.#toldKey = key;
        this.#tell('tick', snapshot);
      }
    }
    this.#telling = false;
  }

  #tell(type: PropertyKey, detail: unknown): void {
    each(this.#listeners, (listener) => {
      if (listener.type === type || (listener.type === '*' && type !== 'tick')) {
        listener.call(detail as never, type as string);
      }
    });
  }
}

const engineOf = <Snapshot extends object, Events>(
  core: EngineCore<Snapshot, Events>,
): Engine<Snapshot, Events> => ({
  get snapshot() {
    return core.current().snapshot;
  },
  subscribe: (call, options) => core.add({ ...options, type: 'tick', call }),
  on: (type, call) => core.add({ type, call }),
  destroy: () => core.destroy(),
});
