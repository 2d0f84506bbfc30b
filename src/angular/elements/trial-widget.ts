// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { TrialWidget as Element } from '../../elements/trial/widget/trial-widget.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['trial-widget'];

/** A corner pill with a progress ring, which expands to the trial's details. */
@Directive({
  selector: 'trial-widget',
  exportAs: 'trialWidget',
  inputs: [
    'position',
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
    'trial-expand',
    'trial-dismiss',
    'timer-tick',
  ],
})
export class TrialWidget extends ElementDirective<Element> {
  /** `bottom-right`, `bottom-left`, `top-right` or `top-left`. */
  declare position: Element['position'];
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
  /** Its panel was opened. */
  readonly 'trial-expand': OutputRef<Events['trial-expand']> = this.output('trial-expand');
  /** It was dismissed. `timer-dismiss` is raised too. */
  readonly 'trial-dismiss': OutputRef<Events['trial-dismiss']> = this.output('trial-dismiss');
  /** The time shown changed. */
  readonly 'timer-tick': OutputRef<Events['timer-tick']> = this.output('timer-tick');

  /** Opens or closes the panel. */
  readonly toggle: Element['toggle'] = this.command('toggle');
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
