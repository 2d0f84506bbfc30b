import type { Host } from '../base/host.js';

/** Holds what an element's live region says, which screen readers speak when it changes. */
export class AnnouncementsController {
  text = '';
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Has `text` spoken. Empty text clears the region, so that the same words can be spoken again. */
  say(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.#host.redraw();
  }
}
