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

/** The root's classes. A trial that will simply start billing has nothing to be urgent about. */
export const rootClasses = ({ snapshot, theme }: MomentView): string =>
  `root reset ${theme} ${snapshot.autoRenews ? 'normal' : snapshot.urgency}`;

/** A right-to-left language reads that way on any page. Others follow the page. */
export const directionOf = ({ language }: Copy): string | typeof nothing =>
  /^(ar|fa|he|ur)\b/.test(language) ? 'rtl' : nothing;

/** The upgrade link, or with no address a button. An account that will be billed manages its plan. */
export function drawUpgrade(
  { snapshot, copy, upgradeUrl, onUpgrade }: MomentView,
  classes = 'button primary',
  label = copy.say(snapshot.autoRenews && snapshot.remaining ? 'managePlan' : 'upgrade'),
): TemplateResult {
  return upgradeUrl
    ? html`<a class=${classes} part="upgrade" href=${upgradeUrl} @click=${onUpgrade}>${label}</a>`
    : html`<button class=${classes} part="upgrade" type="button" @click=${onUpgrade}>
        ${label}
      </button>`;
}
