import type { ReactiveController } from 'lit';
import { builtIn } from '../../../base/built-in.js';
import { toUrl } from '../../../base/url.js';
import type { Clock } from '../../../clock/scheduler.js';
import { watchAddress } from '../../../platform/page.js';
import { matches, type PathRule } from '../../../trial-rules/allowed-paths.js';
import { isInCheckout, watchCheckouts } from '../../../trial-rules/checkouts.js';
import { whileConnected, type Host } from '../../base/host.js';
import { whileWanted } from '../../controllers/while-wanted.js';
import { ModalController, RANKS } from '../shared/modal.js';

interface BlockingHooks {
  /** The pages that are never covered, or `undefined` while the trial has not expired. */
  expired(): { allowed: PathRule[]; clock: Clock } | undefined;
  /** Hears whether the overlay is due, and says whether it is to be up. */
  mayBlock(due: boolean): boolean;
  noteShown(shown: boolean): void;
}

/** Keeps the overlay up while the trial has expired, but not on an allowed page or in a checkout. */
export function blockingController(host: Host, hooks: BlockingHooks): ReactiveController {
  const modal = new ModalController(host, (open) => open && hooks.noteShown(true));
  const redraw = (): void => host.redraw();
  host.addController(whileConnected(() => [watchCheckouts(redraw)]));
  host.addController(
    whileWanted(
      host,
      () => hooks.expired()?.clock,
      (clock) => watchAddress(redraw, clock),
    ),
  );
  return {
    hostUpdated() {
      if (!host.isActiveInPage) return;
      const expired = hooks.expired();
      const isHere = (rule: PathRule): boolean =>
        matches(rule, toUrl(location.href), builtIn(document, 'baseURI'));
      const due = !!expired && !isInCheckout() && !expired.allowed.some(isHere);
      modal.claim(hooks.mayBlock(due) ? RANKS.ended : 0);
      // Stepping aside for a checkout and coming back is one showing.
      if (!due && !isInCheckout()) hooks.noteShown(false);
    },
  };
}
