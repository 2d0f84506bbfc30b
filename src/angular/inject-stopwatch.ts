import { stopwatchKind, type UseStopwatchOptions } from '../bindings/stopwatch.js';
import type { Stopwatch } from '../engines/stopwatch/stopwatch.js';
import { injectEngine, type EngineSignals } from './inject-engine.js';
import { readOptions, type ReactiveOptions } from './read-options.js';

export type StopwatchSignals = EngineSignals<Stopwatch>;

/** Counts up, with laps, once `start()` is called. */
export function injectStopwatch(options?: ReactiveOptions<UseStopwatchOptions>): StopwatchSignals {
  return injectEngine('injectStopwatch', stopwatchKind, () => readOptions(options));
}
