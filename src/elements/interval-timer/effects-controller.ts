import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';
import { createEffects, type Effects, type Source } from './effects.js';

/** Keeps a timer's effects in step with its element. */
export class EffectsController implements ReactiveController {
  effects?: Effects;
  readonly #host: Host;
  readonly #read: () => Source | undefined;
  #source?: Source;
  #clock?: unknown;

  constructor(host: Host, read: () => Source | undefined) {
    this.#host = host;
    this.#read = read;
    host.addController(this);
  }

  hostUpdated(): void {
    const next = this.#host.isConnected ? this.#read() : undefined;
    const last = this.#source;
    if (next?.config === last?.config) return;
    if (next?.engine !== last?.engine || next?.lead !== last?.lead) this.#follow();
    if (next && next.config.clock !== this.#clock) {
      this.effects = createEffects((this.#clock = next.config.clock), () => this.#source);
    }
    this.#follow(next);
  }

  hostDisconnected(): void {
    this.#follow();
    // An element that is only being moved keeps its output, which a tap had to unlock.
    queueMicrotask(() => this.#host.isConnected || this.effects?.dispose());
  }

  #follow(source?: Source): void {
    this.#source = source;
    this.effects?.sync();
  }
}
