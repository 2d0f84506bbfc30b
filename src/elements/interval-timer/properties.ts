import type { ReactiveElement } from 'lit';
import type { Flag, Maybe } from '../../base/options.js';
import type { IntervalsOptions } from '../../engines/intervals/index.js';
import type { DurationInput } from '../../time/parse-duration.js';

type EngineOptions = Omit<IntervalsOptions, 'clock' | 'store'>;

/**
 * The element, as the code that reads its options sees it. The class documents each property.
 * Those that are `unknown` here are checked as they are read, and the engine checks its own.
 */
export interface IntervalProperties extends ReactiveElement, EngineOptions {
  persist: unknown;
  variant: unknown;
  controls: Flag;
  extend: Maybe<DurationInput>;
  settings: Flag;
  stats: Flag;
  history: Flag;
  dayStarts: unknown;
  sound: Flag;
  volume: unknown;
  muted: Flag;
  pips: Flag;
  halfway: Flag;
  alarm: unknown;
  speech: Flag;
  vibrate: Flag;
  notify: Flag;
  tabTitle: Flag;
  wakeLock: Flag;
}
