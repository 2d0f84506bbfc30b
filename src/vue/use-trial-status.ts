import { hasInjectionContext, inject } from 'vue';
import {
  bindTrial,
  type TrialCommands,
  type TrialState,
  type UseTrialStatusOptions,
} from '../bindings/trial.js';
import { TRIAL } from './trial-key.js';
import {
  readOptions,
  useBindingState,
  useConnection,
  type ReactiveOptions,
  type RefsOf,
} from './use-binding.js';

export type UseTrialStatusResult = RefsOf<TrialState> & TrialCommands;

/** The trial that an ancestor gave to `provideTrial()`. */
export function useTrialStatus(): UseTrialStatusResult;
/** A trial of its own, with no UI and no provider. */
export function useTrialStatus(options: ReactiveOptions<UseTrialStatusOptions>): RefsOf<TrialState>;
export function useTrialStatus(options?: ReactiveOptions<UseTrialStatusOptions>): object {
  const shared = !options && hasInjectionContext() && inject(TRIAL, null);
  if (shared) return useBindingState(shared);
  const own = bindTrial(options && readOptions(options), 'provideTrial()');
  useConnection(own, () => readOptions(options ?? {}));
  return useBindingState(own);
}
