import {
  countdownKind,
  joinArguments,
  type CountdownInput,
  type UseCountdownOptions,
  type UseTimerOptions,
} from '../bindings/countdown.js';
import type { Countdown } from '../engines/countdown/countdown.js';
import { injectEngine, type EngineSignals } from './inject-engine.js';
import { readOptions, toValue, type MaybeGetter, type ReactiveOptions } from './read-options.js';

export type CountdownSignals = EngineSignals<Countdown>;

const readArguments = (first: unknown, second: unknown): UseCountdownOptions =>
  joinArguments(toValue(first), readOptions(second), readOptions);

/** Counts down to a date, or through a length of time, which starts by itself. */
export function injectCountdown(
  dateOrLength: MaybeGetter<CountdownInput>,
  options?: ReactiveOptions<UseCountdownOptions>,
): CountdownSignals;
/** Counts down to a `target`, or through a `duration`, which starts by itself. */
export function injectCountdown(options?: ReactiveOptions<UseCountdownOptions>): CountdownSignals;
export function injectCountdown(first?: unknown, second?: unknown): CountdownSignals {
  return injectEngine('injectCountdown', countdownKind, () => {
    const options = readArguments(first, second);
    return { ...options, autostart: options.autostart ?? true };
  });
}

/** Counts down through a length of time, once `start()` is called. A date runs at once. */
export function injectTimer(
  lengthOrDate: MaybeGetter<CountdownInput>,
  options?: ReactiveOptions<UseCountdownOptions>,
): CountdownSignals;
/** Counts down through a `duration`, once `start()` is called. */
export function injectTimer(options?: ReactiveOptions<UseTimerOptions>): CountdownSignals;
export function injectTimer(first?: unknown, second?: unknown): CountdownSignals {
  return injectEngine('injectTimer', countdownKind, () => ({ ...readArguments(first, second) }));
}
