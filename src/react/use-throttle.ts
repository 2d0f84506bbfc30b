import { useRef } from 'react';
import { checkNames } from '../base/unknown-names.js';
import { readClock } from '../clock/read-clock.js';
import { steadyNow } from '../clock/wait.js';
import { createTimeout, type TimeoutOptions } from '../engines/core/timeouts.js';
import { readDuration, type DurationInput } from '../time/parse-duration.js';
import { useDeferredCall, type DeferredCall } from './use-deferred-call.js';

/** Calls `callback` at once, and then at most once each `wait`, with the latest arguments. */
export function useThrottle<A extends unknown[]>(
  callback: (...values: A) => void,
  wait: DurationInput,
  options: Pick<TimeoutOptions, 'clock'> = {},
): DeferredCall<A> {
  checkNames('useThrottle', options, ['clock']);
  const calledAt = useRef(-Infinity);
  const clock = readClock(options.clock);
  return useDeferredCall(
    (...values: A) => {
      calledAt.current = steadyNow(clock);
      callback(...values);
    },
    (run) => {
      // A clock that does not report being set back still makes the wait no longer.
      const leftMs = readDuration('wait', wait) - Math.max(0, steadyNow(clock) - calledAt.current);
      if (leftMs > 0) return createTimeout(run, leftMs, { clock }).stop;
      run();
    },
  );
}
