import type { TrialSnapshot, TrialStatus } from '../engines/trial/snapshot.js';

/** A moment is one piece of the trial's user interface. */
export type TrialMoment = 'banner' | 'welcome' | 'widget' | 'prompt' | 'ended';

/** Whether the overlay is called for: the trial has expired, and there is no free plan to fall to. */
export const isLockedOut = ({ isExpired, isFreePlan }: TrialSnapshot): boolean =>
  isExpired && !isFreePlan;

/** Whether the banner and the widget have something to say. */
export const hasNews = ({ endsAt, isFreePlan, isNewToFreePlan }: TrialSnapshot): boolean =>
  !!endsAt && (!isFreePlan || isNewToFreePlan);

/** What a user can be seen to meet or do. */
export const MOMENT_EVENTS = ['show', 'dismiss', 'expand', 'upgrade', 'link'] as const;

/** What `onEvent` is given, and the `detail` of each `trial-*` DOM event. It is plain data. */
export interface TrialEvent extends TrialSnapshot {
  readonly type: (typeof MOMENT_EVENTS)[number] | 'status';
  /** Where it happened. A `status` event has none. */
  readonly moment?: TrialMoment;
  /** The blocked feature, in the prompt. */
  readonly feature?: string;
  /** The copy variant that this user has. */
  readonly variant?: string;
  readonly accountId?: string;
  readonly userId?: string;
  /** Where an `upgrade` or `link` click leads. */
  readonly url?: string;
  /** On `status`: the status before. */
  readonly previous?: TrialStatus;
  /** On `dismiss` of the banner or widget: the value for its `dismissal` attribute. */
  readonly dismissal?: string;
}

export const BANNER_POSITIONS = ['top', 'bottom', 'inline'] as const;
export type BannerPosition = (typeof BANNER_POSITIONS)[number];

export const WIDGET_POSITIONS = ['bottom-right', 'bottom-left', 'top-right', 'top-left'] as const;
export type WidgetPosition = (typeof WIDGET_POSITIONS)[number];
