// Generated from the elements by "npm run generate". Do not edit.
import type { PublicProps } from 'vue';
import type { CountdownBarProps } from './countdown-bar.js';
import type { CountdownTimerProps } from './countdown-timer.js';
import type { IntervalTimerProps } from './interval-timer.js';
import type { TrialBannerProps } from './trial-banner.js';
import type { TrialEndedProps } from './trial-ended.js';
import type { TrialPromptProps } from './trial-prompt.js';
import type { TrialWidgetProps } from './trial-widget.js';

type BareTag<
  Tag extends keyof HTMLElementTagNameMap,
  Props,
> = new () => HTMLElementTagNameMap[Tag] & { $props: Props & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
    /** A bar with a message, a countdown and a button, at the top or bottom of a page. */
    'countdown-bar': BareTag<'countdown-bar', CountdownBarProps>;
    /** Counts down to a date or through a length of time, or up from zero or a date. */
    'countdown-timer': BareTag<'countdown-timer', CountdownTimerProps>;
    /** Times rounds of work and rest, for a gym or a Pomodoro. */
    'interval-timer': BareTag<'interval-timer', IntervalTimerProps>;
    /** A bar that says how long a trial has left, with a link to upgrade. */
    'trial-banner': BareTag<'trial-banner', TrialBannerProps>;
    /** Covers the page once a trial has expired, except where the user can upgrade. */
    'trial-ended': BareTag<'trial-ended', TrialEndedProps>;
    /** A dialog that offers the upgrade for a blocked feature, or welcomes a user once. */
    'trial-prompt': BareTag<'trial-prompt', TrialPromptProps>;
    /** A corner pill with a progress ring, which expands to the trial's details. */
    'trial-widget': BareTag<'trial-widget', TrialWidgetProps>;
  }
}
