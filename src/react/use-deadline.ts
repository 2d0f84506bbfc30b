import { useState } from 'react';
import { bindDeadline, type UseDeadlineOptions } from '../bindings/deadline.js';
import type { DeadlineInput, DeadlineSnapshot } from '../engines/deadline/deadline.js';
import { useBindingState, useConnection } from './use-binding.js';

export type { DeadlineInput, UseDeadlineOptions };
export type UseDeadlineResult = DeadlineSnapshot;

/** The time left until a date. For lengths, zones, formats or commands, use `useCountdown`. */
export function useDeadline(date: DeadlineInput, options?: UseDeadlineOptions): UseDeadlineResult {
  const given = { ...options, date };
  const [binding] = useState(() => bindDeadline(given));
  useConnection(binding, given);
  return useBindingState(binding);
}
