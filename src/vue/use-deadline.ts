import { toValue, type MaybeRefOrGetter } from 'vue';
import {
  bindDeadline,
  type DeadlineArguments,
  type UseDeadlineOptions,
} from '../bindings/deadline.js';
import type { DeadlineInput, DeadlineSnapshot } from '../engines/deadline/deadline.js';
import { useBindingState, useConnection, type RefsOf } from './use-binding.js';

export type { DeadlineInput, UseDeadlineOptions };
export type UseDeadlineResult = RefsOf<DeadlineSnapshot>;

/** The time left until a date. For lengths, zones, formats or commands, use `useCountdown`. */
export function useDeadline(
  date: MaybeRefOrGetter<DeadlineInput>,
  options?: MaybeRefOrGetter<UseDeadlineOptions>,
): UseDeadlineResult {
  const read = (): DeadlineArguments => ({ ...toValue(options), date: toValue(date) });
  const binding = bindDeadline(read());
  useConnection(binding, read);
  return useBindingState(binding);
}
