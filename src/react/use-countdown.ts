import { countdownKind, type UseCountdownOptions } from '../bindings/countdown.js';
import type { Countdown } from '../engines/countdown/countdown.js';
import { useEngine, type HookResult } from './use-engine.js';

export type UseCountdownResult = HookResult<Countdown>;

/** Counts down to a `target`, or through a `duration`, which starts by itself. */
export function useCountdown(options: UseCountdownOptions = {}): UseCountdownResult {
  return useEngine(countdownKind, { ...options, autostart: options.autostart ?? true });
}
