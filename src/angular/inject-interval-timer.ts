import { intervalsKind, type UseIntervalTimerOptions } from '../bindings/intervals.js';
import type { Intervals } from '../engines/intervals/index.js';
import { injectEngine, type EngineSignals } from './inject-engine.js';
import { readOptions, type ReactiveOptions } from './read-options.js';

export type IntervalTimerSignals = EngineSignals<Intervals>;

/** Runs rounds of work and rest, once `start()` is called. */
export function injectIntervalTimer(
  options?: ReactiveOptions<UseIntervalTimerOptions>,
): IntervalTimerSignals {
  return injectEngine('injectIntervalTimer', intervalsKind, () => readOptions(options));
}
