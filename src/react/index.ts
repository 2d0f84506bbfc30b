export type * from './tags.js';

export type {
  CountdownInput,
  UseCountdownOptions,
  UseTimerOptions,
} from '../bindings/countdown.js';
export type { UseCounterOptions } from '../bindings/counter.js';
export type { UseIntervalTimerOptions } from '../bindings/intervals.js';
export type { UseStopwatchOptions } from '../bindings/stopwatch.js';
export type { UseTickOptions } from '../bindings/tick.js';
export type { TimeFields } from '../bindings/time-fields.js';
export type { UseTrialStatusOptions } from '../bindings/trial.js';

export * from './countdown-bar.js';
export * from './countdown-timer.js';
export * from './interval-timer.js';
export * from './trial-banner.js';
export * from './trial-ended.js';
export * from './trial-prompt.js';
export * from './trial-widget.js';

export * from './use-countdown.js';
export * from './use-counter.js';
export * from './use-deadline.js';
export * from './use-interval-timer.js';
export * from './use-stopwatch.js';
export * from './use-timer.js';

export * from './trial-provider.js';
export * from './use-trial-status.js';

export * from './use-animation-frame.js';
export * from './use-animation-frame-loop.js';
export * from './use-clock.js';
export * from './use-debounce.js';
export type { DeferredCall } from './use-deferred-call.js';
export * from './use-idle-callback.js';
export * from './use-idle-callback-effect.js';
export * from './use-interval.js';
export * from './use-throttle.js';
export * from './use-tick.js';
export * from './use-timeout.js';
export * from './use-timeout-effect.js';
export type { WaitControls } from './use-wait.js';
