import {
  bindDeadline,
  type DeadlineArguments,
  type UseDeadlineOptions,
} from '../bindings/deadline.js';
import type { DeadlineInput, DeadlineSnapshot } from '../engines/deadline/deadline.js';
import { injectBinding, type SignalsOf } from './inject-binding.js';
import { readOptions, toValue, type MaybeGetter, type ReactiveOptions } from './read-options.js';

export type { DeadlineInput, UseDeadlineOptions as InjectDeadlineOptions };
export type DeadlineSignals = SignalsOf<DeadlineSnapshot>;

const bind = (options: object): ReturnType<typeof bindDeadline> =>
  bindDeadline(options as DeadlineArguments);

/** The time left until a date. For lengths, zones, formats or commands, use `injectCountdown`. */
export function injectDeadline(
  date: MaybeGetter<DeadlineInput>,
  options?: ReactiveOptions<UseDeadlineOptions>,
): DeadlineSignals {
  return injectBinding(
    bind,
    () => ({ ...readOptions(options), date: toValue(date) }),
    // A deadline has no zone and no storage, so a server shows what a browser would.
    (given) => bind(given).state(),
  );
}
