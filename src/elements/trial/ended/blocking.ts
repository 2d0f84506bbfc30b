import type { ReactiveController } from 'lit';
import { builtIn } from '../../../base/built-in.js';
import type { Undo } from '../../../base/listeners.js';
import { toUrl } from '../../../base/url.js';
import type { Clock } from '../../../clock/scheduler.js';
import { watchAddress } from '../../../platform/page.js';
import { matches, type PathRule } from '../../../trial-rules/allowed-paths.js';
import { isInCheckout, watchCheckouts } from '../../../trial-rules/checkouts.js';
import type { Host } from '../../base/host.js';
import { ModalController, RANKS } from '../shared/modal.js';

interface BlockingHooks {
  /** The pages that are never covered, or `undefined` while the trial has not expired. */
  expired(): { allowed: PathRule[]; clock: Clock } | undefined;
  /** Hears whether the overlay is due, and says whether it is to be up. */
  mayBlock(due: boolean): boolean;
  noteShown(shown: boolean): void;
}

/** Keeps the overlay up while the trial has expired, but not on an allowed page or in a checkout. */
export class BlockingController implements ReactiveController {
  readonly #host: Host;
  readonly #hooks: BlockingHooks;
  readonly #modal: ModalController;
  #unwatchCheckouts?: Undo;
  #unwatchAddress?: Undo;

  constructor(host: Host, hooks: BlockingHooks) {
    this.#host = host;
    this.#hooks = hooks;
    this.#modal = new ModalController(host, (open) => open && hooks.noteShown(true));
    host.addController(this);
  }

  hostConnected(): void {
    this.#unwatchCheckouts = watchCheckouts(() => this.#host.redraw());
  }

  hostDisconnected(): void {
    this.#unwatchCheckouts?.();
    this.#followAddress();
  }

  hostUpdated(): void {
    if (!this.#host.isActiveInPage) return;
    const expired = this.#hooks.expired();
    this.#followAddress(expired?.clock);
    const isHere = (rule: PathRule): boolean =>
      matches(rule, toUrl(location.href), builtIn(document, 'baseURI'));
    const due = !!expired && !isInCheckout() && !expired.allowed.some(isHere);
    this.#modal.claim(this.#hooks.mayBlock(due) ? RANKS.ended : 0);
    // Stepping aside for a checkout and coming back is one showing.
    if (!due && !isInCheckout()) this.#hooks.noteShown(false);
  }

  /** Draws again on each navigation, or with no clock stops. */
  #followAddress(clock?: Clock): void {
    if (clock) this.#unwatchAddress ??= watchAddress(() => this.#host.redraw(), clock);
    else this.#unwatchAddress = void this.#unwatchAddress?.();
  }
}
