import { onTick, readTickMs, type UseTickOptions } from '../bindings/tick.js';
import { readClock } from '../clock/read-clock.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useFresh } from './use-fresh.js';
import { useLastingClock } from './use-lasting-clock.js';

/** Calls `callback` with the time in epoch ms, on mounting and on each tick. It causes no render. */
export function useTick(callback: (time: number) => void, options: UseTickOptions = {}): void {
  const fresh = useFresh(callback);
  const clock = useLastingClock(options.clock);
  useCommitEffect(() => {
    const stepMs = readTickMs(options);
    if (stepMs) return onTick(readClock(clock), stepMs, fresh);
  }, [clock, JSON.stringify(options.every)]);
}
