import { stopwatchKind, type UseStopwatchOptions } from '../bindings/stopwatch.js';
import type { Stopwatch } from '../engines/stopwatch/stopwatch.js';
import { readOptions, type ReactiveOptions } from './use-binding.js';
import { useEngine, type ComposableResult } from './use-engine.js';

export type UseStopwatchResult = ComposableResult<Stopwatch>;

/** Counts up, with laps, once `start()` is called. */
export function useStopwatch(
  options: ReactiveOptions<UseStopwatchOptions> = {},
): UseStopwatchResult {
  return useEngine(stopwatchKind, () => readOptions(options));
}
