import { isBlank, type Maybe } from '../base/options.js';
import { sortGoal, type GoalInput } from '../engines/core/goal.js';
import type { CountdownEvents } from '../engines/countdown/events.js';
import { countdownOptions, type CountdownOptions } from '../engines/countdown/options.js';
import {
  createCountdown,
  type Countdown,
  type CountdownSnapshot,
} from '../engines/countdown/countdown.js';
import type { BindingOptions, Kind } from './engine-binding.js';
import { TIMER_EVENTS, withTimeFields } from './time-fields.js';
import { followsViewerZone } from './viewer-zone.js';

export type UseCountdownOptions = CountdownOptions &
  BindingOptions<CountdownSnapshot, CountdownEvents>;

export type UseTimerOptions = Omit<
  UseCountdownOptions,
  'target' | 'timeZone' | 'from' | 'repeat' | 'except' | 'since' | 'serverNow'
>;

/** A date or a length. `null`, `undefined` and `false` mean that it is not known yet. */
export type CountdownInput = Maybe<GoalInput | false>;

/**
 * A hook's two arguments as one set of options. The first is a date, a length, or itself options,
 * which `unwrap` makes plain.
 */
export function joinArguments(
  first: unknown,
  options: Maybe<UseCountdownOptions>,
  unwrap = (given: object): object => given,
): UseCountdownOptions {
  if (isBlank(first) || first === false) return options ?? {};
  const name = sortGoal(first, options?.locale);
  if (!name && typeof first === 'object') return { ...unwrap(first), ...options };
  return { ...options, [name ?? 'duration']: first };
}

export const countdownKind: Kind<Countdown> = {
  name: 'useCountdown',
  create: createCountdown,
  events: ['expire', 'urgency', 'milestone', ...TIMER_EVENTS],
  optionNames: countdownOptions,
  knowable: (options, timed) =>
    (isBlank(options.target) && isBlank(options.since)) ||
    (timed && !(isBlank(options.timeZone) && followsViewerZone(options))),
  // Zeros would say that the time is up.
  present: (snapshot) =>
    withTimeFields(
      snapshot.status === 'idle' && !snapshot.duration ? { ...snapshot, text: '' } : snapshot,
    ),
};

export const timerKind: Kind<Countdown> = { ...countdownKind, name: 'useTimer' };
