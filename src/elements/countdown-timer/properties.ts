import type { ReactiveElement } from 'lit';
import type { Flag, Maybe } from '../../base/options.js';
import type { CountdownOptions } from '../../engines/countdown/options.js';
import type { StopwatchOptions } from '../../engines/stopwatch/stopwatch.js';

type EngineOptions = Omit<CountdownOptions & StopwatchOptions, 'timeZone' | 'clock' | 'store'>;

/**
 * The element, as the code that reads its options sees it. The class documents each property.
 * Those that are `unknown` here are checked as they are read, and the engine checks its own.
 */
export interface CountdownProperties extends ReactiveElement, EngineOptions {
  timezone: Maybe<string>;
  stopwatch: Flag;
  showFrom: unknown;
  showWithin: unknown;
  variant: unknown;
  labels: unknown;
  unitDisplay: unknown;
  trim: Flag;
  controls: Flag;
  dismissible: Flag;
  dismissFor: unknown;
  persist: unknown;
  expireAction: unknown;
  redirectUrl: unknown;
}
