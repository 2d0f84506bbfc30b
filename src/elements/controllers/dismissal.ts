import type { ReactiveController } from 'lit';
import { together, type Undo } from '../../base/listeners.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Store } from '../../engines/core/run.js';
import { createDismissal } from '../../platform/dismissal.js';
import type { Host } from '../base/host.js';

/** What an element's dismissal is about, and where it is kept. */
export interface DismissalTerms {
  /** The options in force. When they change, the stores are watched afresh. */
  config: { clock: Clock };
  forMs: number;
  /** What is dismissed, such as a deadline. Another stamp is news, and shows again. */
  stamp: string;
  /** How urgent it is. A higher rank is news too. */
  rank?: number;
  /** Where to look. A dismissal is written to the first. */
  stores: Store[];
}

/** Keeps an element closed for as long as the user's dismissal lasts, here and in other tabs. */
export class DismissalController implements ReactiveController {
  readonly #host: Host;
  readonly #terms: () => DismissalTerms | undefined;
  /** A dismissal of no length is not stored. It holds for this element, until there is news. */
  #closed?: string;
  #watched?: DismissalTerms;
  #unwatch?: Undo;

  /** `terms` gives nothing while the element cannot be dismissed. */
  constructor(host: Host, terms: () => DismissalTerms | undefined) {
    this.#host = host;
    this.#terms = terms;
    host.addController(this);
  }

  get isDismissed(): boolean {
    const terms = this.#terms();
    if (!terms) return false;
    const { config, stamp, rank, stores } = terms;
    return (
      this.#closed === stamp + rank ||
      stores.some((store) => createDismissal(store, config.clock).holds(stamp, rank))
    );
  }

  /** Closes the element, and says whether it could. */
  dismiss(): boolean {
    const terms = this.#terms();
    if (!terms || !this.#host.isActiveInPage || this.isDismissed) return false;
    const { config, forMs, stamp, rank, stores } = terms;
    if (!forMs) this.#closed = stamp + rank;
    createDismissal(stores[0] as Store, config.clock).dismiss(forMs, stamp, rank);
    this.#host.redraw();
    return true;
  }

  hostUpdated(): void {
    this.#watch(this.#host.isActiveInPage ? this.#terms() : undefined);
  }

  hostDisconnected(): void {
    this.#watch();
  }

  #watch(terms?: DismissalTerms): void {
    if (terms?.config === this.#watched?.config && terms?.stamp === this.#watched?.stamp) return;
    this.#unwatch?.();
    this.#watched = terms;
    this.#unwatch =
      terms &&
      together(
        ...terms.stores.map((store) =>
          createDismissal(store, terms.config.clock).watch(() => this.#host.redraw()),
        ),
      );
  }
}
