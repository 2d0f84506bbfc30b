import { useContext, useMemo } from 'react';
import {
  bindTrial,
  type TrialBinding,
  type TrialCommands,
  type TrialState,
  type UseTrialStatusOptions,
} from '../bindings/trial.js';
import { TrialContext } from './trial-context.js';
import { useBindingState, useConnection } from './use-binding.js';

export type UseTrialStatusResult = TrialState & TrialCommands;

/** The trial of the `TrialProvider` above. */
export function useTrialStatus(): UseTrialStatusResult;
/** A trial of its own, with no UI and no provider. */
export function useTrialStatus(options: UseTrialStatusOptions): TrialState;
export function useTrialStatus(options?: UseTrialStatusOptions): TrialState {
  const provided = useContext(TrialContext);
  const shared = options ? undefined : provided;
  const own = useMemo(() => (shared ? undefined : bindTrial(options, 'TrialProvider')), [shared]);
  useConnection(own, options ?? {});
  return useBindingState((shared ?? own) as TrialBinding);
}
