import type { MaybeRefOrGetter } from 'vue';
import {
  countdownKind,
  type CountdownInput,
  type UseCountdownOptions,
} from '../bindings/countdown.js';
import type { Countdown } from '../engines/countdown/countdown.js';
import { readArguments } from './read-arguments.js';
import type { ReactiveOptions } from './use-binding.js';
import { useEngine, type ComposableResult } from './use-engine.js';

export type UseCountdownResult = ComposableResult<Countdown>;

/** Counts down to a date, or through a length of time, which starts by itself. */
export function useCountdown(
  dateOrLength: MaybeRefOrGetter<CountdownInput>,
  options?: ReactiveOptions<UseCountdownOptions>,
): UseCountdownResult;
/** Counts down to a `target`, or through a `duration`, which starts by itself. */
export function useCountdown(options?: ReactiveOptions<UseCountdownOptions>): UseCountdownResult;
export function useCountdown(
  first?: unknown,
  second?: ReactiveOptions<UseCountdownOptions>,
): UseCountdownResult {
  return useEngine(countdownKind, () => {
    const options = readArguments(first, second);
    return { ...options, autostart: options.autostart ?? true };
  });
}
