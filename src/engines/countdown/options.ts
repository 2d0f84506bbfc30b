import { fail, warnOnce } from '../../base/errors.js';
import { limited } from '../../base/limits.js';
import { memo } from '../../base/memo.js';
import { isBlank, readFlag, type Flag, type List, type Maybe } from '../../base/options.js';
import { readExcept, type ExceptInput } from '../../time/except.js';
import { readOptionalDuration, type DurationInput } from '../../time/parse-duration.js';
import { readInstant, type InstantInput, type ZonedTime } from '../../time/parse-instant.js';
import { readRepeat, type Recurrence } from '../../time/repeat.js';
import { DAY, HOUR, MINUTE } from '../../time/units.js';
import { readZone, toWall } from '../../time/zone.js';
import { checkOptions, SHARED_OPTIONS } from '../core/check-options.js';
import {
  hasCalendarUnits,
  readDisplay,
  type Display,
  type DisplayOptions,
  type FormatGuard,
} from '../core/display.js';
import type { Goal } from '../core/run.js';
import {
  readMilestones,
  readUrgency,
  type MilestonesInput,
  type Threshold,
  type ThresholdInput,
  type UrgencyMarks,
} from '../core/thresholds.js';
import type { TimerOptions } from '../core/timer.js';

export interface CountdownOptions extends TimerOptions, DisplayOptions {
  /** The deadline. A countdown to one runs at once and cannot pause. */
  target?: Maybe<InstantInput>;
  /** The zone of a date that has no offset. The default is the viewer's. */
  timeZone?: Maybe<string>;
  /** Where `progress` toward a target is 0. The default is when the countdown was made. */
  from?: Maybe<InstantInput>;
  /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
  repeat?: List;
  /** Days and ranges of days that `repeat` skips: `2030-12-25, 2030-12-31/2031-01-02`. */
  except?: ExceptInput;
  /** A date to count up from, in place of a target. It has no urgency, no end and no plus sign. */
  since?: Maybe<InstantInput>;
  /** A length, in place of a target. It waits for `start()`, unless `autostart` is set. */
  duration?: Maybe<DurationInput>;
  /** Runs a duration again as soon as it ends. */
  loop?: Flag;
  /** Runs a duration again after this wait. */
  restartAfter?: Maybe<DurationInput>;
  /** Counts on past zero. */
  overtime?: Flag;
  /** Time left at which urgency becomes `warning`: 3 days to a target, 25% of a duration. */
  warning?: ThresholdInput;
  /** Time left at which urgency becomes `critical`: 1 day to a target, 10% of a duration. */
  critical?: ThresholdInput;
  /** Times left that raise `milestone`. Under `since` they are times elapsed. */
  milestones?: MilestonesInput;
  /** Times elapsed that raise `milestone`. */
  elapsedMilestones?: MilestonesInput;
}

export const countdownOptions = /* @__PURE__ */ memo((): string[] => [
  'target',
  'duration',
  'timeZone',
  'from',
  'repeat',
  'except',
  'since',
  'loop',
  'restartAfter',
  'overtime',
  'warning',
  'critical',
  'elapsedMilestones',
  ...SHARED_OPTIONS,
]);

export interface CountdownSettings {
  /**
   * Identifies the target or duration. When it changes, a new run begins. It is empty if there is
   * neither.
   */
  signature: string;
  /** The deadline, or the date of `since`. */
  target?: ZonedTime;
  /** It counts up from `target`. That is overtime on a run of no length, with no expiry. */
  countsUp: boolean;
  from?: number;
  repeat?: Recurrence;
  duration?: number;
  /** The wait between runs of a duration, if it runs again. */
  waitMs?: number;
  overtime: boolean;
  urgency: UrgencyMarks;
  milestones: { kind: 'remaining' | 'elapsed'; at: Threshold }[];
  display: Display;
}

/**
 * The date given to a repeating target that is only a time of day. Any past day would do:
 * 2000-01-01.
 */
const ANY_DAY = 10_957 * DAY;

/** `repeat` may be switched off as a flag is, with `"false"`. */
export const isRepeating = (repeat: unknown): boolean =>
  !isBlank(repeat) && readFlag(String(limited('repeat', repeat, 200)));

/** Reads and checks the options. A `goal` then takes the place of their target or duration. */
export function readCountdown(
  options: CountdownOptions,
  guard: FormatGuard,
  goal: Goal = {},
): CountdownSettings {
  checkOptions('createCountdown', options, countdownOptions());
  const { locale } = options;
  const zone = readZone(options.timeZone);
  const repeats = isRepeating(options.repeat);
  const isSince = !isBlank(options.since);
  if (isSince && (repeats || !isBlank(options.target) || !isBlank(options.duration))) {
    fail('invalid-option', 'since', options.since, 'cannot go with a target, duration or repeat');
  }
  const name = isSince ? 'since' : 'target';
  let target = isBlank(options[name])
    ? undefined
    : readInstant(name, options[name], zone, repeats ? ANY_DAY : undefined, locale);
  const except = readExcept(options.except, target?.zone ?? zone, locale);
  if (except.length && !repeats) warnOnce('except: needs repeat, and is ignored.');
  let duration = readOptionalDuration('duration', options.duration, locale);
  if (duration !== undefined) {
    const refuse = (problem: string): never =>
      fail('invalid-option', 'duration', options.duration, problem);
    if (target) refuse('is given beside a target. Leave out one of them');
    if (repeats) refuse('cannot repeat. Use loop, or a target');
    if (hasCalendarUnits(options.units)) {
      refuse('has no years or months, which are calendar units. Use weeks, or a target');
    }
  }
  let repeat =
    target && repeats
      ? readRepeat(options.repeat, target, target.wall > ANY_DAY + DAY, except)
      : undefined;
  let from = isBlank(options.from)
    ? undefined
    : readInstant('from', options.from, zone, undefined, locale).instant;
  const waitMs = readOptionalDuration('restartAfter', options.restartAfter, locale);
  const signature = target
    ? `${name} ${target.instant}${repeat ? ` ${String(options.repeat)} ${target.zone}${except.join()}` : ''}`
    : duration === undefined
      ? ''
      : `duration ${duration}`;

  const { length, target: instant } = goal;
  if ((length ?? instant) !== undefined) {
    duration = length;
    target = instant === undefined ? instant : { instant, wall: toWall(instant, zone), zone };
    repeat &&= target && readRepeat(options.repeat, target, true, except);
    from = undefined;
  }

  // `restart` with a length makes a plain countdown of a timer that counted up.
  const countsUp = isSince && !!target;

  return {
    signature,
    target,
    countsUp,
    from: countsUp ? Infinity : from,
    repeat,
    duration,
    waitMs: duration ? (waitMs ?? (readFlag(options.loop) ? 0 : undefined)) : undefined,
    overtime: countsUp || readFlag(options.overtime),
    // A repeat has shorter defaults, or a daily deadline would always be critical.
    urgency: countsUp
      ? () => [-Infinity, -Infinity, -Infinity]
      : readUrgency(
          options,
          repeat ? [HOUR, 10 * MINUTE] : target ? [3 * DAY, DAY] : ['25%', '10%'],
        ),
    milestones: [
      ...readMilestones('milestones', options.milestones, locale).map(
        (at) => ({ kind: countsUp ? 'elapsed' : 'remaining', at }) as const,
      ),
      ...readMilestones('elapsedMilestones', options.elapsedMilestones, locale).map(
        (at) => ({ kind: 'elapsed', at }) as const,
      ),
    ],
    display: readDisplay(options, guard),
  };
}
