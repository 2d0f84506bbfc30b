import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { isBlank, readFlag, type Flag, type Maybe } from '../base/options.js';
import type { Theme } from '../elements/base/tickwell-element.js';
import type { BannerPosition, TrialEvent, WidgetPosition } from '../trial-rules/moments.js';
import type { Features } from '../trial-rules/features.js';
import type { DismissalStore } from '../trial-rules/dismissals.js';
import type { TrialMessages } from '../elements/trial/shared/messages.js';
import type { Paths } from '../trial-rules/allowed-paths.js';
import type { Links } from '../elements/trial/ended/trial-ended.js';
import type { TrialOptions } from '../engines/trial/options.js';
import { readDismissFor } from '../platform/dismissal.js';
import type { DurationInput } from '../time/parse-duration.js';
import { HOUR } from '../time/units.js';
import type { EndpointOptions } from './endpoint.js';

/** What any moment can have of its own. */
export interface MomentOptions {
  upgradeUrl?: Maybe<string>;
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
    Omit<TrialOptions, 'messages' | 'standby'>,
    EndpointOptions,
    MomentOptions,
    Pick<BannerOptions, 'position' | 'container' | 'dismissDurationHours'> {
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

/** A moment's own options, or `undefined` if it is off. As text it is a switch, or JSON. */
export function readMoment(name: string, value: unknown, on: boolean): object | undefined {
  const given = typeof value === 'string' && /^\s*[{[]/.test(value) ? readJson(name, value) : value;
  if (Array.isArray(given)) fail('invalid-option', name, value, 'is not true, false or options');
  return typeof given === 'object' && given ? given : readFlag(given as Flag, on) ? {} : undefined;
}

/** `dismissDurationHours` in ms. Text with a unit of its own, such as "30m", is taken at its word. */
export function readDismissHours(hours: unknown): number | undefined {
  if (isBlank(hours)) return;
  const ms = Number(hours) * HOUR;
  if (ms < 0) fail('invalid-duration', 'dismissDurationHours', hours, 'is below zero');
  return readDismissFor('dismissDurationHours', isNaN(ms) ? hours : ms);
}
