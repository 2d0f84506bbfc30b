import type { DependencyList } from 'react';
import type { Undo } from '../base/listeners.js';
import { createTimeout } from '../engines/core/timeouts.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useScopedEffect, type ScopedEffect } from './use-scoped-effect.js';

const timeout = (callback: () => void, delay: DurationInput): Undo =>
  createTimeout(callback, delay).stop;

/** `useEffect` with a `timeout(callback, delay)` whose waits end with the effect. */
export function useTimeoutEffect(
  effect: ScopedEffect<(callback: () => void, delay: DurationInput) => Undo>,
  dependencies?: DependencyList,
): void {
  useScopedEffect(timeout, effect, dependencies);
}
