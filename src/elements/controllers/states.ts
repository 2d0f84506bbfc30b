import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';

/** Keeps an element's `:state()` names in step with its drawing. */
export class StatesController implements ReactiveController {
  readonly #host: Host;
  #states?: CustomStateSet;
  #shown?: string;

  /** `read` gives the names that apply now, separated by spaces. */
  constructor(
    host: Host,
    readonly read: () => string,
  ) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const names = this.read();
    if (names === this.#shown) return;
    this.#shown = names;
    try {
      this.#states?.clear();
      this.#states ??= this.#host.attachInternals().states;
      for (const name of names.split(' ')) if (name) this.#states.add(name);
    } catch {
      // Older browsers have no custom states, or only an early form of them.
    }
  }
}
