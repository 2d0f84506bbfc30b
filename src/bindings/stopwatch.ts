import {
  createStopwatch,
  type Stopwatch,
  type StopwatchEvents,
  type StopwatchOptions,
  type StopwatchSnapshot,
} from '../engines/stopwatch/stopwatch.js';
import type { BindingOptions, Kind } from './engine-binding.js';

export type UseStopwatchOptions = StopwatchOptions &
  BindingOptions<StopwatchSnapshot, StopwatchEvents>;

export const stopwatchKind: Kind<Stopwatch> = { create: createStopwatch };
