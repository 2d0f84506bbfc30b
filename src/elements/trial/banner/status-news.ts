import type { TrialStatus } from '../../../engines/trial/snapshot.js';

/** Decides what a screen reader is told: the banner's sentence, each time the status changes. */
export class StatusNews {
  #status?: TrialStatus;
  #text = '';

  /** The live region's text. It empties when the sentence moves on, so that no tick is spoken. */
  textFor(status: TrialStatus, sentence: string): string {
    if (this.#status && this.#status !== status) this.#text = sentence;
    else if (this.#text !== sentence) this.#text = '';
    this.#status = status;
    return this.#text;
  }
}
