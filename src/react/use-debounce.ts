import { checkNames } from '../base/unknown-names.js';
import { createTimeout, type TimeoutOptions } from '../engines/core/timeouts.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useDeferredCall, type DeferredCall } from './use-deferred-call.js';

/** Calls `callback` with the latest arguments, once calls have stopped for `wait`. */
export function useDebounce<A extends unknown[]>(
  callback: (...values: A) => void,
  wait: DurationInput,
  options: Pick<TimeoutOptions, 'clock'> = {},
): DeferredCall<A> {
  checkNames('useDebounce', options, ['clock']);
  const { clock } = options;
  return useDeferredCall(callback, (run) => createTimeout(run, wait, { clock }).stop, true);
}
