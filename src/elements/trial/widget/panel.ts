import type { ReactiveController } from 'lit';
import { listen, type Undo } from '../../../base/listeners.js';
import type { Host } from '../../base/host.js';

/** Knows whether the widget's panel is open, and closes it on Escape or a press outside. */
export class PanelController implements ReactiveController {
  readonly #host: Host;
  #unlisten?: Undo;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get isOpen(): boolean {
    return !!this.#unlisten;
  }

  /** Opens or closes the panel, and says whether that was a change. */
  set(open: boolean): boolean {
    const host = this.#host;
    if (open === this.isOpen) return false;
    this.#unlisten?.();
    this.#unlisten = open
      ? listen(host.ownerDocument, 'pointerdown', (event) => {
          if (!event.composedPath().includes(host)) this.set(false);
        })
      : undefined;
    host.redraw();
    return true;
  }

  onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.set(false)) return;
    event.stopPropagation();
    this.#host.shadowRoot?.querySelector('button')?.focus();
  }

  hostDisconnected(): void {
    this.set(false);
  }
}
