import { useMemo, useSyncExternalStore } from 'react';
import type { Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { floorTo, onTick } from '../bindings/tick.js';
import { readClock, type ClockInput } from '../clock/read-clock.js';
import { readPeriod } from '../engines/core/period.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useLastingClock } from './use-lasting-clock.js';

export interface UseClockOptions {
  /** How often the time changes. The default is a second. */
  every?: Maybe<DurationInput>;
  /** The time for the server's render and for hydration, as a `Date` or in epoch ms. */
  serverNow?: Maybe<Date | number>;
  clock?: Maybe<ClockInput>;
}

/**
 * The time, with any `syncClock` correction, rounded down to `every`. A server does not know when
 * its HTML will be read, so there it is `serverNow`, or else `undefined`.
 */
export function useClock(options: UseClockOptions & { serverNow: Date | number }): Date;
export function useClock(options?: UseClockOptions): Date | undefined;
export function useClock(options: UseClockOptions = {}): Date | undefined {
  checkNames('useClock', options, ['every', 'serverNow', 'clock']);
  const { every, serverNow } = options;
  const stepMs = readPeriod('every', every ?? 1000);
  const clock = useLastingClock(options.clock);

  const { subscribe, read } = useMemo(() => {
    const source = readClock(clock);
    // The time is held between ticks, since React wants the same answer each time it asks.
    let time: number | undefined;
    return {
      // A server never asks, and so never reads the clock.
      read: () => (time ??= floorTo(source.now(), stepMs)),
      subscribe: (listener: () => void) =>
        onTick(source, stepMs, (next) => {
          time = next;
          listener();
        }),
    };
  }, [clock, stepMs]);

  const time = useSyncExternalStore<number | undefined>(subscribe, read, () =>
    serverNow == null ? undefined : floorTo(+serverNow, stepMs),
  );
  return useMemo(() => (time === undefined ? undefined : new Date(time)), [time]);
}
