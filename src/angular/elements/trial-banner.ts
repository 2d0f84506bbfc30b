// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { TrialBanner as Element } from '../../elements/trial/banner/trial-banner.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['trial-banner'];

/** A bar that says how long a trial has left, with a link to upgrade. */
@Directive({
  selector: 'trial-banner',
  exportAs: 'trialBanner',
  inputs: [
    'position',
    'adjustLayout',
    'showClock',
    'dismissible',
    'dismissFor',
    'dismissal',
    'dismissalStore',
    'showWithin',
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
    'timer-tick',
  ],
})
export class TrialBanner extends ElementDirective<Element> {
  /** `inline` leaves it where it is written. `top` and `bottom` dock it at that edge of the viewport. */
  declare position: Element['position'];
  /** At an edge, moves the app's fixed, sticky and viewport-high elements to make room. `false` leaves them alone. */
  declare adjustLayout: Element['adjustLayout'];
  /** Shows the time left as a ticking clock of days, hours, minutes and seconds. */
  declare showClock: Element['showClock'];
  /** `false` leaves out the close button. */
  declare dismissible: Element['dismissible'];
  /** How long a dismissal lasts: a duration, or `forever`. */
  declare dismissFor: Element['dismissFor'];
  /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
  declare dismissal: Element['dismissal'];
  /** Keeps dismissals in the app's own store, in place of `localStorage`. */
  declare dismissalStore: Element['dismissalStore'];
  /** Shows nothing until this little time is left. */
  declare showWithin: Element['showWithin'];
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
  /** It was dismissed. `timer-dismiss` is raised too. */
  readonly 'trial-dismiss': OutputRef<Events['trial-dismiss']> = this.output('trial-dismiss');
  /** The time shown changed. */
  readonly 'timer-tick': OutputRef<Events['timer-tick']> = this.output('timer-tick');

  /** Closes it for as long as `dismiss-for` says. */
  readonly dismiss: Element['dismiss'] = this.command('dismiss');

  constructor() {
    super(Element);
  }

  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): Element['snapshot'] {
    return this.read('snapshot');
  }
}
