import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';

/** Keeps an element's `:state()` names in step with its drawing. */
export class StatesController implements ReactiveController {
  readonly #host: Host;
  #shown = '';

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
    const before = this.#shown;
    this.#shown = names;
    try {
      const { states } = this.#host.attachInternals();
      // A subclass may keep states of its own in the same set.
      for (const name of before.split(' ')) states.delete(name);
      for (const name of names.split(' ')) if (name) states.add(name);
    } catch {
      // Older browsers have no custom states, or only an early form of them.
    }
  }
}
