import { limited } from '../../base/limits.js';
import { isBlank, readChoice, readFlag, tidy, type Flag, type Maybe } from '../../base/options.js';
import type { ClockInput } from '../../clock/read-clock.js';
import type { Messages } from '../../text/messages.js';
import { readMessages } from '../../text/read-messages.js';
import { readOptionalDuration, type DurationInput } from '../../time/parse-duration.js';
import { readInstant, type InstantInput } from '../../time/parse-instant.js';
import { DAY } from '../../time/units.js';
import { readLocale } from '../../time/words.js';
import { readZone, type Zone } from '../../time/zone.js';
import { checkOptions } from '../core/check-options.js';
import { readUrgency, type ThresholdInput, type UrgencyMarks } from '../core/thresholds.js';

/** What a backend knows of one account's trial. */
export interface TrialFacts {
  /** When the trial ends. With none, or a placeholder such as 1970-01-01, it is `inactive`. */
  trialEndDate?: Maybe<InstantInput>;
  /** Where `progress` is 0. The default is 14 days before the end. */
  trialStartDate?: Maybe<InstantInput>;
  /** The account pays, so it is `inactive` whatever its dates. */
  paid?: Flag;
  /** A card is on file: billing starts at the end, and the trial never expires. */
  autoRenews?: Flag;
  /** `false` says that this user cannot pay, and has to ask an admin. */
  canUpgrade?: Flag;
}

/** What becomes of an account whose trial has ended, if it is not to be blocked. */
export const AFTER_TRIAL = ['free'] as const;
export type AfterTrial = (typeof AFTER_TRIAL)[number];

/**
 * The status to show in place of `grace` or `expired`, while the end date is not confirmed enough
 * to block on.
 */
export type Standby = 'loading' | 'inactive' | undefined;

export interface TrialOptions extends TrialFacts {
  /** Another name for `trialEndDate`. */
  trialEndsAt?: Maybe<InstantInput>;
  /** The zone of a date that has no offset. The default is UTC. */
  timeZone?: Maybe<string>;
  /** How long after the end the status is `grace`, before `expired`. */
  gracePeriod?: Maybe<DurationInput>;
  /** With `free`, the account falls to a free plan at the end, and nothing blocks. */
  afterTrial?: Maybe<AfterTrial>;
  /** Time left at which the status becomes `ending_soon`. The default is 3 days. */
  warning?: ThresholdInput;
  /** Time left at which the status becomes `last_day`. The default is 24 hours. */
  critical?: ThresholdInput;
  /** The language of the snapshot's text, and of dates and durations given as text. */
  locale?: Maybe<string>;
  /** Replaces words, as an object or as JSON. */
  messages?: Maybe<Messages | string>;
  /** A clock, or a function that gives the time. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
  /** @internal */
  standby?: Standby;
}

/** Every option of `createTrial`, the main ones first. */
export const TRIAL_OPTIONS = [
  'trialEndDate',
  'trialEndsAt',
  'trialStartDate',
  'paid',
  'autoRenews',
  'canUpgrade',
  'afterTrial',
  'timeZone',
  'gracePeriod',
  'warning',
  'critical',
  'locale',
  'messages',
  'clock',
  'standby',
] as const satisfies readonly (keyof TrialOptions)[];

export interface TrialSettings {
  /** `undefined` when there is no trial to count. */
  endsAt?: number;
  startsAt?: number;
  graceMs: number;
  paid: boolean;
  autoRenews: boolean;
  canUpgrade: boolean;
  fallsToFree: boolean;
  standby: Standby;
  urgency: UrgencyMarks;
  locale: string;
  messages: Messages | undefined;
}

const YEAR_2000 = 10_957 * DAY;
const YEAR_3000 = 376_200 * DAY;
/** "No date" in forms that are no date at all: 0, -1, MySQL's zeros, and Go's and .NET's year 1. */
const ZERO_DATE = /^(0|-\d+|false|-?infinity|(0\d|1\d)\d\d-\d\d-\d\d.*)$/i;

/** A date, or `undefined` for what backends store in place of "none" and "never". */
function readTrialDate(
  name: string,
  value: unknown,
  zone: Zone,
  locale: Maybe<string>,
): number | undefined {
  if (isBlank(limited(name, value))) return;
  if (value instanceof Date ? +value < YEAR_2000 : ZERO_DATE.test(tidy(`${value}`.slice(0, 40)))) {
    return;
  }
  const { instant } = readInstant(name, value, zone, undefined, locale);
  return instant >= YEAR_2000 && instant < YEAR_3000 ? instant : undefined;
}

export function readTrial(options: TrialOptions): TrialSettings {
  checkOptions('createTrial', options, TRIAL_OPTIONS);
  const { locale } = options;
  const zone = readZone(options.timeZone) ?? 0;
  const paid = readFlag(options.paid);
  const end = isBlank(options.trialEndDate) ? options.trialEndsAt : options.trialEndDate;
  return {
    endsAt: paid ? undefined : readTrialDate('trialEndDate', end, zone, locale),
    startsAt: paid
      ? undefined
      : readTrialDate('trialStartDate', options.trialStartDate, zone, locale),
    graceMs: readOptionalDuration('gracePeriod', options.gracePeriod, locale) ?? 0,
    paid,
    autoRenews: readFlag(options.autoRenews),
    canUpgrade: readFlag(options.canUpgrade, true),
    fallsToFree: !!readChoice('afterTrial', options.afterTrial, AFTER_TRIAL),
    standby: options.standby,
    urgency: readUrgency(options, [3 * DAY, DAY]),
    locale: readLocale(locale),
    messages: readMessages(options.messages),
  };
}
