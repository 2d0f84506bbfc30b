import type { MaybeRefOrGetter } from 'vue';
import {
  timerKind,
  type CountdownInput,
  type UseCountdownOptions,
  type UseTimerOptions,
} from '../bindings/countdown.js';
import { readArguments } from './read-arguments.js';
import type { ReactiveOptions } from './use-binding.js';
import type { UseCountdownResult } from './use-countdown.js';
import { useEngine } from './use-engine.js';

/** Counts down through a length of time, once `start()` is called. A date runs at once. */
export function useTimer(
  lengthOrDate: MaybeRefOrGetter<CountdownInput>,
  options?: ReactiveOptions<UseCountdownOptions>,
): UseCountdownResult;
/** Counts down through a `duration`, once `start()` is called. */
export function useTimer(options?: ReactiveOptions<UseTimerOptions>): UseCountdownResult;
export function useTimer(
  first?: unknown,
  second?: ReactiveOptions<UseCountdownOptions>,
): UseCountdownResult {
  return useEngine(timerKind, () => readArguments(first, second));
}
