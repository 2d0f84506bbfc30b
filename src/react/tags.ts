// Generated from the elements by "npm run generate". Do not edit.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { AttributeOf } from '../bindings/element-types.js';
import type { CountdownTimerProps } from './countdown-timer.js';
import type { IntervalTimerProps } from './interval-timer.js';
import type { TrialBannerProps } from './trial-banner.js';
import type { TrialEndedProps } from './trial-ended.js';
import type { TrialPromptProps } from './trial-prompt.js';
import type { TrialWidgetProps } from './trial-widget.js';

type Host<Tag extends keyof HTMLElementTagNameMap> = DetailedHTMLProps<
  HTMLAttributes<HTMLElementTagNameMap[Tag]>,
  HTMLElementTagNameMap[Tag]
> & { class?: string };

interface CountdownTimerTag extends Host<'countdown-timer'> {
  /** The deadline. */
  target?: AttributeOf<CountdownTimerProps['target']>;
  /** The zone of a date that has no offset. */
  timezone?: AttributeOf<CountdownTimerProps['timezone']>;
  /** When progress toward a target began. */
  from?: AttributeOf<CountdownTimerProps['from']>;
  /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
  repeat?: AttributeOf<CountdownTimerProps['repeat']>;
  /** A length, in place of a target. */
  duration?: AttributeOf<CountdownTimerProps['duration']>;
  /** `false` makes a duration or stopwatch wait to be started. */
  autostart?: AttributeOf<CountdownTimerProps['autostart']>;
  /** Runs a duration again as soon as it ends. */
  loop?: AttributeOf<CountdownTimerProps['loop']>;
  /** Runs a duration again after this wait. */
  'restart-after'?: AttributeOf<CountdownTimerProps['restartAfter']>;
  /** Counts on past zero. */
  overtime?: AttributeOf<CountdownTimerProps['overtime']>;
  /** Counts up from zero. */
  stopwatch?: AttributeOf<CountdownTimerProps['stopwatch']>;
  /** The time that a stopwatch starts from. */
  offset?: AttributeOf<CountdownTimerProps['offset']>;
  /** `blocks`, `text`, `ring`, `flip`, `digital`, or `custom` for your own `data-timer` children. */
  variant?: AttributeOf<CountdownTimerProps['variant']>;
  /** The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function. */
  format?: AttributeOf<CountdownTimerProps['format']>;
  /** Which units show, from `years` to `seconds`. */
  units?: AttributeOf<CountdownTimerProps['units']>;
  /** Other names for the units, as an object or as JSON: `{"hours":"Hrs"}`. Each may have plural forms. */
  labels?: AttributeOf<CountdownTimerProps['labels']>;
  /** How long the units' names are: `long`, `short` or `narrow`. */
  'unit-display'?: AttributeOf<CountdownTimerProps['unitDisplay']>;
  /** Leaves out leading units while they are zero. */
  trim?: AttributeOf<CountdownTimerProps['trim']>;
  /** Which way the time left rounds: `up` or `down`. */
  rounding?: AttributeOf<CountdownTimerProps['rounding']>;
  /** Time left, or a percentage, at which urgency becomes `warning`. */
  warning?: AttributeOf<CountdownTimerProps['warning']>;
  /** Time left, or a percentage, at which urgency becomes `critical`. */
  critical?: AttributeOf<CountdownTimerProps['critical']>;
  /** Times left (or on a stopwatch, elapsed) that raise `timer-milestone`. */
  milestones?: AttributeOf<CountdownTimerProps['milestones']>;
  /** Times elapsed that raise `timer-milestone` on a countdown. */
  'elapsed-milestones'?: AttributeOf<CountdownTimerProps['elapsedMilestones']>;
  /** Shows start, pause and reset buttons on a duration or stopwatch. */
  controls?: AttributeOf<CountdownTimerProps['controls']>;
  /** Shows a close button. */
  dismissible?: AttributeOf<CountdownTimerProps['dismissible']>;
  /** How long a dismissal lasts: a duration, or `forever`. */
  'dismiss-for'?: AttributeOf<CountdownTimerProps['dismissFor']>;
  /** A storage key, or with no value the `id`: the run survives a reload, and is the same in every tab. */
  persist?: AttributeOf<CountdownTimerProps['persist']>;
  /** `hide` or `redirect`, at the end. */
  'expire-action'?: AttributeOf<CountdownTimerProps['expireAction']>;
  /** Where `expire-action="redirect"` goes. */
  'redirect-url'?: AttributeOf<CountdownTimerProps['redirectUrl']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<CountdownTimerProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<CountdownTimerProps['messages']>;
  /** It started, or `resumed`. Needs React 19. */
  'ontimer-start'?: CountdownTimerProps['onTimerStart'];
  /** It was paused. Needs React 19. */
  'ontimer-pause'?: CountdownTimerProps['onTimerPause'];
  /** It was stopped before its end. Needs React 19. */
  'ontimer-stop'?: CountdownTimerProps['onTimerStop'];
  /** It was reset. Needs React 19. */
  'ontimer-reset'?: CountdownTimerProps['onTimerReset'];
  /** The visible text changed. Needs React 19. */
  'ontimer-tick'?: CountdownTimerProps['onTimerTick'];
  /** The `urgency` changed from `previous`. Needs React 19. */
  'ontimer-urgency'?: CountdownTimerProps['onTimerUrgency'];
  /** A `milestone` (in ms) was reached. Needs React 19. */
  'ontimer-milestone'?: CountdownTimerProps['onTimerMilestone'];
  /** A stopwatch ended a `lap`. Needs React 19. */
  'ontimer-lap'?: CountdownTimerProps['onTimerLap'];
  /** It reached zero, or was `alreadyExpired` when it began. Needs React 19. */
  'ontimer-expire'?: CountdownTimerProps['onTimerExpire'];
  /** It was dismissed. Needs React 19. */
  'ontimer-dismiss'?: CountdownTimerProps['onTimerDismiss'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: CountdownTimerProps['onTimerError'];
}

interface IntervalTimerTag extends Host<'interval-timer'> {
  /** The length of a round's work. */
  work?: AttributeOf<IntervalTimerProps['work']>;
  /** The rest after each round but the last. */
  rest?: AttributeOf<IntervalTimerProps['rest']>;
  /** Rounds in a set: 1 to 9,999, or `infinite`. */
  rounds?: AttributeOf<IntervalTimerProps['rounds']>;
  /** `pomodoro`, `tabata`, `boxing`, `emom` or `hiit`. The other attributes override it. */
  preset?: AttributeOf<IntervalTimerProps['preset']>;
  /** One round as a list of `{ label, duration, kind, color }`, or its JSON, in place of work and rest. */
  phases?: AttributeOf<IntervalTimerProps['phases']>;
  /** Time to get ready, before the first round. */
  prepare?: AttributeOf<IntervalTimerProps['prepare']>;
  /** Time to cool down, after the last round. */
  cooldown?: AttributeOf<IntervalTimerProps['cooldown']>;
  /** How many times the rounds are run. */
  sets?: AttributeOf<IntervalTimerProps['sets']>;
  /** The rest between sets. */
  'set-rest'?: AttributeOf<IntervalTimerProps['setRest']>;
  /** A longer rest, in place of the usual one every few rounds. */
  'long-rest'?: AttributeOf<IntervalTimerProps['longRest']>;
  /** The rounds before each long rest. */
  'long-rest-every'?: AttributeOf<IntervalTimerProps['longRestEvery']>;
  /** `false` waits for a tap before each phase. `rest` or `work` starts that kind, and the other waits. */
  'auto-advance'?: AttributeOf<IntervalTimerProps['autoAdvance']>;
  /** Starts without waiting for `start()`. */
  autostart?: AttributeOf<IntervalTimerProps['autostart']>;
  /** Which of the phase's times shows: `remaining` or `elapsed`. */
  display?: AttributeOf<IntervalTimerProps['display']>;
  /** The time's form. */
  format?: AttributeOf<IntervalTimerProps['format']>;
  /** Which way the time left is rounded: `up` or `down`. */
  rounding?: AttributeOf<IntervalTimerProps['rounding']>;
  /** A storage key: the run and the settings survive a reload, and are the same in every tab. */
  persist?: AttributeOf<IntervalTimerProps['persist']>;
  /** `ring`, `digital`, `text`, or `custom` for your own `data-timer` children. */
  variant?: AttributeOf<IntervalTimerProps['variant']>;
  /** `false` takes away the buttons and the keys. Under `variant="custom"` they are off unless set. */
  controls?: AttributeOf<IntervalTimerProps['controls']>;
  /** Adds a button that makes the current phase this much longer. */
  extend?: AttributeOf<IntervalTimerProps['extend']>;
  /** Shows a form for the rounds, the work, the rest and the long rest. */
  settings?: AttributeOf<IntervalTimerProps['settings']>;
  /** Shows the rounds done and left, and the total, elapsed and remaining time. */
  stats?: AttributeOf<IntervalTimerProps['stats']>;
  /** With `persist`, keeps a year of finished work, and shows today's and the last seven days'. */
  history?: AttributeOf<IntervalTimerProps['history']>;
  /** `false` for no cues, or the URL of a sound file to play at each phase and at the end. */
  sound?: AttributeOf<IntervalTimerProps['sound']>;
  /** From 0 to 1, or a percentage. */
  volume?: AttributeOf<IntervalTimerProps['volume']>;
  /** Holds back sound and speech, until the user says otherwise with the mute button. */
  muted?: AttributeOf<IntervalTimerProps['muted']>;
  /** `false` leaves out the pips at 3, 2 and 1. */
  pips?: AttributeOf<IntervalTimerProps['pips']>;
  /** Adds a cue halfway through each work phase. */
  halfway?: AttributeOf<IntervalTimerProps['halfway']>;
  /** `repeat` plays the cue of a waiting phase until someone answers, for five minutes at most. */
  alarm?: AttributeOf<IntervalTimerProps['alarm']>;
  /** Speaks each phase's name. */
  speech?: AttributeOf<IntervalTimerProps['speech']>;
  /** Vibrates at each phase, where the device can. */
  vibrate?: AttributeOf<IntervalTimerProps['vibrate']>;
  /** Shows a notification at each phase while the page is hidden. Starting asks for permission. */
  notify?: AttributeOf<IntervalTimerProps['notify']>;
  /** Shows the time and the phase in the tab's title. */
  'tab-title'?: AttributeOf<IntervalTimerProps['tabTitle']>;
  /** `false` lets the screen turn off during a run. */
  'wake-lock'?: AttributeOf<IntervalTimerProps['wakeLock']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<IntervalTimerProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<IntervalTimerProps['messages']>;
  /** It started, or `resumed`. Needs React 19. */
  'ontimer-start'?: IntervalTimerProps['onTimerStart'];
  /** It was paused, or is `waiting` for a tap. Needs React 19. */
  'ontimer-pause'?: IntervalTimerProps['onTimerPause'];
  /** It was stopped before its end. Needs React 19. */
  'ontimer-stop'?: IntervalTimerProps['onTimerStop'];
  /** It was reset. Needs React 19. */
  'ontimer-reset'?: IntervalTimerProps['onTimerReset'];
  /** The visible time changed. Needs React 19. */
  'ontimer-tick'?: IntervalTimerProps['onTimerTick'];
  /** A `phase` began, `late` ms ago. After sleep, only the current one is raised. Needs React 19. */
  'ontimer-phase'?: IntervalTimerProps['onTimerPhase'];
  /** Time was added to the phase, taken from it, or set. Needs React 19. */
  'ontimer-adjust'?: IntervalTimerProps['onTimerAdjust'];
  /** The last phase ended, or had `alreadyExpired` when a stored run was taken up. Needs React 19. */
  'ontimer-expire'?: IntervalTimerProps['onTimerExpire'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: IntervalTimerProps['onTimerError'];
}

interface TrialBannerTag extends Host<'trial-banner'> {
  /** `inline` leaves it where it is written. `top` and `bottom` dock it at that edge of the viewport. */
  position?: AttributeOf<TrialBannerProps['position']>;
  /** At an edge, moves the app's fixed, sticky and viewport-high elements to make room. `false` leaves them alone. */
  'adjust-layout'?: AttributeOf<TrialBannerProps['adjustLayout']>;
  /** Shows the time left as a ticking clock of days, hours, minutes and seconds. */
  'show-clock'?: AttributeOf<TrialBannerProps['showClock']>;
  /** `false` leaves out the close button. */
  dismissible?: AttributeOf<TrialBannerProps['dismissible']>;
  /** How long a dismissal lasts: a duration, or `forever`. */
  'dismiss-for'?: AttributeOf<TrialBannerProps['dismissFor']>;
  /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
  dismissal?: AttributeOf<TrialBannerProps['dismissal']>;
  /** Shows nothing until this little time is left. */
  'show-within'?: AttributeOf<TrialBannerProps['showWithin']>;
  /** When the trial ends. */
  'trial-end-date'?: AttributeOf<TrialBannerProps['trialEndDate']>;
  /** When the trial began. */
  'trial-start-date'?: AttributeOf<TrialBannerProps['trialStartDate']>;
  /** The zone of a date that has no offset. */
  timezone?: AttributeOf<TrialBannerProps['timezone']>;
  /** The account pays, so it has no trial. */
  paid?: AttributeOf<TrialBannerProps['paid']>;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  'auto-renews'?: AttributeOf<TrialBannerProps['autoRenews']>;
  /** How long access lasts after the end. */
  'grace-period'?: AttributeOf<TrialBannerProps['gracePeriod']>;
  /** Time left at which the trial is ending soon. */
  warning?: AttributeOf<TrialBannerProps['warning']>;
  /** Time left at which the trial is on its last day. */
  critical?: AttributeOf<TrialBannerProps['critical']>;
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  'upgrade-url'?: AttributeOf<TrialBannerProps['upgradeUrl']>;
  /** The account, for dismissals and events. */
  'account-id'?: AttributeOf<TrialBannerProps['accountId']>;
  /** The user, for dismissals and events. */
  'user-id'?: AttributeOf<TrialBannerProps['userId']>;
  /** A name for this wording, given as `variant` in events. */
  'copy-variant'?: AttributeOf<TrialBannerProps['copyVariant']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<TrialBannerProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<TrialBannerProps['messages']>;
  /** It appeared. Needs React 19. */
  'ontrial-show'?: TrialBannerProps['onTrialShow'];
  /** Its upgrade link was clicked. `preventDefault()` keeps the user on the page. Needs React 19. */
  'ontrial-upgrade'?: TrialBannerProps['onTrialUpgrade'];
  /** The `status` changed from `previous`. Needs React 19. */
  'ontrial-status'?: TrialBannerProps['onTrialStatus'];
  /** The `urgency` changed from `previous`. Needs React 19. */
  'ontimer-urgency'?: TrialBannerProps['onTimerUrgency'];
  /** The trial expired, or was `alreadyExpired`. Needs React 19. */
  'ontimer-expire'?: TrialBannerProps['onTimerExpire'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: TrialBannerProps['onTimerError'];
  /** It was dismissed. `timer-dismiss` is raised too. Needs React 19. */
  'ontrial-dismiss'?: TrialBannerProps['onTrialDismiss'];
  /** The time shown changed. Needs React 19. */
  'ontimer-tick'?: TrialBannerProps['onTimerTick'];
}

interface TrialEndedTag extends Host<'trial-ended'> {
  /** Pages that are never covered, besides those that the overlay links to. */
  'allow-paths'?: AttributeOf<TrialEndedProps['allowPaths']>;
  /** Adds a "Contact us" link. */
  'contact-url'?: AttributeOf<TrialEndedProps['contactUrl']>;
  /** Adds an "Export data" link. */
  'export-url'?: AttributeOf<TrialEndedProps['exportUrl']>;
  /** Adds a "Sign out" link. */
  'sign-out-url'?: AttributeOf<TrialEndedProps['signOutUrl']>;
  /** More links, as an array or as JSON: `[{ label, url }]`. One with `onClick` can open a chat. */
  links?: AttributeOf<TrialEndedProps['links']>;
  /** When the trial ends. */
  'trial-end-date'?: AttributeOf<TrialEndedProps['trialEndDate']>;
  /** When the trial began. */
  'trial-start-date'?: AttributeOf<TrialEndedProps['trialStartDate']>;
  /** The zone of a date that has no offset. */
  timezone?: AttributeOf<TrialEndedProps['timezone']>;
  /** The account pays, so it has no trial. */
  paid?: AttributeOf<TrialEndedProps['paid']>;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  'auto-renews'?: AttributeOf<TrialEndedProps['autoRenews']>;
  /** How long access lasts after the end. */
  'grace-period'?: AttributeOf<TrialEndedProps['gracePeriod']>;
  /** Time left at which the trial is ending soon. */
  warning?: AttributeOf<TrialEndedProps['warning']>;
  /** Time left at which the trial is on its last day. */
  critical?: AttributeOf<TrialEndedProps['critical']>;
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  'upgrade-url'?: AttributeOf<TrialEndedProps['upgradeUrl']>;
  /** The account, for dismissals and events. */
  'account-id'?: AttributeOf<TrialEndedProps['accountId']>;
  /** The user, for dismissals and events. */
  'user-id'?: AttributeOf<TrialEndedProps['userId']>;
  /** A name for this wording, given as `variant` in events. */
  'copy-variant'?: AttributeOf<TrialEndedProps['copyVariant']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<TrialEndedProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<TrialEndedProps['messages']>;
  /** It appeared. Needs React 19. */
  'ontrial-show'?: TrialEndedProps['onTrialShow'];
  /** Its upgrade link was clicked. `preventDefault()` keeps the user on the page. Needs React 19. */
  'ontrial-upgrade'?: TrialEndedProps['onTrialUpgrade'];
  /** The `status` changed from `previous`. Needs React 19. */
  'ontrial-status'?: TrialEndedProps['onTrialStatus'];
  /** The `urgency` changed from `previous`. Needs React 19. */
  'ontimer-urgency'?: TrialEndedProps['onTimerUrgency'];
  /** The trial expired, or was `alreadyExpired`. Needs React 19. */
  'ontimer-expire'?: TrialEndedProps['onTimerExpire'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: TrialEndedProps['onTimerError'];
  /** Another of its links was clicked. It can be cancelled in the same way. Needs React 19. */
  'ontrial-link'?: TrialEndedProps['onTrialLink'];
}

interface TrialPromptTag extends Host<'trial-prompt'> {
  /** Opens the dialog each time it turns on. The user can still close it. */
  open?: AttributeOf<TrialPromptProps['open']>;
  /** The name of the blocked feature. */
  feature?: AttributeOf<TrialPromptProps['feature']>;
  /** Copy for each feature, as an object or as JSON: `{ name: { label, title, message, upgradeUrl } }`. */
  features?: AttributeOf<TrialPromptProps['features']>;
  /** Makes it the welcome, which opens by itself once for each user of a running trial. */
  welcome?: AttributeOf<TrialPromptProps['welcome']>;
  /** When the trial ends. */
  'trial-end-date'?: AttributeOf<TrialPromptProps['trialEndDate']>;
  /** When the trial began. */
  'trial-start-date'?: AttributeOf<TrialPromptProps['trialStartDate']>;
  /** The zone of a date that has no offset. */
  timezone?: AttributeOf<TrialPromptProps['timezone']>;
  /** The account pays, so it has no trial. */
  paid?: AttributeOf<TrialPromptProps['paid']>;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  'auto-renews'?: AttributeOf<TrialPromptProps['autoRenews']>;
  /** How long access lasts after the end. */
  'grace-period'?: AttributeOf<TrialPromptProps['gracePeriod']>;
  /** Time left at which the trial is ending soon. */
  warning?: AttributeOf<TrialPromptProps['warning']>;
  /** Time left at which the trial is on its last day. */
  critical?: AttributeOf<TrialPromptProps['critical']>;
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  'upgrade-url'?: AttributeOf<TrialPromptProps['upgradeUrl']>;
  /** The account, for dismissals and events. */
  'account-id'?: AttributeOf<TrialPromptProps['accountId']>;
  /** The user, for dismissals and events. */
  'user-id'?: AttributeOf<TrialPromptProps['userId']>;
  /** A name for this wording, given as `variant` in events. */
  'copy-variant'?: AttributeOf<TrialPromptProps['copyVariant']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<TrialPromptProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<TrialPromptProps['messages']>;
  /** It appeared. Needs React 19. */
  'ontrial-show'?: TrialPromptProps['onTrialShow'];
  /** Its upgrade link was clicked. `preventDefault()` keeps the user on the page. Needs React 19. */
  'ontrial-upgrade'?: TrialPromptProps['onTrialUpgrade'];
  /** The `status` changed from `previous`. Needs React 19. */
  'ontrial-status'?: TrialPromptProps['onTrialStatus'];
  /** The `urgency` changed from `previous`. Needs React 19. */
  'ontimer-urgency'?: TrialPromptProps['onTimerUrgency'];
  /** The trial expired, or was `alreadyExpired`. Needs React 19. */
  'ontimer-expire'?: TrialPromptProps['onTimerExpire'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: TrialPromptProps['onTimerError'];
  /** The user closed it. `timer-dismiss` is raised too. Needs React 19. */
  'ontrial-dismiss'?: TrialPromptProps['onTrialDismiss'];
}

interface TrialWidgetTag extends Host<'trial-widget'> {
  /** `bottom-right`, `bottom-left`, `top-right` or `top-left`. */
  position?: AttributeOf<TrialWidgetProps['position']>;
  /** `false` leaves out the close button. */
  dismissible?: AttributeOf<TrialWidgetProps['dismissible']>;
  /** How long a dismissal lasts: a duration, or `forever`. */
  'dismiss-for'?: AttributeOf<TrialWidgetProps['dismissFor']>;
  /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
  dismissal?: AttributeOf<TrialWidgetProps['dismissal']>;
  /** Shows nothing until this little time is left. */
  'show-within'?: AttributeOf<TrialWidgetProps['showWithin']>;
  /** When the trial ends. */
  'trial-end-date'?: AttributeOf<TrialWidgetProps['trialEndDate']>;
  /** When the trial began. */
  'trial-start-date'?: AttributeOf<TrialWidgetProps['trialStartDate']>;
  /** The zone of a date that has no offset. */
  timezone?: AttributeOf<TrialWidgetProps['timezone']>;
  /** The account pays, so it has no trial. */
  paid?: AttributeOf<TrialWidgetProps['paid']>;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  'auto-renews'?: AttributeOf<TrialWidgetProps['autoRenews']>;
  /** How long access lasts after the end. */
  'grace-period'?: AttributeOf<TrialWidgetProps['gracePeriod']>;
  /** Time left at which the trial is ending soon. */
  warning?: AttributeOf<TrialWidgetProps['warning']>;
  /** Time left at which the trial is on its last day. */
  critical?: AttributeOf<TrialWidgetProps['critical']>;
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  'upgrade-url'?: AttributeOf<TrialWidgetProps['upgradeUrl']>;
  /** The account, for dismissals and events. */
  'account-id'?: AttributeOf<TrialWidgetProps['accountId']>;
  /** The user, for dismissals and events. */
  'user-id'?: AttributeOf<TrialWidgetProps['userId']>;
  /** A name for this wording, given as `variant` in events. */
  'copy-variant'?: AttributeOf<TrialWidgetProps['copyVariant']>;
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  theme?: AttributeOf<TrialWidgetProps['theme']>;
  /** Replaces the element's words, as an object or as JSON. */
  messages?: AttributeOf<TrialWidgetProps['messages']>;
  /** It appeared. Needs React 19. */
  'ontrial-show'?: TrialWidgetProps['onTrialShow'];
  /** Its upgrade link was clicked. `preventDefault()` keeps the user on the page. Needs React 19. */
  'ontrial-upgrade'?: TrialWidgetProps['onTrialUpgrade'];
  /** The `status` changed from `previous`. Needs React 19. */
  'ontrial-status'?: TrialWidgetProps['onTrialStatus'];
  /** The `urgency` changed from `previous`. Needs React 19. */
  'ontimer-urgency'?: TrialWidgetProps['onTimerUrgency'];
  /** The trial expired, or was `alreadyExpired`. Needs React 19. */
  'ontimer-expire'?: TrialWidgetProps['onTimerExpire'];
  /** An option is bad. See `code` and `message`. Needs React 19. */
  'ontimer-error'?: TrialWidgetProps['onTimerError'];
  /** Its panel was opened. Needs React 19. */
  'ontrial-expand'?: TrialWidgetProps['onTrialExpand'];
  /** It was dismissed. `timer-dismiss` is raised too. Needs React 19. */
  'ontrial-dismiss'?: TrialWidgetProps['onTrialDismiss'];
  /** The time shown changed. Needs React 19. */
  'ontimer-tick'?: TrialWidgetProps['onTimerTick'];
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      /** Counts down to a date or through a length of time, or up from zero. */
      'countdown-timer': CountdownTimerTag;
      /** Times rounds of work and rest, for a gym or a Pomodoro. */
      'interval-timer': IntervalTimerTag;
      /** A bar that says how long a trial has left, with a link to upgrade. */
      'trial-banner': TrialBannerTag;
      /** Covers the page once a trial has expired, except where the user can upgrade. */
      'trial-ended': TrialEndedTag;
      /** A dialog that offers the upgrade for a blocked feature, or welcomes a user once. */
      'trial-prompt': TrialPromptTag;
      /** A corner pill with a progress ring, which expands to the trial's details. */
      'trial-widget': TrialWidgetTag;
    }
  }
}
