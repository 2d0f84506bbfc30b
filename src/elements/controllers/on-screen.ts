import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';
import { watchOnScreen, watchPrint } from '../../platform/visibility.js';
import type { Host } from '../base/host.js';

/** Knows whether an element can be seen, and draws it as it comes into view or goes to a printer. */
export class OnScreenController implements ReactiveController {
  /** An element counts as seen until the browser says otherwise. */
  isOnScreen = true;
  readonly #host: Host;
  readonly #onLeave: () => void;
  readonly #onSeen: () => void;
  #undos: Undo[] = [];

  constructor(host: Host, onLeave: () => void, onSeen: () => void) {
    this.#host = host;
    this.#onLeave = onLeave;
    this.#onSeen = onSeen;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    this.isOnScreen = true;
    this.#undos = [
      watchPrint(() => host.redraw()),
      watchOnScreen(host, (isOnScreen) => {
        if (isOnScreen === this.isOnScreen) return;
        this.isOnScreen = isOnScreen;
        if (!isOnScreen) return this.#onLeave();
        this.#onSeen();
        host.redraw();
      }),
    ];
  }

  hostDisconnected(): void {
    for (const undo of this.#undos) undo();
  }
}
