import { translator } from '../../text/messages.js';
import { DAY, HOUR, MINUTE } from '../../time/units.js';
import type { Reading } from '../core/engine.js';
import { URGENCIES, type Urgency } from '../core/thresholds.js';
import type { TrialSettings } from './options.js';
import { spokenLanguage, statusMessages, stepFor, timeInWords } from './words.js';

/** The statuses of a trial that has a date, in the order that it goes through them. */
export const STAGES = ['active', 'ending_soon', 'last_day', 'grace', 'expired'] as const;
export type TrialStatus = 'loading' | 'inactive' | (typeof STAGES)[number];

export interface TrialSnapshot {
  readonly status: TrialStatus;
  /** `critical` during grace, and `normal` while there is no trial. */
  readonly urgency: Urgency;
  /** The trial and any grace period are both over. */
  readonly isExpired: boolean;
  /** Milliseconds until the trial ends. */
  readonly remaining: number;
  /** Rounded up, so it is 0 only once the trial has ended. */
  readonly daysRemaining: number;
  /** All the hours left, rounded up. */
  readonly hoursRemaining: number;
  /** Milliseconds until access ends, during grace. Otherwise 0. */
  readonly graceRemaining: number;
  /** The share of the trial that has gone, from 0 to 1. */
  readonly progress: number;
  /** The time left of the trial, or of its grace: "14 days", "5 hours" or "59:59". */
  readonly text: string;
  /** "14 days left" or "Trial ended". It is empty while there is no trial. */
  readonly displayText: string;
  /** The trial's end in epoch ms. */
  readonly endsAt: number | null;
  /** When the status becomes `expired`: the end, with any grace period. */
  readonly expiresAt: number | null;
  readonly paid: boolean;
  readonly autoRenews: boolean;
  /** This user can pay. One who cannot has to ask an admin. */
  readonly canUpgrade: boolean;
  /** The trial has expired, and under `afterTrial: 'free'` the account is on the free plan. */
  readonly isFreePlan: boolean;
  /** The account fell to the free plan less than seven days ago. */
  readonly isNewToFreePlan: boolean;
}

/** How long it is news that an account has fallen to the free plan. */
export const FREE_PLAN_NEWS_MS = 7 * DAY;

const USUAL_LENGTH_MS = 14 * DAY;
/** How slow a device may be, and still show a new 14-day trial as 14 days and not 15. */
const SLOW_DEVICE_MS = 15 * MINUTE;
/**
 * The shortest trial that is assumed when there is no start date. One with at least this much left
 * may have just begun, so `SLOW_DEVICE_MS` applies to it.
 */
const SHORT_LENGTH_MS = 7 * DAY;

/** The trial at a time. Its `eventAt` is when the status next changes. */
export function readTrialAt(settings: TrialSettings, now: number): Reading<TrialSnapshot> {
  const {
    endsAt = NaN,
    startsAt = Infinity,
    graceMs,
    paid,
    autoRenews,
    canUpgrade,
    standby,
  } = settings;
  const leftMs = endsAt - now;
  const totalMs = startsAt < endsAt ? endsAt - startsAt : USUAL_LENGTH_MS;
  // The times left at which each stage after the first begins.
  const marks = [...settings.urgency(totalMs), -graceMs];
  const stage = marks.findLastIndex((mark) => leftMs <= mark) + 1;
  const known = leftMs > 0 || (leftMs <= 0 && !autoRenews && !standby);
  const status = (known && STAGES[stage]) || (!paid && standby) || 'inactive';

  const isFreePlan = status === 'expired' && settings.fallsToFree;
  const newsEndsAt = endsAt + graceMs + FREE_PLAN_NEWS_MS;
  const isNewToFreePlan = isFreePlan && now < newsEndsAt;

  const remaining = known ? Math.max(0, leftMs) : 0;
  const graceRemaining = status === 'grace' ? leftMs + graceMs : 0;
  const mayBeNew = remaining >= (startsAt < endsAt ? totalMs - SLOW_DEVICE_MS : SHORT_LENGTH_MS);
  const oddMs = mayBeNew && remaining > DAY ? remaining % DAY : 0;
  const countedMs = remaining - (oddMs > SLOW_DEVICE_MS ? 0 : oddMs);
  const shownMs = countedMs || graceRemaining;
  const language = spokenLanguage(settings.locale, settings.messages);
  const say = translator(statusMessages, language, settings.messages);
  const text = shownMs ? timeInWords(shownMs, language) : '';
  const count = Math.ceil(shownMs / stepFor(shownMs));
  const daysRemaining = Math.ceil(countedMs / DAY);
  const hoursRemaining = Math.ceil(countedMs / HOUR);
  const values = { time: text, count, days: daysRemaining, hours: hoursRemaining };
  const displayText = known ? say(remaining ? 'timeLeft' : 'trialEnded', values) : '';
  // While days show, `hoursRemaining` and `progress` still move on each hour.
  const stepMs = Math.min(stepFor(shownMs), HOUR);
  const untilStepMs = (remaining || graceRemaining) % stepMs || stepMs;
  const untilRoundedMs = oddMs > SLOW_DEVICE_MS ? oddMs - SLOW_DEVICE_MS : Infinity;

  return {
    snapshot: {
      status,
      urgency: (known && URGENCIES[stage > 2 ? stage - 1 : stage]) || 'normal',
      isExpired: status === 'expired',
      remaining,
      daysRemaining,
      hoursRemaining,
      graceRemaining,
      progress: known ? Math.max(0, 1 - remaining / totalMs) : 0,
      text,
      displayText,
      endsAt: known ? endsAt : null,
      expiresAt: known && !autoRenews ? endsAt + graceMs : null,
      paid,
      autoRenews,
      canUpgrade,
      isFreePlan,
      isNewToFreePlan,
    },
    key: [
      status,
      text,
      displayText,
      hoursRemaining,
      // `hoursRemaining` ignores up to `SLOW_DEVICE_MS` on a new trial, but `show-within` needs the
      // true hour.
      Math.ceil(remaining / HOUR),
      endsAt,
      totalMs,
      graceMs,
      paid,
      autoRenews,
      canUpgrade,
      isFreePlan,
      isNewToFreePlan,
    ].join(),
    drawAt: shownMs
      ? now + Math.min(untilStepMs, untilRoundedMs)
      : isNewToFreePlan
        ? newsEndsAt
        : Infinity,
    eventAt: shownMs ? endsAt - Math.max(...marks.slice(stage)) : Infinity,
  };
}
