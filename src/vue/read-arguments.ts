import { toValue } from 'vue';
import { joinArguments, type UseCountdownOptions } from '../bindings/countdown.js';
import { readOptions, type ReactiveOptions } from './use-binding.js';

/** The two arguments of `useCountdown` or `useTimer` as plain options. Each may be a ref or a getter. */
export const readArguments = (
  first: unknown,
  second: ReactiveOptions<object> = {},
): UseCountdownOptions => joinArguments(toValue(first), readOptions(second), readOptions);
