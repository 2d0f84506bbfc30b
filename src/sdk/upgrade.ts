import { report, warnOnce } from '../base/errors.js';
import type { Maybe } from '../base/options.js';
import type { TrialClickEvent } from '../elements/trial/shared/events.js';
import { announceCheckout } from '../trial-rules/checkouts.js';
import type { TrialEvent } from '../trial-rules/moments.js';

/** Runs the app's `onUpgrade` in place of the link, as a checkout that lasts until it settles. */
export function runUpgrade(
  event: TrialClickEvent,
  onUpgrade: (event: TrialEvent) => unknown,
): void {
  const { detail } = event;
  // It runs once the dialog has stepped aside, since nothing behind a modal can take the focus.
  const checkout = Promise.resolve().then(() => {
    try {
      const result = onUpgrade(detail) as Maybe<Partial<PromiseLike<unknown>>>;
      if (detail.moment === 'ended' && !result?.then) {
        warnOnce(
          'onUpgrade returned no promise, so the overlay may cover your checkout. Return one that settles when it closes.',
        );
      }
      return result;
    } catch (error) {
      // The user must still be able to pay.
      if (detail.url) location.assign(detail.url);
      throw error;
    }
  });
  const over = checkout.catch(report);
  event.waitUntil(over);
  announceCheckout(over);
}
