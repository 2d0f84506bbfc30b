import {
  inject,
  Injector,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  computed,
  type EnvironmentProviders,
} from '@angular/core';
import type { Maybe } from '../base/options.js';
import { bindTrialSession, type TrialSessionOptions } from '../bindings/trial-session.js';
import { injectBinding } from './inject-binding.js';
import { readOptions, toValue, type MaybeGetter, type SignalOptions } from './read-options.js';
import { TRIAL, type TrialSignals } from './trial-token.js';

export type ProvideTrialOptions = TrialSessionOptions;

/**
 * Runs `init()` for as long as the app does, and serves `injectTrialStatus()`. A function may call
 * `inject()`, and runs again when a signal that it reads changes. It gives `null` for no trial.
 */
export function provideTrial(
  options: MaybeGetter<Maybe<SignalOptions<ProvideTrialOptions>>>,
): EnvironmentProviders {
  const useFactory = (): TrialSignals => {
    const injector = inject(Injector);
    const given = computed(() => runInInjectionContext(injector, () => toValue(options)));
    return injectBinding(bindTrialSession, () => readOptions(given()));
  };
  return makeEnvironmentProviders([
    { provide: TRIAL, useFactory },
    // The banner shows whether or not anything asks for the status.
    provideEnvironmentInitializer(() => void inject(TRIAL)),
  ]);
}
