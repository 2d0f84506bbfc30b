import { report, toError } from '../base/errors.js';
import type { Undo } from '../base/listeners.js';
import { replacing } from '../base/same.js';
import { keepingLanguages, type TextLanguages } from '../time/text-languages.js';
import type { Engine } from './core/engine.js';

export type AnyEngine = Engine<object, object> & { update(options: never): void };

/** Which engine is wanted, and with what options. */
export interface Blueprint<E> {
  /** Makes the engine. Another function than last time means another engine. */
  create(options: never): E;
  /** Left out for an engine that is borrowed from an owner who updates it. */
  options?: { clock?: unknown };
}

/**
 * What to listen to. With `events`, the timer sleeps between events. `ticks` adds each change of
 * what it shows, and `background` keeps those ticks coming in a hidden tab.
 */
export type Attention = 'events' | 'ticks' | 'background' | undefined;

export interface LinkOwner<E extends AnyEngine> {
  /** Makes an engine with nothing to count, which stands in while the options are bad. */
  createBlank(): E;
  onTick(snapshot: E['snapshot']): void;
  onEvent(detail: E['snapshot'], type: string): void;
}

/**
 * Keeps an engine in step with options that may change or be bad. Elements, hooks and `init()` all
 * use it. After `update`, call `follow` to listen to the engine and `report` to log an error.
 */
export class EngineLink<E extends AnyEngine> {
  /** What is wrong with the latest options, if anything is. */
  error?: Error;
  readonly #owner: LinkOwner<E>;
  readonly #languages: TextLanguages = new Map();
  #engine?: E;
  #blank?: E;
  #made?: Blueprint<E>;
  #reported?: string;
  #heard?: E;
  #attention: Attention;
  #stopEvents?: Undo;
  #stopTicks?: Undo;

  constructor(owner: LinkOwner<E>) {
    this.#owner = owner;
  }

  get engine(): E {
    return (!this.error && this.#engine) || (this.#blank ??= this.#owner.createBlank());
  }

  /**
   * Replaces the options with those that `read` gives, and never throws. The run carries on, unless
   * the kind of engine or its clock has changed. A date keeps its meaning when the language changes.
   */
  update(read: () => Blueprint<E>): void {
    try {
      keepingLanguages(this.#languages, () => this.#apply(read()));
    } catch (thrown) {
      // The engine is kept, so that a run outlives a moment of bad input.
      this.error = toError(thrown);
    }
  }

  /** Listens to the engine in force, or with no argument stops. Saying the same again costs nothing. */
  follow(attention?: Attention): void {
    const engine = attention && !this.error ? this.#engine : undefined;
    if (engine === this.#heard && attention === this.#attention) return;
    this.#attention = attention;
    this.#stopTicks?.();
    if (engine !== this.#heard) {
      this.#stopEvents?.();
      this.#heard = engine;
      this.#stopEvents = engine?.on('*', this.#owner.onEvent);
    }
    this.#stopTicks =
      attention === 'events'
        ? undefined
        : engine?.subscribe(this.#owner.onTick, { background: attention === 'background' });
  }

  /** Logs the error and gives it, unless it is the same as last time. */
  report(): Error | undefined {
    const { error } = this;
    if (this.#reported === error?.message) return;
    this.#reported = error?.message;
    if (error) report(error);
    return error;
  }

  #apply({ create, options }: Blueprint<E>): void {
    const made = this.#made;
    this.error = undefined;
    if (create !== made?.create || options?.clock !== made.options?.clock) {
      this.#engine = create(options as never);
      this.#made = { create, options };
    } else if (options) {
      // An engine merges its options, so those that have gone are named, to clear them.
      made.options = replacing(made.options ?? {}, options);
      this.#engine?.update(made.options as never);
    }
  }
}
