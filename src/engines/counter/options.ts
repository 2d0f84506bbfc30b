import { fail } from '../../base/errors.js';
import { isBlank, readFlag, type Flag, type Maybe } from '../../base/options.js';
import type { ClockInput } from '../../clock/read-clock.js';
import type { DurationInput } from '../../time/parse-duration.js';
import { SECOND } from '../../time/units.js';
import { isOff, readPeriod } from '../core/period.js';

export interface CounterOptions {
  /** The first count. The default is 0. */
  start?: Maybe<number>;
  /** What each period adds. It may be negative or a fraction. The default is 1. */
  step?: Maybe<number>;
  /** The time between steps. The default is a second. `null` or `false` holds the count. */
  period?: Maybe<DurationInput | false>;
  /** The count at which it finishes. The default is none. */
  bound?: Maybe<number>;
  /** `false` makes it wait for `start()`. */
  autostart?: Flag;
  /** A clock, or a function that gives the time. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
}

export const counterOptions = (): string[] => [
  'start',
  'step',
  'period',
  'bound',
  'autostart',
  'clock',
];

export interface CounterSettings {
  start: number;
  step: number;
  /** `Infinity` while the count is held. */
  periodMs: number;
  /** Infinite, in the direction of the steps, if there is none. */
  bound: number;
  autostart: boolean;
}

function readNumber(name: string, value: unknown): number | undefined {
  if (isBlank(value)) return;
  return typeof value === 'number' && (isFinite(value) || (name === 'bound' && !isNaN(value)))
    ? value
    : fail('invalid-option', name, value, 'is not a number');
}

export function readCounter(options: CounterOptions): CounterSettings {
  const { period = SECOND } = options;
  const start = readNumber('start', options.start) ?? 0;
  const step = readNumber('step', options.step) ?? 1;
  if (!step)
    fail('invalid-option', 'step', step, 'never moves the count. To hold it, give a null period');
  const bound = readNumber('bound', options.bound) ?? step * Infinity;
  if ((bound - start) * step < 0) {
    fail('invalid-option', 'bound', bound, `is not reached from ${start} by steps of ${step}`);
  }
  const periodMs = isOff(period) ? Infinity : readPeriod('period', period);
  return { start, step, periodMs, bound, autostart: readFlag(options.autostart, true) };
}
