import { counterKind, type UseCounterOptions } from '../bindings/counter.js';
import type { Counter } from '../engines/counter/counter.js';
import { useEngine, type HookResult } from './use-engine.js';

export type UseCounterResult = HookResult<Counter>;

/** A `count` that goes from `start` by `step` every `period`, up to an optional `bound`. */
export function useCounter(options: UseCounterOptions = {}): UseCounterResult {
  return useEngine(counterKind, options);
}
