import { provide, watchPostEffect } from 'vue';
import { bindTrialSession, type TrialSessionOptions } from '../bindings/trial-session.js';
import { TRIAL } from './trial-key.js';
import {
  readOptions,
  useBindingState,
  useConnection,
  type ReactiveOptions,
} from './use-binding.js';
import type { UseTrialStatusResult } from './use-trial-status.js';

export type ProvideTrialOptions = TrialSessionOptions;

/** Runs `init()` while the component is mounted, and serves `useTrialStatus()` inside it. */
export function provideTrial(options: ReactiveOptions<ProvideTrialOptions>): UseTrialStatusResult {
  const binding = bindTrialSession(readOptions(options));
  provide(TRIAL, binding);
  // This effect runs before the children's `onMounted`, from which they may open the prompt.
  useConnection(binding, () => readOptions(options), watchPostEffect);
  return useBindingState(binding);
}
