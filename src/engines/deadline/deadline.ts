import type { Maybe } from '../../base/options.js';
import { checkNames } from '../../base/unknown-names.js';
import { readClock, type ClockInput } from '../../clock/read-clock.js';
import type { Engine } from '../core/engine.js';
import { createDeadlineModel, type DeadlineEvents, type DeadlineSnapshot } from './model.js';
import { readDeadline, type DeadlineInput } from './read-deadline.js';

export type { DeadlineEvents, DeadlineInput, DeadlineSnapshot };

export interface DeadlineOptions {
  /** Called once when the date comes. It is the same as `on('expire')`. */
  onExpire?: Maybe<(detail: DeadlineSnapshot & DeadlineEvents['expire']) => void>;
  /** A clock, or a function that gives the time. The default is the page's clock. */
  clock?: Maybe<ClockInput>;
}

export interface Deadline extends Engine<DeadlineSnapshot, DeadlineEvents> {
  /** Counts to another date. If that cannot be read, it throws and the last date stays. */
  update(date: DeadlineInput): void;
}

/** Counts down to a date, and does nothing else. A date that it cannot read throws. */
export function createDeadline(date: DeadlineInput, options?: DeadlineOptions): Deadline {
  checkNames('createDeadline', options, ['onExpire', 'clock']);
  const [engine, aimAt] = createDeadlineModel(readClock(options?.clock));
  const update = (next: DeadlineInput): void => aimAt(readDeadline(next));
  update(date);
  if (options?.onExpire) engine.on('expire', options.onExpire);
  return Object.assign(engine, { update });
}
