import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import type { Memory } from '../../../trial-rules/dismissals.js';
import type { Host } from '../../base/host.js';
import { ModalController } from '../shared/modal.js';

interface OpeningHooks {
  /** The dialog's rank among the modals, or 0 while there is no dialog drawn. */
  rank(): number;
  /** The element's `open` property. */
  isSetOpen(): boolean;
  /** Where the welcome is remembered. A prompt has none. */
  memory(): Memory | undefined;
  noteShown(shown: boolean): void;
}

/** Opens the prompt when it is asked for, and the welcome when this user has not seen it. */
export class OpeningController implements ReactiveController {
  readonly modal: ModalController;
  /** It was asked to open, and has not been closed since. */
  isWanted = false;
  readonly #host: Host;
  readonly #hooks: OpeningHooks;
  #wasSetOpen = false;
  /** The page that it is open on. */
  #address?: string;
  #memory?: Memory;
  #unwatch?: Undo;

  constructor(host: Host, hooks: OpeningHooks) {
    this.#host = host;
    this.#hooks = hooks;
    this.modal = new ModalController(host, (open) => {
      this.#noteOpen(open);
      if (open) this.#memory?.write({ seen: true });
      // One that had to give way does not come back.
      else this.modal.claim(0);
    });
    host.addController(this);
  }

  hostConnected(): void {
    // A morph takes the element out and puts it back, still open. Another page closes it.
    if (this.#address && this.#address !== location.href) this.#noteOpen(false);
  }

  hostDisconnected(): void {
    this.#watch();
  }

  hostUpdated(): void {
    if (!this.#host.isActiveInPage) return;
    const isSetOpen = this.#hooks.isSetOpen();
    if (isSetOpen !== this.#wasSetOpen) this.isWanted = this.#wasSetOpen = isSetOpen;
    const memory = this.#hooks.memory();
    this.#watch(memory);
    const isNew = memory && !memory.waiting && !memory.read()?.seen;
    this.modal.claim(this.isWanted || isNew ? this.#hooks.rank() : 0);
  }

  #noteOpen(open: boolean): void {
    this.isWanted = open;
    this.#address = open ? location.href : undefined;
    this.#hooks.noteShown(open);
  }

  #watch(memory?: Memory): void {
    if (memory === this.#memory) return;
    this.#unwatch?.();
    this.#memory = memory;
    this.#unwatch = memory?.watch(() => this.hostUpdated());
  }
}
