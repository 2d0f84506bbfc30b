// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { TrialPrompt as Element } from '../../elements/trial/prompt/trial-prompt.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['trial-prompt'];

/** A dialog that offers the upgrade for a blocked feature, or welcomes a user once. */
@Directive({
  selector: 'trial-prompt',
  exportAs: 'trialPrompt',
  inputs: [
    'open',
    'feature',
    'features',
    'welcome',
    'dismissalStore',
    'trialEndDate',
    'trialStartDate',
    'timezone',
    'paid',
    'autoRenews',
    'canUpgrade',
    'afterTrial',
    'gracePeriod',
    'warning',
    'critical',
    'upgradeUrl',
    'accountId',
    'userId',
    'copyVariant',
    'theme',
    'messages',
    'clock',
  ],
  outputs: [
    'trial-show',
    'trial-upgrade',
    'trial-status',
    'timer-urgency',
    'timer-expire',
    'timer-error',
    'trial-dismiss',
  ],
})
export class TrialPrompt extends ElementDirective<Element> {
  /** Opens the dialog each time it turns on. The user can still close it. */
  declare open: Element['open'];
  /** The name of the blocked feature. */
  declare feature: Element['feature'];
  /** Copy for each feature, as an object or as JSON: `{ name: { label, title, message, upgradeUrl } }`. */
  declare features: Element['features'];
  /** Makes it the welcome, which opens by itself once for each user of a running trial. */
  declare welcome: Element['welcome'];
  /** Remembers the welcome in the app's own store, in place of `localStorage`. */
  declare dismissalStore: Element['dismissalStore'];
  /** When the trial ends. */
  declare trialEndDate: Element['trialEndDate'];
  /** When the trial began. */
  declare trialStartDate: Element['trialStartDate'];
  /** The zone of a date that has no offset. */
  declare timezone: Element['timezone'];
  /** The account pays, so it has no trial. */
  declare paid: Element['paid'];
  /** A card is on file: billing starts at the end, and nothing blocks. */
  declare autoRenews: Element['autoRenews'];
  /** `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link. */
  declare canUpgrade: Element['canUpgrade'];
  /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
  declare afterTrial: Element['afterTrial'];
  /** How long access lasts after the end. */
  declare gracePeriod: Element['gracePeriod'];
  /** Time left at which the trial is ending soon. */
  declare warning: Element['warning'];
  /** Time left at which the trial is on its last day. */
  declare critical: Element['critical'];
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  declare upgradeUrl: Element['upgradeUrl'];
  /** The account, for dismissals and events. */
  declare accountId: Element['accountId'];
  /** The user, for dismissals and events. */
  declare userId: Element['userId'];
  /** A name for this wording, given as `variant` in events. */
  declare copyVariant: Element['copyVariant'];
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  declare theme: Element['theme'];
  /** Replaces the element's words, as an object or as JSON. */
  declare messages: Element['messages'];
  /** Another clock than the page's, such as a fake one in a test, or a function that gives the time. */
  declare clock: Element['clock'];

  /** It appeared. */
  readonly 'trial-show': OutputRef<Events['trial-show']> = this.output('trial-show');
  /** Its upgrade link was clicked. `preventDefault()` keeps the user on the page. */
  readonly 'trial-upgrade': OutputRef<Events['trial-upgrade']> = this.output('trial-upgrade');
  /** The `status` changed from `previous`. */
  readonly 'trial-status': OutputRef<Events['trial-status']> = this.output('trial-status');
  /** The `urgency` changed from `previous`. */
  readonly 'timer-urgency': OutputRef<Events['timer-urgency']> = this.output('timer-urgency');
  /** The trial expired, or was `alreadyExpired`. */
  readonly 'timer-expire': OutputRef<Events['timer-expire']> = this.output('timer-expire');
  /** An option is bad. See `code` and `message`. */
  readonly 'timer-error': OutputRef<Events['timer-error']> = this.output('timer-error');
  /** The user closed it. `timer-dismiss` is raised too. */
  readonly 'trial-dismiss': OutputRef<Events['trial-dismiss']> = this.output('trial-dismiss');

  /** Opens the dialog, unless the trial-ended overlay is up. */
  readonly show: Element['show'] = this.command('show');
  /** Closes the dialog, as "Later" does. */
  readonly dismiss: Element['dismiss'] = this.command('dismiss');

  constructor() {
    super(Element);
  }

  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): Element['snapshot'] {
    return this.read('snapshot');
  }
}
