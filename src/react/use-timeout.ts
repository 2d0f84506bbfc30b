import type { Maybe } from '../base/options.js';
import { createTimeout, type TimeoutOptions } from '../engines/core/timeouts.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useWait, type WaitControls } from './use-wait.js';

/** Calls `callback` once, `delay` after mounting. A `null` or `false` delay turns it off. */
export function useTimeout(
  callback: () => void,
  delay: Maybe<DurationInput | false>,
  options?: TimeoutOptions,
): WaitControls {
  return useWait('useTimeout', createTimeout, callback, delay, options);
}
