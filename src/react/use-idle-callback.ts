import { checkNames } from '../base/unknown-names.js';
import { whenIdle } from '../bindings/when-idle.js';
import { useDeferredCall, type DeferredCall } from './use-deferred-call.js';

/** Calls `callback` when the browser is next idle: once, with the latest arguments. */
export function useIdleCallback<A extends unknown[]>(
  callback: (...values: A) => void,
  options?: IdleRequestOptions,
): DeferredCall<A> {
  checkNames('useIdleCallback', options, ['timeout']);
  return useDeferredCall(callback, (run) => whenIdle(run, options));
}
