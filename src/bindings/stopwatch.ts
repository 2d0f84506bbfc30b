import { stopwatchOptions } from '../engines/stopwatch/options.js';
import {
  createStopwatch,
  type Stopwatch,
  type StopwatchEvents,
  type StopwatchOptions,
  type StopwatchSnapshot,
} from '../engines/stopwatch/stopwatch.js';
import type { BindingOptions, Kind } from './engine-binding.js';
import { TIMER_EVENTS, withTimeFields } from './time-fields.js';

export type UseStopwatchOptions = StopwatchOptions &
  BindingOptions<StopwatchSnapshot, StopwatchEvents>;

export const stopwatchKind: Kind<Stopwatch> = {
  name: 'useStopwatch',
  create: createStopwatch,
  events: ['lap', 'milestone', ...TIMER_EVENTS],
  optionNames: stopwatchOptions,
  present: withTimeFields,
};
