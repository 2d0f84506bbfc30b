import { warnOnce } from '../../base/errors.js';
import { isBlank, type Maybe } from '../../base/options.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import type { InstantInput } from '../../time/parse-instant.js';
import { SECOND, UNIT_MS } from '../../time/units.js';

/** A length of time or a date, given alone, so that its form has to say which it is. */
export type GoalInput = DurationInput | InstantInput;

/** Epoch milliseconds have been over this since 2001. As a length it would be 31 years. */
const LEAST_EPOCH_MS = 1e12;

/**
 * Which option a value stands for. Bad text is sorted too, so that the right reader can refuse it.
 * An object that is neither a date nor a length gives `undefined`.
 */
export function sortGoal(value: unknown, locale: Maybe<string>): 'duration' | 'target' | undefined {
  if (typeof value === 'number') {
    if (value > 0 && value < SECOND) {
      warnOnce(`${value} alone means ${value} milliseconds. For seconds, write "${value}s".`);
    }
    return value >= LEAST_EPOCH_MS ? 'target' : 'duration';
  }
  if (typeof value === 'string') {
    try {
      readDuration('duration', value, locale);
    } catch {
      // A date has a year of four digits, or at least three numbers.
      if (isNaN(+value) && /\p{Nd}{4}|\d\D+\d+\D+\d/u.test(value.slice(0, 200))) return 'target';
    }
    return 'duration';
  }
  const object = Object(value) as object;
  const has = (key: string): boolean => key in object;
  if (['getTime', 'toDate', 'toMillis', 'epochMilliseconds', 'calendarId'].some(has))
    return 'target';
  const units = ['years', 'months', ...Object.keys(UNIT_MS)];
  if (units.some(has) && Object.keys(object).every((key) => units.includes(key))) return 'duration';
}

/**
 * Whether `restart` or `reset` was given an argument on purpose. As a listener it gets an event,
 * which has a type, or a snapshot, which has a status.
 */
export const isGiven = (value: unknown): boolean =>
  !isBlank(value) && !('type' in Object(value) || 'status' in Object(value));

/** `sortGoal` for the argument of `restart` or `reset`. */
export function sortArgument(value: unknown, locale: Maybe<string>): ReturnType<typeof sortGoal> {
  if (!isGiven(value)) return;
  const option = sortGoal(value, locale);
  if (!option) warnOnce('restart, reset: the argument is not a length or a date, and is ignored.');
  return option;
}
