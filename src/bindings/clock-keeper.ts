import type { Maybe } from '../base/options.js';
import type { ClockInput, TimeSource } from '../clock/read-clock.js';

/**
 * A function written inline as `clock` is new in each render, and a new clock begins a new run. The
 * keeper swaps each such function for one lasting function, which calls the latest of them.
 */
export function createClockKeeper(): (clock: Maybe<ClockInput>) => Maybe<ClockInput> {
  let latest: TimeSource;
  const lasting: TimeSource = () => latest();
  return (clock) => {
    if (typeof clock !== 'function') return clock;
    latest = clock;
    return lasting;
  };
}
