import { stopwatchKind, type UseStopwatchOptions } from '../bindings/stopwatch.js';
import type { Stopwatch } from '../engines/stopwatch/stopwatch.js';
import { useEngine, type HookResult } from './use-engine.js';

export type UseStopwatchResult = HookResult<Stopwatch>;

/** Counts up, with laps, once `start()` is called. */
export function useStopwatch(options: UseStopwatchOptions = {}): UseStopwatchResult {
  return useEngine(stopwatchKind, options);
}
