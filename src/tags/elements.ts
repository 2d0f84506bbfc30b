// Generated from the elements by "npm run generate". Do not edit.
import type { AttributeOf } from '../bindings/element-types.js';
import type {
  CountdownBar,
  CountdownBarEventMap,
  CountdownTimer,
  CountdownTimerEventMap,
  IntervalTimer,
  IntervalTimerEventMap,
  TrialBanner,
  TrialElementEventMap,
  TrialEnded,
  TrialPrompt,
  TrialWidget,
} from '../elements/index.js';

export interface TagAttributes {
  /** A bar with a message, a countdown and a button, at the top or bottom of a page. */
  'countdown-bar': {
    /** `top` and `bottom` dock it at that edge of the viewport. `inline` leaves it where it is written. */
    position?: AttributeOf<CountdownBar['position']>;
    /** At an edge, moves the page's fixed, sticky and viewport-high elements to make room. `false` leaves them alone. */
    'adjust-layout'?: AttributeOf<CountdownBar['adjustLayout']>;
    /** The deadline. */
    target?: AttributeOf<CountdownBar['target']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<CountdownBar['timezone']>;
    /** When progress toward a target began. */
    from?: AttributeOf<CountdownBar['from']>;
    /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
    repeat?: AttributeOf<CountdownBar['repeat']>;
    /** A length, in place of a target. */
    duration?: AttributeOf<CountdownBar['duration']>;
    /** `false` makes a duration or stopwatch wait to be started, and `visible` until it is first seen. */
    autostart?: AttributeOf<CountdownBar['autostart']>;
    /** Runs a duration again as soon as it ends. */
    loop?: AttributeOf<CountdownBar['loop']>;
    /** Runs a duration again after this wait. */
    'restart-after'?: AttributeOf<CountdownBar['restartAfter']>;
    /** Counts on past zero. */
    overtime?: AttributeOf<CountdownBar['overtime']>;
    /** Counts up from zero. */
    stopwatch?: AttributeOf<CountdownBar['stopwatch']>;
    /** The time that a stopwatch starts from. */
    offset?: AttributeOf<CountdownBar['offset']>;
    /** `blocks`, `text`, `ring`, `flip`, `digital`, or `custom` for your own `data-timer` children. */
    variant?: AttributeOf<CountdownBar['variant']>;
    /** The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function. */
    format?: AttributeOf<CountdownBar['format']>;
    /** Which units show, from `years` to `seconds`. */
    units?: AttributeOf<CountdownBar['units']>;
    /** Other names for the units, as an object or as JSON: `{"hours":"Hrs"}`. Each may have plural forms. */
    labels?: AttributeOf<CountdownBar['labels']>;
    /** How long the units' names are: `long`, `short` or `narrow`. */
    'unit-display'?: AttributeOf<CountdownBar['unitDisplay']>;
    /** Leaves out leading units while they are zero. */
    trim?: AttributeOf<CountdownBar['trim']>;
    /** Which way the time left rounds: `up` or `down`. */
    rounding?: AttributeOf<CountdownBar['rounding']>;
    /** Time left, or a percentage, at which urgency becomes `warning`. */
    warning?: AttributeOf<CountdownBar['warning']>;
    /** Time left, or a percentage, at which urgency becomes `critical`. */
    critical?: AttributeOf<CountdownBar['critical']>;
    /** Times left (or when it counts up, elapsed) that raise `timer-milestone`. */
    milestones?: AttributeOf<CountdownBar['milestones']>;
    /** Times elapsed that raise `timer-milestone` on a countdown. */
    'elapsed-milestones'?: AttributeOf<CountdownBar['elapsedMilestones']>;
    /** Shows start, pause and reset buttons on a duration or stopwatch. */
    controls?: AttributeOf<CountdownBar['controls']>;
    /** Shows a close button. */
    dismissible?: AttributeOf<CountdownBar['dismissible']>;
    /** How long a dismissal lasts: a duration, or `forever`. */
    'dismiss-for'?: AttributeOf<CountdownBar['dismissFor']>;
    /** A storage key, or with no value the `id`: the run survives a reload, and is the same in every tab. */
    persist?: AttributeOf<CountdownBar['persist']>;
    /** `hide` or `redirect`, at the end. */
    'expire-action'?: AttributeOf<CountdownBar['expireAction']>;
    /** Where `expire-action="redirect"` goes. */
    'redirect-url'?: AttributeOf<CountdownBar['redirectUrl']>;
    /** It takes no room before this date, and a duration does not start before it. */
    'show-from'?: AttributeOf<CountdownBar['showFrom']>;
    /** It takes no room until this little time is left. */
    'show-within'?: AttributeOf<CountdownBar['showWithin']>;
    /** Days and ranges of days that `repeat` skips: `2030-12-25, 2030-12-31/2031-01-02`. */
    except?: AttributeOf<CountdownBar['except']>;
    /** A date to count up from, in place of a target. */
    since?: AttributeOf<CountdownBar['since']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<CountdownBar['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<CountdownBar['messages']>;
  };
  /** Counts down to a date or through a length of time, or up from zero or a date. */
  'countdown-timer': {
    /** The deadline. */
    target?: AttributeOf<CountdownTimer['target']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<CountdownTimer['timezone']>;
    /** When progress toward a target began. */
    from?: AttributeOf<CountdownTimer['from']>;
    /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
    repeat?: AttributeOf<CountdownTimer['repeat']>;
    /** A length, in place of a target. */
    duration?: AttributeOf<CountdownTimer['duration']>;
    /** `false` makes a duration or stopwatch wait to be started, and `visible` until it is first seen. */
    autostart?: AttributeOf<CountdownTimer['autostart']>;
    /** Runs a duration again as soon as it ends. */
    loop?: AttributeOf<CountdownTimer['loop']>;
    /** Runs a duration again after this wait. */
    'restart-after'?: AttributeOf<CountdownTimer['restartAfter']>;
    /** Counts on past zero. */
    overtime?: AttributeOf<CountdownTimer['overtime']>;
    /** Counts up from zero. */
    stopwatch?: AttributeOf<CountdownTimer['stopwatch']>;
    /** The time that a stopwatch starts from. */
    offset?: AttributeOf<CountdownTimer['offset']>;
    /** `blocks`, `text`, `ring`, `flip`, `digital`, or `custom` for your own `data-timer` children. */
    variant?: AttributeOf<CountdownTimer['variant']>;
    /** The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function. */
    format?: AttributeOf<CountdownTimer['format']>;
    /** Which units show, from `years` to `seconds`. */
    units?: AttributeOf<CountdownTimer['units']>;
    /** Other names for the units, as an object or as JSON: `{"hours":"Hrs"}`. Each may have plural forms. */
    labels?: AttributeOf<CountdownTimer['labels']>;
    /** How long the units' names are: `long`, `short` or `narrow`. */
    'unit-display'?: AttributeOf<CountdownTimer['unitDisplay']>;
    /** Leaves out leading units while they are zero. */
    trim?: AttributeOf<CountdownTimer['trim']>;
    /** Which way the time left rounds: `up` or `down`. */
    rounding?: AttributeOf<CountdownTimer['rounding']>;
    /** Time left, or a percentage, at which urgency becomes `warning`. */
    warning?: AttributeOf<CountdownTimer['warning']>;
    /** Time left, or a percentage, at which urgency becomes `critical`. */
    critical?: AttributeOf<CountdownTimer['critical']>;
    /** Times left (or when it counts up, elapsed) that raise `timer-milestone`. */
    milestones?: AttributeOf<CountdownTimer['milestones']>;
    /** Times elapsed that raise `timer-milestone` on a countdown. */
    'elapsed-milestones'?: AttributeOf<CountdownTimer['elapsedMilestones']>;
    /** Shows start, pause and reset buttons on a duration or stopwatch. */
    controls?: AttributeOf<CountdownTimer['controls']>;
    /** Shows a close button. */
    dismissible?: AttributeOf<CountdownTimer['dismissible']>;
    /** How long a dismissal lasts: a duration, or `forever`. */
    'dismiss-for'?: AttributeOf<CountdownTimer['dismissFor']>;
    /** A storage key, or with no value the `id`: the run survives a reload, and is the same in every tab. */
    persist?: AttributeOf<CountdownTimer['persist']>;
    /** `hide` or `redirect`, at the end. */
    'expire-action'?: AttributeOf<CountdownTimer['expireAction']>;
    /** Where `expire-action="redirect"` goes. */
    'redirect-url'?: AttributeOf<CountdownTimer['redirectUrl']>;
    /** It takes no room before this date, and a duration does not start before it. */
    'show-from'?: AttributeOf<CountdownTimer['showFrom']>;
    /** It takes no room until this little time is left. */
    'show-within'?: AttributeOf<CountdownTimer['showWithin']>;
    /** Days and ranges of days that `repeat` skips: `2030-12-25, 2030-12-31/2031-01-02`. */
    except?: AttributeOf<CountdownTimer['except']>;
    /** A date to count up from, in place of a target. */
    since?: AttributeOf<CountdownTimer['since']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<CountdownTimer['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<CountdownTimer['messages']>;
  };
  /** Times rounds of work and rest, for a gym or a Pomodoro. */
  'interval-timer': {
    /** The length of a round's work. */
    work?: AttributeOf<IntervalTimer['work']>;
    /** The rest after each round but the last. */
    rest?: AttributeOf<IntervalTimer['rest']>;
    /** Rounds in a set: 1 to 9,999, or `infinite`. */
    rounds?: AttributeOf<IntervalTimer['rounds']>;
    /** `pomodoro`, `tabata`, `boxing`, `emom` or `hiit`. The other attributes override it. */
    preset?: AttributeOf<IntervalTimer['preset']>;
    /** One round as a list of `{ label, duration, kind, color }`, or its JSON, in place of work and rest. */
    phases?: AttributeOf<IntervalTimer['phases']>;
    /** Time to get ready, before the first round. */
    prepare?: AttributeOf<IntervalTimer['prepare']>;
    /** Time to cool down, after the last round. */
    cooldown?: AttributeOf<IntervalTimer['cooldown']>;
    /** How many times the rounds are run. */
    sets?: AttributeOf<IntervalTimer['sets']>;
    /** The rest between sets. */
    'set-rest'?: AttributeOf<IntervalTimer['setRest']>;
    /** A longer rest, in place of the usual one every few rounds. */
    'long-rest'?: AttributeOf<IntervalTimer['longRest']>;
    /** The rounds before each long rest. */
    'long-rest-every'?: AttributeOf<IntervalTimer['longRestEvery']>;
    /** `false` waits for a tap before each phase. `rest` or `work` starts that kind, and the other waits. */
    'auto-advance'?: AttributeOf<IntervalTimer['autoAdvance']>;
    /** Starts without waiting for `start()`. */
    autostart?: AttributeOf<IntervalTimer['autostart']>;
    /** Which of the phase's times shows: `remaining` or `elapsed`. */
    display?: AttributeOf<IntervalTimer['display']>;
    /** The time's form. */
    format?: AttributeOf<IntervalTimer['format']>;
    /** Which way the time left is rounded: `up` or `down`. */
    rounding?: AttributeOf<IntervalTimer['rounding']>;
    /** A storage key: the run and the settings survive a reload, and are the same in every tab. */
    persist?: AttributeOf<IntervalTimer['persist']>;
    /** `ring`, `digital`, `text`, or `custom` for your own `data-timer` children. */
    variant?: AttributeOf<IntervalTimer['variant']>;
    /** `false` takes away the buttons and the keys. Under `variant="custom"` they are off unless set. */
    controls?: AttributeOf<IntervalTimer['controls']>;
    /** Adds a button that makes the current phase this much longer. */
    extend?: AttributeOf<IntervalTimer['extend']>;
    /** Shows a form for the rounds, the work, the rest and the long rest. */
    settings?: AttributeOf<IntervalTimer['settings']>;
    /** Shows the rounds done and left, and the total, elapsed and remaining time. */
    stats?: AttributeOf<IntervalTimer['stats']>;
    /** With `persist`, keeps a year of finished work, and shows today's and the last seven days'. */
    history?: AttributeOf<IntervalTimer['history']>;
    /** The time of day at which the history's day begins, such as `04:00`. */
    'day-starts'?: AttributeOf<IntervalTimer['dayStarts']>;
    /** `false` for no cues, or the URL of a sound file to play at each phase and at the end. */
    sound?: AttributeOf<IntervalTimer['sound']>;
    /** From 0 to 1, or a percentage. */
    volume?: AttributeOf<IntervalTimer['volume']>;
    /** Holds back sound and speech, until the user says otherwise with the mute button. */
    muted?: AttributeOf<IntervalTimer['muted']>;
    /** `false` leaves out the pips at 3, 2 and 1. */
    pips?: AttributeOf<IntervalTimer['pips']>;
    /** Adds a cue halfway through each work phase. */
    halfway?: AttributeOf<IntervalTimer['halfway']>;
    /** `repeat` plays the cue of a waiting phase until someone answers, for five minutes at most. */
    alarm?: AttributeOf<IntervalTimer['alarm']>;
    /** Speaks each phase's name. */
    speech?: AttributeOf<IntervalTimer['speech']>;
    /** Vibrates at each phase, where the device can. */
    vibrate?: AttributeOf<IntervalTimer['vibrate']>;
    /** Shows a notification at each phase while the page is hidden. Starting asks for permission. */
    notify?: AttributeOf<IntervalTimer['notify']>;
    /** Shows the time and the phase in the tab's title. */
    'tab-title'?: AttributeOf<IntervalTimer['tabTitle']>;
    /** `false` lets the screen turn off during a run. */
    'wake-lock'?: AttributeOf<IntervalTimer['wakeLock']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<IntervalTimer['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<IntervalTimer['messages']>;
  };
  /** A bar that says how long a trial has left, with a link to upgrade. */
  'trial-banner': {
    /** `inline` leaves it where it is written. `top` and `bottom` dock it at that edge of the viewport. */
    position?: AttributeOf<TrialBanner['position']>;
    /** At an edge, moves the app's fixed, sticky and viewport-high elements to make room. `false` leaves them alone. */
    'adjust-layout'?: AttributeOf<TrialBanner['adjustLayout']>;
    /** Shows the time left as a ticking clock of days, hours, minutes and seconds. */
    'show-clock'?: AttributeOf<TrialBanner['showClock']>;
    /** `false` leaves out the close button. */
    dismissible?: AttributeOf<TrialBanner['dismissible']>;
    /** How long a dismissal lasts: a duration, or `forever`. */
    'dismiss-for'?: AttributeOf<TrialBanner['dismissFor']>;
    /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
    dismissal?: AttributeOf<TrialBanner['dismissal']>;
    /** Shows nothing until this little time is left. */
    'show-within'?: AttributeOf<TrialBanner['showWithin']>;
    /** When the trial ends. */
    'trial-end-date'?: AttributeOf<TrialBanner['trialEndDate']>;
    /** When the trial began. */
    'trial-start-date'?: AttributeOf<TrialBanner['trialStartDate']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<TrialBanner['timezone']>;
    /** The account pays, so it has no trial. */
    paid?: AttributeOf<TrialBanner['paid']>;
    /** A card is on file: billing starts at the end, and nothing blocks. */
    'auto-renews'?: AttributeOf<TrialBanner['autoRenews']>;
    /** How long access lasts after the end. */
    'grace-period'?: AttributeOf<TrialBanner['gracePeriod']>;
    /** Time left at which the trial is ending soon. */
    warning?: AttributeOf<TrialBanner['warning']>;
    /** Time left at which the trial is on its last day. */
    critical?: AttributeOf<TrialBanner['critical']>;
    /** `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link. */
    'can-upgrade'?: AttributeOf<TrialBanner['canUpgrade']>;
    /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
    'after-trial'?: AttributeOf<TrialBanner['afterTrial']>;
    /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
    'upgrade-url'?: AttributeOf<TrialBanner['upgradeUrl']>;
    /** The account, for dismissals and events. */
    'account-id'?: AttributeOf<TrialBanner['accountId']>;
    /** The user, for dismissals and events. */
    'user-id'?: AttributeOf<TrialBanner['userId']>;
    /** A name for this wording, given as `variant` in events. */
    'copy-variant'?: AttributeOf<TrialBanner['copyVariant']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<TrialBanner['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<TrialBanner['messages']>;
  };
  /** Covers the page once a trial has expired, except where the user can upgrade. */
  'trial-ended': {
    /** Pages that are never covered, besides those that the overlay links to. */
    'allow-paths'?: AttributeOf<TrialEnded['allowPaths']>;
    /** Adds a "Contact us" link. */
    'contact-url'?: AttributeOf<TrialEnded['contactUrl']>;
    /** Adds an "Export data" link. */
    'export-url'?: AttributeOf<TrialEnded['exportUrl']>;
    /** Adds a "Sign out" link. */
    'sign-out-url'?: AttributeOf<TrialEnded['signOutUrl']>;
    /** More links, as an array or as JSON: `[{ label, url }]`. One with `onClick` can open a chat. */
    links?: AttributeOf<TrialEnded['links']>;
    /** When the trial ends. */
    'trial-end-date'?: AttributeOf<TrialEnded['trialEndDate']>;
    /** When the trial began. */
    'trial-start-date'?: AttributeOf<TrialEnded['trialStartDate']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<TrialEnded['timezone']>;
    /** The account pays, so it has no trial. */
    paid?: AttributeOf<TrialEnded['paid']>;
    /** A card is on file: billing starts at the end, and nothing blocks. */
    'auto-renews'?: AttributeOf<TrialEnded['autoRenews']>;
    /** How long access lasts after the end. */
    'grace-period'?: AttributeOf<TrialEnded['gracePeriod']>;
    /** Time left at which the trial is ending soon. */
    warning?: AttributeOf<TrialEnded['warning']>;
    /** Time left at which the trial is on its last day. */
    critical?: AttributeOf<TrialEnded['critical']>;
    /** `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link. */
    'can-upgrade'?: AttributeOf<TrialEnded['canUpgrade']>;
    /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
    'after-trial'?: AttributeOf<TrialEnded['afterTrial']>;
    /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
    'upgrade-url'?: AttributeOf<TrialEnded['upgradeUrl']>;
    /** The account, for dismissals and events. */
    'account-id'?: AttributeOf<TrialEnded['accountId']>;
    /** The user, for dismissals and events. */
    'user-id'?: AttributeOf<TrialEnded['userId']>;
    /** A name for this wording, given as `variant` in events. */
    'copy-variant'?: AttributeOf<TrialEnded['copyVariant']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<TrialEnded['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<TrialEnded['messages']>;
  };
  /** A dialog that offers the upgrade for a blocked feature, or welcomes a user once. */
  'trial-prompt': {
    /** Opens the dialog each time it turns on. The user can still close it. */
    open?: AttributeOf<TrialPrompt['open']>;
    /** The name of the blocked feature. */
    feature?: AttributeOf<TrialPrompt['feature']>;
    /** Copy for each feature, as an object or as JSON: `{ name: { label, title, message, upgradeUrl } }`. */
    features?: AttributeOf<TrialPrompt['features']>;
    /** Makes it the welcome, which opens by itself once for each user of a running trial. */
    welcome?: AttributeOf<TrialPrompt['welcome']>;
    /** When the trial ends. */
    'trial-end-date'?: AttributeOf<TrialPrompt['trialEndDate']>;
    /** When the trial began. */
    'trial-start-date'?: AttributeOf<TrialPrompt['trialStartDate']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<TrialPrompt['timezone']>;
    /** The account pays, so it has no trial. */
    paid?: AttributeOf<TrialPrompt['paid']>;
    /** A card is on file: billing starts at the end, and nothing blocks. */
    'auto-renews'?: AttributeOf<TrialPrompt['autoRenews']>;
    /** How long access lasts after the end. */
    'grace-period'?: AttributeOf<TrialPrompt['gracePeriod']>;
    /** Time left at which the trial is ending soon. */
    warning?: AttributeOf<TrialPrompt['warning']>;
    /** Time left at which the trial is on its last day. */
    critical?: AttributeOf<TrialPrompt['critical']>;
    /** `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link. */
    'can-upgrade'?: AttributeOf<TrialPrompt['canUpgrade']>;
    /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
    'after-trial'?: AttributeOf<TrialPrompt['afterTrial']>;
    /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
    'upgrade-url'?: AttributeOf<TrialPrompt['upgradeUrl']>;
    /** The account, for dismissals and events. */
    'account-id'?: AttributeOf<TrialPrompt['accountId']>;
    /** The user, for dismissals and events. */
    'user-id'?: AttributeOf<TrialPrompt['userId']>;
    /** A name for this wording, given as `variant` in events. */
    'copy-variant'?: AttributeOf<TrialPrompt['copyVariant']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<TrialPrompt['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<TrialPrompt['messages']>;
  };
  /** A corner pill with a progress ring, which expands to the trial's details. */
  'trial-widget': {
    /** `bottom-right`, `bottom-left`, `top-right` or `top-left`. */
    position?: AttributeOf<TrialWidget['position']>;
    /** `false` leaves out the close button. */
    dismissible?: AttributeOf<TrialWidget['dismissible']>;
    /** How long a dismissal lasts: a duration, or `forever`. */
    'dismiss-for'?: AttributeOf<TrialWidget['dismissFor']>;
    /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
    dismissal?: AttributeOf<TrialWidget['dismissal']>;
    /** Shows nothing until this little time is left. */
    'show-within'?: AttributeOf<TrialWidget['showWithin']>;
    /** When the trial ends. */
    'trial-end-date'?: AttributeOf<TrialWidget['trialEndDate']>;
    /** When the trial began. */
    'trial-start-date'?: AttributeOf<TrialWidget['trialStartDate']>;
    /** The zone of a date that has no offset. */
    timezone?: AttributeOf<TrialWidget['timezone']>;
    /** The account pays, so it has no trial. */
    paid?: AttributeOf<TrialWidget['paid']>;
    /** A card is on file: billing starts at the end, and nothing blocks. */
    'auto-renews'?: AttributeOf<TrialWidget['autoRenews']>;
    /** How long access lasts after the end. */
    'grace-period'?: AttributeOf<TrialWidget['gracePeriod']>;
    /** Time left at which the trial is ending soon. */
    warning?: AttributeOf<TrialWidget['warning']>;
    /** Time left at which the trial is on its last day. */
    critical?: AttributeOf<TrialWidget['critical']>;
    /** `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link. */
    'can-upgrade'?: AttributeOf<TrialWidget['canUpgrade']>;
    /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
    'after-trial'?: AttributeOf<TrialWidget['afterTrial']>;
    /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
    'upgrade-url'?: AttributeOf<TrialWidget['upgradeUrl']>;
    /** The account, for dismissals and events. */
    'account-id'?: AttributeOf<TrialWidget['accountId']>;
    /** The user, for dismissals and events. */
    'user-id'?: AttributeOf<TrialWidget['userId']>;
    /** A name for this wording, given as `variant` in events. */
    'copy-variant'?: AttributeOf<TrialWidget['copyVariant']>;
    /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
    theme?: AttributeOf<TrialWidget['theme']>;
    /** Replaces the element's words, as an object or as JSON. */
    messages?: AttributeOf<TrialWidget['messages']>;
  };
}

export interface TagEvents {
  'countdown-bar': Pick<
    CountdownBarEventMap,
    | 'timer-start'
    | 'timer-pause'
    | 'timer-stop'
    | 'timer-reset'
    | 'timer-tick'
    | 'timer-urgency'
    | 'timer-milestone'
    | 'timer-lap'
    | 'timer-expire'
    | 'timer-dismiss'
    | 'timer-error'
  >;
  'countdown-timer': Pick<
    CountdownTimerEventMap,
    | 'timer-start'
    | 'timer-pause'
    | 'timer-stop'
    | 'timer-reset'
    | 'timer-tick'
    | 'timer-urgency'
    | 'timer-milestone'
    | 'timer-lap'
    | 'timer-expire'
    | 'timer-dismiss'
    | 'timer-error'
  >;
  'interval-timer': Pick<
    IntervalTimerEventMap,
    | 'timer-start'
    | 'timer-pause'
    | 'timer-stop'
    | 'timer-reset'
    | 'timer-tick'
    | 'timer-phase'
    | 'timer-adjust'
    | 'timer-expire'
    | 'timer-error'
  >;
  'trial-banner': Pick<
    TrialElementEventMap,
    | 'trial-show'
    | 'trial-upgrade'
    | 'trial-status'
    | 'timer-urgency'
    | 'timer-expire'
    | 'timer-error'
    | 'trial-dismiss'
    | 'timer-tick'
  >;
  'trial-ended': Pick<
    TrialElementEventMap,
    | 'trial-show'
    | 'trial-upgrade'
    | 'trial-status'
    | 'timer-urgency'
    | 'timer-expire'
    | 'timer-error'
    | 'trial-link'
  >;
  'trial-prompt': Pick<
    TrialElementEventMap,
    | 'trial-show'
    | 'trial-upgrade'
    | 'trial-status'
    | 'timer-urgency'
    | 'timer-expire'
    | 'timer-error'
    | 'trial-dismiss'
  >;
  'trial-widget': Pick<
    TrialElementEventMap,
    | 'trial-show'
    | 'trial-upgrade'
    | 'trial-status'
    | 'timer-urgency'
    | 'timer-expire'
    | 'timer-error'
    | 'trial-expand'
    | 'trial-dismiss'
    | 'timer-tick'
  >;
}
