import { inject } from '@angular/core';
import { bindTrial, type UseTrialStatusOptions } from '../bindings/trial.js';
import { injectBinding } from './inject-binding.js';
import { readOptions, type ReactiveOptions } from './read-options.js';
import { TRIAL, type TrialSignals } from './trial-token.js';

/** The trial of `provideTrial()`. With options, it is a trial of its own, with no UI and no provider. */
export function injectTrialStatus(options?: ReactiveOptions<UseTrialStatusOptions>): TrialSignals {
  const provided = !options && inject(TRIAL, { optional: true });
  return (
    provided ||
    injectBinding(
      (given) => bindTrial(options && given, 'provideTrial()', 'injectTrialStatus'),
      () => readOptions(options),
    )
  );
}
