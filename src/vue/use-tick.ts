import { watch } from 'vue';
import { createClockKeeper } from '../bindings/clock-keeper.js';
import { onTick, readTickMs, type UseTickOptions } from '../bindings/tick.js';
import { readClock } from '../clock/read-clock.js';
import { readOptions, whileMounted, type ReactiveOptions } from './use-binding.js';

/** Calls `callback` with the time in epoch ms, on mounting and on each tick. It causes no render. */
export function useTick(
  callback: (time: number) => void,
  options: ReactiveOptions<UseTickOptions> = {},
): void {
  const keepClock = createClockKeeper();
  const read = (): UseTickOptions => readOptions(options);
  whileMounted(() =>
    watch(
      [() => readTickMs(read()), () => readClock(keepClock(read().clock))],
      ([stepMs, clock], _, onCleanup) => {
        if (stepMs) onCleanup(onTick(clock, stepMs, callback));
      },
      { immediate: true },
    ),
  );
}
