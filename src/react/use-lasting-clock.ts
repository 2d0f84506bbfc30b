import { useState } from 'react';
import type { Maybe } from '../base/options.js';
import { createClockKeeper } from '../bindings/clock-keeper.js';
import type { ClockInput } from '../clock/read-clock.js';

/** A `clock` option that stays the same between renders, though it is a function written inline. */
export function useLastingClock(clock: Maybe<ClockInput>): Maybe<ClockInput> {
  const [keep] = useState(createClockKeeper);
  return keep(clock);
}
