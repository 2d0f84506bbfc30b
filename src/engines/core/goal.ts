import { warnOnce } from '../../base/errors.js';
import { isBlank, type Maybe } from '../../base/options.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import type { InstantInput } from '../../time/parse-instant.js';
import { SECOND, UNIT_MS } from '../../time/units.js';
import type { Goal } from './run.js';

/** A length of time or a date. It has no option name, so its form decides which it is. */
export type GoalInput = DurationInput | InstantInput;

/** Epoch milliseconds have been over this since 2001. As a length it would be 31 years. */
const LEAST_EPOCH_MS = 1e12;

/**
 * Whether a value is meant as a `duration` or a `target`. Unreadable text gets the likelier of the
 * two, so that its error says how to write that. An object that is neither gives `undefined`.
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

type Warn = (message: string) => void;

/** `sortGoal` for the argument of `restart` or `reset`. */
export function sortArgument(
  value: unknown,
  locale: Maybe<string>,
  warn: Warn,
): ReturnType<typeof sortGoal> {
  const option = sortGoal(value, locale);
  if (!option) warn('restart, reset: the argument is not a length or a date, and is ignored.');
  return option;
}

/** The goal in the arguments of `restart` or `reset`, which are often passed as callbacks. */
export function readGoalArguments(
  [value, ...more]: unknown[],
  model: { readGoal(value: unknown, warn: Warn): Goal | undefined },
): Goal | undefined {
  // A listener gets an event, which has a type, or a snapshot, which has a status.
  if (isBlank(value) || 'type' in Object(value) || 'status' in Object(value)) return;
  if (!more.length) return model.readGoal(value, warnOnce);
  // Vue's `watch` and an array's `forEach` pass several arguments. The first may be any value, such
  // as a question's number, so only a plain length or date counts.
  if (typeof value === 'number' && value < SECOND) return;
  try {
    return model.readGoal(value, () => {});
  } catch {
    return undefined;
  }
}
