import { warnOnce } from '../../../base/errors.js';
import { announceCheckout, runCheckout } from '../../../trial-rules/checkouts.js';
import type { TrialEvent } from '../../../trial-rules/moments.js';
import { fire, type Host } from '../../base/host.js';

/** Raises a moment's `trial-*` events. */
export class MomentEventsController {
  /** Hears that a link or the upgrade button was used. */
  onClick?: () => void;
  readonly #host: Host;
  readonly #describe: () => Omit<TrialEvent, 'type'>;
  #shown = false;

  /** `describe` gives what every event of this moment says. */
  constructor(host: Host, describe: () => Omit<TrialEvent, 'type'>) {
    this.#host = host;
    this.#describe = describe;
  }

  /** Raises `trial-show` each time the moment appears. A move in the DOM is not an appearance. */
  noteShown(shown: boolean): void {
    if (!this.#host.isActiveInPage || shown === this.#shown) return;
    this.#shown = shown;
    if (shown) this.tell('show');
  }

  /** Raises `trial-<type>`. */
  tell(type: TrialEvent['type'], fields?: Partial<TrialEvent>): void {
    const detail: TrialEvent = { ...this.#describe(), ...fields, type };
    if (type === 'dismiss') fire(this.#host, 'timer-dismiss', detail);
    fire(this.#host, `trial-${type}`, detail);
  }

  /**
   * Raises the event of a click on a link, whose listeners may keep the link from being followed.
   * `action` is the app's own function for that link.
   */
  click(click: Event, type: 'upgrade' | 'link', url?: string, action?: () => unknown): void {
    const event = new CustomEvent(`trial-${type}`, {
      detail: { ...this.#describe(), url, type } satisfies TrialEvent,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    const waitUntil = (work: unknown): void => {
      event.preventDefault();
      announceCheckout(work);
    };
    if (action) waitUntil(runCheckout('onClick', action, url, true));
    if (!this.#host.dispatchEvent(Object.assign(event, { waitUntil }))) click.preventDefault();
    else if (!url) {
      warnOnce(
        'Upgrade has nowhere to go. Give upgradeUrl or onUpgrade, or call preventDefault() on trial-upgrade.',
      );
    }
    this.onClick?.();
  }
}
