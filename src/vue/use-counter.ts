import { counterKind, type UseCounterOptions } from '../bindings/counter.js';
import type { Counter } from '../engines/counter/counter.js';
import { readOptions, type ReactiveOptions } from './use-binding.js';
import { useEngine, type ComposableResult } from './use-engine.js';

export type UseCounterResult = ComposableResult<Counter>;

/** A `count` that goes from `start` by `step` every `period`, up to an optional `bound`. */
export function useCounter(options: ReactiveOptions<UseCounterOptions> = {}): UseCounterResult {
  return useEngine(counterKind, () => readOptions(options));
}
