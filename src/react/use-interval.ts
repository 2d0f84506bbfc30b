import type { Maybe } from '../base/options.js';
import { createInterval, type TimeoutOptions } from '../engines/core/timeouts.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useWait, type WaitControls } from './use-wait.js';

/** Calls `callback` every `period`, with no drift. A `null` or `false` period turns it off. */
export function useInterval(
  callback: () => void,
  period: Maybe<DurationInput | false>,
  options?: TimeoutOptions,
): WaitControls {
  return useWait('useInterval', createInterval, callback, period, options);
}
