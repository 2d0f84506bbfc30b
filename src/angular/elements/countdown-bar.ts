// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { CountdownBar as Element } from '../../elements/countdown-bar/countdown-bar.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['countdown-bar'];

/** A bar with a message, a countdown and a button, at the top or bottom of a page. */
@Directive({
  selector: 'countdown-bar',
  exportAs: 'countdownBar',
  inputs: [
    'position',
    'adjustLayout',
    'unitDisplay',
    'target',
    'timezone',
    'from',
    'repeat',
    'except',
    'since',
    'duration',
    'autostart',
    'loop',
    'restartAfter',
    'overtime',
    'stopwatch',
    'offset',
    'variant',
    'format',
    'units',
    'labels',
    'trim',
    'rounding',
    'warning',
    'critical',
    'milestones',
    'elapsedMilestones',
    'controls',
    'dismissible',
    'dismissFor',
    'persist',
    'expireAction',
    'redirectUrl',
    'showFrom',
    'showWithin',
    'theme',
    'messages',
    'clock',
  ],
  outputs: [
    'timer-start',
    'timer-pause',
    'timer-stop',
    'timer-reset',
    'timer-tick',
    'timer-urgency',
    'timer-milestone',
    'timer-lap',
    'timer-expire',
    'timer-dismiss',
    'timer-error',
  ],
})
export class CountdownBar extends ElementDirective<Element> {
  /** `top` and `bottom` dock it at that edge of the viewport. `inline` leaves it where it is written. */
  declare position: Element['position'];
  /** At an edge, moves the page's fixed, sticky and viewport-high elements to make room. `false` leaves them alone. */
  declare adjustLayout: Element['adjustLayout'];
  /** How long the units' names are: `long`, `short` or `narrow`. */
  declare unitDisplay: Element['unitDisplay'];
  /** The deadline. */
  declare target: Element['target'];
  /** The zone of a date that has no offset. */
  declare timezone: Element['timezone'];
  /** When progress toward a target began. */
  declare from: Element['from'];
  /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
  declare repeat: Element['repeat'];
  /** Days and ranges of days that `repeat` skips: `2030-12-25, 2030-12-31/2031-01-02`. */
  declare except: Element['except'];
  /** A date to count up from, in place of a target. */
  declare since: Element['since'];
  /** A length, in place of a target. */
  declare duration: Element['duration'];
  /** `false` makes a duration or stopwatch wait to be started, and `visible` until it is first seen. */
  declare autostart: Element['autostart'];
  /** Runs a duration again as soon as it ends. */
  declare loop: Element['loop'];
  /** Runs a duration again after this wait. */
  declare restartAfter: Element['restartAfter'];
  /** Counts on past zero. */
  declare overtime: Element['overtime'];
  /** Counts up from zero. */
  declare stopwatch: Element['stopwatch'];
  /** The time that a stopwatch starts from. */
  declare offset: Element['offset'];
  /** `blocks`, `text`, `ring`, `flip`, `digital`, or `custom` for your own `data-timer` children. */
  declare variant: Element['variant'];
  /** The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function. */
  declare format: Element['format'];
  /** Which units show, from `years` to `seconds`. */
  declare units: Element['units'];
  /** Other names for the units, as an object or as JSON: `{"hours":"Hrs"}`. Each may have plural forms. */
  declare labels: Element['labels'];
  /** Leaves out leading units while they are zero. */
  declare trim: Element['trim'];
  /** Which way the time left rounds: `up` or `down`. */
  declare rounding: Element['rounding'];
  /** Time left, or a percentage, at which urgency becomes `warning`. */
  declare warning: Element['warning'];
  /** Time left, or a percentage, at which urgency becomes `critical`. */
  declare critical: Element['critical'];
  /** Times left (or when it counts up, elapsed) that raise `timer-milestone`. */
  declare milestones: Element['milestones'];
  /** Times elapsed that raise `timer-milestone` on a countdown. */
  declare elapsedMilestones: Element['elapsedMilestones'];
  /** Shows start, pause and reset buttons on a duration or stopwatch. */
  declare controls: Element['controls'];
  /** Shows a close button. */
  declare dismissible: Element['dismissible'];
  /** How long a dismissal lasts: a duration, or `forever`. */
  declare dismissFor: Element['dismissFor'];
  /** A storage key, or with no value the `id`: the run survives a reload, and is the same in every tab. */
  declare persist: Element['persist'];
  /** `hide` or `redirect`, at the end. */
  declare expireAction: Element['expireAction'];
  /** Where `expire-action="redirect"` goes. */
  declare redirectUrl: Element['redirectUrl'];
  /** It takes no room before this date, and a duration does not start before it. */
  declare showFrom: Element['showFrom'];
  /** It takes no room until this little time is left. */
  declare showWithin: Element['showWithin'];
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  declare theme: Element['theme'];
  /** Replaces the element's words, as an object or as JSON. */
  declare messages: Element['messages'];
  /** Another clock than the page's, such as a fake one in a test, or a function that gives the time. */
  declare clock: Element['clock'];

  /** It started, or `resumed`. */
  readonly 'timer-start': OutputRef<Events['timer-start']> = this.output('timer-start');
  /** It was paused. */
  readonly 'timer-pause': OutputRef<Events['timer-pause']> = this.output('timer-pause');
  /** It was stopped before its end. */
  readonly 'timer-stop': OutputRef<Events['timer-stop']> = this.output('timer-stop');
  /** It was reset. */
  readonly 'timer-reset': OutputRef<Events['timer-reset']> = this.output('timer-reset');
  /** The visible text changed. */
  readonly 'timer-tick': OutputRef<Events['timer-tick']> = this.output('timer-tick');
  /** The `urgency` changed from `previous`. */
  readonly 'timer-urgency': OutputRef<Events['timer-urgency']> = this.output('timer-urgency');
  /** A `milestone` (in ms) was reached. */
  readonly 'timer-milestone': OutputRef<Events['timer-milestone']> = this.output('timer-milestone');
  /** A stopwatch ended a `lap`. */
  readonly 'timer-lap': OutputRef<Events['timer-lap']> = this.output('timer-lap');
  /** It reached zero, or was `alreadyExpired` when it began. */
  readonly 'timer-expire': OutputRef<Events['timer-expire']> = this.output('timer-expire');
  /** It was dismissed. */
  readonly 'timer-dismiss': OutputRef<Events['timer-dismiss']> = this.output('timer-dismiss');
  /** An option is bad. See `code` and `message`. */
  readonly 'timer-error': OutputRef<Events['timer-error']> = this.output('timer-error');

  /** Ends a lap on a running stopwatch. */
  readonly lap: Element['lap'] = this.command('lap');
  /** Hides a `dismissible` timer for as long as `dismiss-for` says. */
  readonly dismiss: Element['dismiss'] = this.command('dismiss');
  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  readonly start: Element['start'] = this.command('start');
  /** Holds a running timer where it is. */
  readonly pause: Element['pause'] = this.command('pause');
  /** Carries on after a pause. */
  readonly resume: Element['resume'] = this.command('resume');
  /** Pauses a running timer, and starts any other. */
  readonly toggle: Element['toggle'] = this.command('toggle');
  /** Ends the run here, with no expiry. */
  readonly stop: Element['stop'] = this.command('stop');
  /** Goes back to the start, and waits. It takes a new length or target, as `restart` does. */
  readonly reset: Element['reset'] = this.command('reset');
  /** Goes back to the start, and runs. On a countdown, `to` is a new length or target. */
  readonly restart: Element['restart'] = this.command('restart');
  /** Adds to the time shown. */
  readonly addTime: Element['addTime'] = this.command('addTime');
  /** Takes from the time shown. */
  readonly subtractTime: Element['subtractTime'] = this.command('subtractTime');
  /** Sets the time shown. */
  readonly setTime: Element['setTime'] = this.command('setTime');

  constructor() {
    super(Element);
  }

  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): Element['snapshot'] {
    return this.read('snapshot');
  }
}
