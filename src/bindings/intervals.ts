import {
  createIntervals,
  type Intervals,
  type IntervalsEvents,
  type IntervalsOptions,
  type IntervalsSnapshot,
} from '../engines/intervals/index.js';
import { intervalsOptions } from '../engines/intervals/options.js';
import type { BindingOptions, Kind } from './engine-binding.js';
import { TIMER_EVENTS, withTimeFields } from './time-fields.js';

export type UseIntervalTimerOptions = IntervalsOptions &
  BindingOptions<IntervalsSnapshot, IntervalsEvents>;

export const intervalsKind: Kind<Intervals> = {
  name: 'useIntervalTimer',
  create: createIntervals,
  events: ['expire', 'phase', 'adjust', ...TIMER_EVENTS],
  optionNames: intervalsOptions,
  // With no plan, zeros would say that the time is up.
  present: (snapshot) =>
    withTimeFields(snapshot.totalDuration ? snapshot : { ...snapshot, text: '' }),
};
