import type { Flag, Maybe } from '../base/options.js';
import type { BannerPosition, TrialEvent, WidgetPosition } from '../trial-rules/moments.js';
import type { Features } from '../trial-rules/features.js';
import type { DismissalStore } from '../trial-rules/dismissals.js';
import type { TrialMessages } from '../elements/trial/shared/messages.js';
import type { Paths } from '../trial-rules/allowed-paths.js';
import type { Links } from '../elements/trial/ended/links.js';
import type { Theme } from '../elements/controllers/theme.js';
import { TRIAL_OPTIONS, type TrialOptions } from '../engines/trial/options.js';
import type { DurationInput } from '../time/parse-duration.js';
import type { EndpointOptions } from './request.js';

/** What any moment can have of its own. */
export interface MomentOptions {
  upgradeUrl?: Maybe<string>;
  /** `auto` (the default) follows the page, and `system` the viewer's system. */
  theme?: Maybe<Theme>;
  messages?: Maybe<TrialMessages | string>;
}

interface DismissOptions {
  /** `false` leaves out the close button. */
  dismissible?: Flag;
  /** How long a dismissal lasts. The default is 4. `Infinity` lasts until there is news. */
  dismissDurationHours?: Maybe<number | string>;
  /** Shows nothing until this little time is left. */
  showWithin?: Maybe<DurationInput>;
}

export interface BannerOptions extends MomentOptions, DismissOptions {
  /** `top` (the default) or `bottom`. */
  position?: Maybe<BannerPosition>;
  /** An element or a selector. The banner goes inside it, as soon as it is in the page. */
  container?: Maybe<Element | string>;
  /** Shows days, hours, minutes and seconds. */
  showClock?: Flag;
  /** `false` keeps the banner from moving the app's own elements to make room. */
  adjustLayout?: Flag;
}

export interface WidgetOptions extends MomentOptions, DismissOptions {
  position?: Maybe<WidgetPosition>;
}

export interface PromptOptions extends MomentOptions {
  features?: Features;
}

export interface EndedOptions extends MomentOptions {
  allowPaths?: Paths;
  contactUrl?: Maybe<string>;
  exportUrl?: Maybe<string>;
  signOutUrl?: Maybe<string>;
  links?: Links;
}

export interface InitOptions
  extends
    Omit<TrialOptions, 'messages'>,
    EndpointOptions,
    MomentOptions,
    Pick<
      BannerOptions,
      'position' | 'container' | 'dismissDurationHours' | 'showClock' | 'adjustLayout'
    > {
  accountId?: Maybe<string | number>;
  /** Another name for `accountId`. */
  projectId?: Maybe<string | number>;
  userId?: Maybe<string | number>;
  /** Pages that the overlay never covers, besides the upgrade page. */
  allowPaths?: Paths;
  dismissalStore?: Maybe<DismissalStore>;

  /** On by default. */
  banner?: Flag | BannerOptions;
  /** Off by default. */
  welcome?: Flag | MomentOptions;
  /** Off by default. */
  widget?: Flag | WidgetOptions;
  /** On by default. It shows on `triggerBlockedFeature()`. */
  prompt?: Flag | PromptOptions;
  /** On by default. */
  ended?: Flag | EndedOptions;

  /** Messages by variant name. Each user is given one of them, and keeps it. */
  variants?: Maybe<string | Readonly<Record<string, TrialMessages>>>;
  /** The variant to use, where something else assigns them. */
  variant?: Maybe<string>;
  /** Sends each event to this URL with `sendBeacon`. */
  beaconUrl?: Maybe<string>;

  onEvent?: Maybe<(event: TrialEvent) => void>;
  /** Runs in place of following `upgradeUrl`. The overlay is lifted until its promise settles. */
  onUpgrade?: Maybe<(event: TrialEvent) => unknown>;
  onError?: Maybe<(error: Error) => void>;
}

/** The names of `InitOptions`. The main ones come first, since a hint names the first that fits. */
export const INIT_NAMES: readonly string[] = [
  ...TRIAL_OPTIONS,
  ...(
    'endpoint mapResponse fetchOptions syncClock upgradeUrl theme position ' +
    'container dismissDurationHours showClock adjustLayout accountId projectId userId allowPaths ' +
    'dismissalStore banner welcome widget prompt ended variants variant beaconUrl onEvent ' +
    'onUpgrade onError'
  ).split(' '),
];
