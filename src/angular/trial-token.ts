import { InjectionToken } from '@angular/core';
import type { TrialCommands, TrialState } from '../bindings/trial.js';
import type { SignalsOf } from './inject-binding.js';

export type TrialSignals = SignalsOf<TrialState> & TrialCommands;

export const TRIAL = /* @__PURE__ */ new InjectionToken<TrialSignals>('Tickwell trial');
