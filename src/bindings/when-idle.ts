import type { Undo } from '../base/listeners.js';
import { uptime } from '../platform/globals.js';

/** The longest stretch that `requestIdleCallback` offers. */
const IDLE_MS = 50;

/** `requestIdleCallback`, or in Safari, which has none, the next task. */
export function whenIdle(callback: IdleRequestCallback, options?: IdleRequestOptions): Undo {
  if (typeof requestIdleCallback === 'function') {
    const id = requestIdleCallback(callback, options);
    return () => cancelIdleCallback(id);
  }
  const id = setTimeout(() => {
    const endsAt = uptime() + IDLE_MS;
    callback({ didTimeout: false, timeRemaining: () => Math.max(0, endsAt - uptime()) });
  });
  return () => clearTimeout(id);
}
