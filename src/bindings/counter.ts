import {
  createCounter,
  type Counter,
  type CounterEvents,
  type CounterSnapshot,
} from '../engines/counter/counter.js';
import { counterOptions, type CounterOptions } from '../engines/counter/options.js';
import type { BindingOptions, Kind } from './engine-binding.js';

export type UseCounterOptions = CounterOptions &
  Omit<BindingOptions<CounterSnapshot, CounterEvents>, 'serverNow'>;

export const counterKind: Kind<Counter> = {
  name: 'useCounter',
  create: createCounter,
  events: ['expire'],
  optionNames: counterOptions,
};
