import { countdownKind, type UseCountdownOptions } from '../bindings/countdown.js';
import type { Countdown } from '../engines/countdown/countdown.js';
import { readOptions, type ReactiveOptions } from './use-binding.js';
import { useEngine, type ComposableResult } from './use-engine.js';

export type UseCountdownResult = ComposableResult<Countdown>;

/** Counts down to a `target`, or through a `duration`, which starts by itself. */
export function useCountdown(
  options: ReactiveOptions<UseCountdownOptions> = {},
): UseCountdownResult {
  return useEngine(countdownKind, () => {
    const given = readOptions(options);
    return { ...given, autostart: given.autostart ?? true };
  });
}
