import { fail } from '../../base/errors.js';
import { limited } from '../../base/limits.js';
import { isBlank, readList, tidy, type Maybe } from '../../base/options.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';

export type Urgency = 'normal' | 'warning' | 'critical' | 'expired';
export const URGENCIES = ['normal', 'warning', 'critical', 'expired'] as const;

/** A duration, or a share of the run such as `"25%"`. */
export type ThresholdInput = Maybe<DurationInput>;
/** An array, or text such as `"5m, 1m, 50%"`. */
export type MilestonesInput = Maybe<DurationInput | readonly DurationInput[]>;

/** Gives the threshold in ms, for a run that is `totalMs` long. */
export type Threshold = (totalMs: number) => number;

export function readThreshold(name: string, value: unknown, locale?: Maybe<string>): Threshold {
  const [, percent] =
    (typeof value === 'string' && /^(\d+(?:\.\d+)?) ?%$/.exec(tidy(value, name))) || [];
  if (percent) {
    if (+percent > 100) fail('invalid-option', name, value, 'is over 100%');
    return (totalMs) => Math.round((totalMs * +percent) / 100);
  }
  const ms = readDuration(name, value, locale);
  return () => ms;
}

export function readMilestones(name: string, value: unknown, locale?: Maybe<string>): Threshold[] {
  if (isBlank(value)) return [];
  // Without commas, each number begins a milestone: "5 min 1 min". Brackets and quotes are dropped,
  // so that a JSON array reads as a list too.
  const text = typeof value === 'string' && limited(name, value).replace(/[[\]"]/g, '');
  const items =
    text === false
      ? readList(value, undefined, name)
      : readList(text, /[,;]/.test(text) ? /[,;]/ : / (?=\d)/, name);
  return limited(name, items, 1000).map((item) => readThreshold(name, item, locale));
}

/** The times left at which urgency becomes `warning`, `critical` and `expired`. */
export type UrgencyMarks = (totalMs: number) => [number, number, number];

export function readUrgency(
  options: { warning?: ThresholdInput; critical?: ThresholdInput; locale?: Maybe<string> },
  defaults: readonly [warning: DurationInput, critical: DurationInput],
): UrgencyMarks {
  const ownWarning = !isBlank(options.warning);
  const ownCritical = !isBlank(options.critical);
  const warning = readThreshold(
    'warning',
    ownWarning ? options.warning : defaults[0],
    options.locale,
  );
  const critical = readThreshold(
    'critical',
    ownCritical ? options.critical : defaults[1],
    options.locale,
  );
  return (totalMs) => {
    const warningMs = warning(totalMs);
    const criticalMs = critical(totalMs);
    // A default `critical` that would come before the user's own `warning` is dropped.
    return [warningMs, ownWarning && !ownCritical && criticalMs >= warningMs ? 0 : criticalMs, 0];
  };
}

export function urgencyAt(leftMs: number, marks: ReturnType<UrgencyMarks>): Urgency {
  if (leftMs <= marks[2]) return 'expired';
  return leftMs <= marks[1] ? 'critical' : leftMs <= marks[0] ? 'warning' : 'normal';
}
