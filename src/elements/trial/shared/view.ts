import { html, nothing, type TemplateResult } from 'lit';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import type { Copy } from './copy.js';

/** What every moment's view takes. */
export interface MomentView {
  readonly snapshot: TrialSnapshot;
  readonly copy: Copy;
  /** The palette's classes. */
  readonly theme: string;
  readonly upgradeUrl: string | undefined;
  onUpgrade(event: Event): void;
}

/** A trial that will simply start billing, or has fallen to a free plan, is not urgent. */
export const toneOf = ({ urgency, autoRenews, isFreePlan }: TrialSnapshot): string =>
  autoRenews || isFreePlan ? 'normal' : urgency;

export const rootClasses = ({ snapshot, theme }: MomentView): string =>
  `root reset ${theme} ${toneOf(snapshot)}`;

/** A right-to-left language reads that way on any page. Others follow the page. */
export const directionOf = ({ language }: Copy): string | typeof nothing =>
  /^(ar|fa|he|ur)\b/.test(language) ? 'rtl' : nothing;

/**
 * The upgrade link, or with no address a button. An account that will be billed manages its plan
 * instead. A user who cannot pay gets a sentence that says to ask an admin.
 */
export function drawUpgrade(
  { snapshot, copy, upgradeUrl, onUpgrade }: MomentView,
  classes = 'button primary',
  managesPlan = snapshot.autoRenews && snapshot.remaining > 0,
): TemplateResult {
  if (!snapshot.canUpgrade) {
    const sentence = copy.say(managesPlan ? 'askAdminPlan' : 'askAdmin');
    return html`<span class="ask" part="ask-admin" dir="auto">${sentence}</span>`;
  }
  const label = copy.say(managesPlan ? 'managePlan' : 'upgrade');
  return upgradeUrl
    ? html`<a class=${classes} part="upgrade" href=${upgradeUrl} @click=${onUpgrade}>${label}</a>`
    : html`<button class=${classes} part="upgrade" type="button" @click=${onUpgrade}>
        ${label}
      </button>`;
}
