export type {
  CountdownInput,
  UseCountdownOptions as InjectCountdownOptions,
  UseTimerOptions as InjectTimerOptions,
} from '../bindings/countdown.js';
export type { UseIntervalTimerOptions as InjectIntervalTimerOptions } from '../bindings/intervals.js';
export type { UseStopwatchOptions as InjectStopwatchOptions } from '../bindings/stopwatch.js';
export type { TimeFields } from '../bindings/time-fields.js';
export type { UseTrialStatusOptions as InjectTrialStatusOptions } from '../bindings/trial.js';

export * from './inject-countdown.js';
export * from './inject-deadline.js';
export * from './inject-interval-timer.js';
export * from './inject-stopwatch.js';

export * from './inject-trial-status.js';
export * from './provide-trial.js';
export type { TrialSignals } from './trial-token.js';
