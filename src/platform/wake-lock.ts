import { listen, type Undo } from '../base/listeners.js';
import { attempt } from './attempt.js';
import { watchTaps } from './taps.js';

/** Chromium files a violation against a frame that asks without permission. */
const isAllowed = (): boolean =>
  (
    document as { featurePolicy?: { allowsFeature(name: string): boolean } }
  ).featurePolicy?.allowsFeature('screen-wake-lock') ?? true;

/** Keeps the screen on until the result is called. */
export function keepAwake(): Undo {
  let wanted = true;
  let lock: WakeLockSentinel | undefined;
  let isAsking = false;

  const release = (): void => attempt(() => lock?.release());
  const take = (): void =>
    attempt(async () => {
      if (document.visibilityState === 'hidden' || !isAllowed()) return;
      const asking = navigator.wakeLock.request('screen');
      isAsking = true;
      const granted = await asking.finally(() => (isAsking = false));
      // Two requests may overlap, and one may be answered after the timer has stopped.
      if (!lock?.released) release();
      lock = granted;
      if (!wanted) release();
    });

  take();
  // The browser drops the lock whenever the page hides.
  const unlisten = listen(document, 'visibilitychange', take);
  // Safari refuses a lock outside a tap, and any system may refuse or end one on a low battery.
  const unwatch = watchTaps(() => isAsking || lock?.released === false || take());
  return () => {
    wanted = false;
    unwatch();
    unlisten();
    release();
  };
}
