// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { TrialEnded as Element } from '../../elements/trial/ended/trial-ended.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['trial-ended'];

/** Covers the page once a trial has expired, except where the user can upgrade. */
@Directive({
  selector: 'trial-ended',
  exportAs: 'trialEnded',
  inputs: [
    'allowPaths',
    'contactUrl',
    'exportUrl',
    'signOutUrl',
    'links',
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
    'trial-link',
  ],
})
export class TrialEnded extends ElementDirective<Element> {
  /** Pages that are never covered, besides those that the overlay links to. */
  declare allowPaths: Element['allowPaths'];
  /** Adds a "Contact us" link. */
  declare contactUrl: Element['contactUrl'];
  /** Adds an "Export data" link. */
  declare exportUrl: Element['exportUrl'];
  /** Adds a "Sign out" link. */
  declare signOutUrl: Element['signOutUrl'];
  /** More links, as an array or as JSON: `[{ label, url }]`. One with `onClick` can open a chat. */
  declare links: Element['links'];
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
  /** Another of its links was clicked. It can be cancelled in the same way. */
  readonly 'trial-link': OutputRef<Events['trial-link']> = this.output('trial-link');

  constructor() {
    super(Element);
  }

  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): Element['snapshot'] {
    return this.read('snapshot');
  }
}
