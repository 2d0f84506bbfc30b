import {
  countdownKind,
  joinArguments,
  type CountdownInput,
  type UseCountdownOptions,
} from '../bindings/countdown.js';
import type { Countdown } from '../engines/countdown/countdown.js';
import { useEngine, type HookResult } from './use-engine.js';

export type UseCountdownResult = HookResult<Countdown>;

/** Counts down to a date, or through a length of time, which starts by itself. */
export function useCountdown(
  dateOrLength: CountdownInput,
  options?: UseCountdownOptions,
): UseCountdownResult;
/** Counts down to a `target`, or through a `duration`, which starts by itself. */
export function useCountdown(options?: UseCountdownOptions): UseCountdownResult;
export function useCountdown(first?: unknown, second?: UseCountdownOptions): UseCountdownResult {
  const options = joinArguments(first, second);
  return useEngine(countdownKind, { ...options, autostart: options.autostart ?? true });
}
