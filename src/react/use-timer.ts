import {
  joinArguments,
  timerKind,
  type CountdownInput,
  type UseCountdownOptions,
  type UseTimerOptions,
} from '../bindings/countdown.js';
import type { UseCountdownResult } from './use-countdown.js';
import { useEngine } from './use-engine.js';

/** Counts down through a length of time, once `start()` is called. A date runs at once. */
export function useTimer(
  lengthOrDate: CountdownInput,
  options?: UseCountdownOptions,
): UseCountdownResult;
/** Counts down through a `duration`, once `start()` is called. */
export function useTimer(options?: UseTimerOptions): UseCountdownResult;
export function useTimer(first?: unknown, second?: UseCountdownOptions): UseCountdownResult {
  return useEngine(timerKind, joinArguments(first, second));
}
