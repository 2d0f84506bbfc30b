import type { Undo } from '../../base/listeners.js';
import { readClock } from '../../clock/read-clock.js';
import { watchLocales } from '../../text/messages.js';
import { EngineCore, type Engine } from '../core/engine.js';
import type { Urgency } from '../core/thresholds.js';
import { readTrial, type TrialOptions } from './options.js';
import { readTrialAt, type TrialSnapshot, type TrialStatus } from './snapshot.js';

export interface TrialEvents {
  status: { previous: TrialStatus };
  urgency: { previous: Urgency };
  /** The status became `expired`, or was so when the date was given. */
  expire: { alreadyExpired: boolean };
}

export interface Trial extends Engine<TrialSnapshot, TrialEvents> {
  /** Changes the options given. On a bad one it throws, and changes nothing. */
  update(options: TrialOptions): void;
}

/** A trial's status and time left. It throws a `TickwellError` on a bad option. */
export function createTrial(options: TrialOptions = {}): Trial {
  const clock = readClock(options.clock);
  let settings = readTrial(options);
  /** What the listeners last heard. */
  let told = readTrialAt(settings, clock.now()).snapshot;
  let alreadyExpired = told.isExpired;
  let expiryTold = false;

  const core = new EngineCore<TrialSnapshot, TrialEvents>(clock, {
    read(now) {
      const reading = readTrialAt(settings, now);
      const { status, isExpired } = reading.snapshot;
      if (status !== told.status || isExpired !== expiryTold) reading.eventAt = now;
      return reading;
    },
    settle(now) {
      const { snapshot } = readTrialAt(settings, now);
      if (snapshot.status !== told.status) core.emit('status', { previous: told.status });
      if (snapshot.urgency !== told.urgency) core.emit('urgency', { previous: told.urgency });
      if (snapshot.isExpired && !expiryTold) core.emit('expire', { alreadyExpired });
      expiryTold = snapshot.isExpired;
      told = snapshot;
    },
    connect(): Undo {
      // A language pack may have been registered while there was no listener, so drop the cached
      // reading.
      core.forget();
      return watchLocales(() => core.configure(() => {}));
    },
  });

  return Object.assign(core.engine, {
    update(changes: TrialOptions) {
      const merged = mergeOptions(options, changes);
      const next = readTrial(merged);
      options = merged;
      core.configure((now) => {
        const wasExpired = readTrialAt(settings, now).snapshot.isExpired;
        const { isExpired } = readTrialAt((settings = next), now).snapshot;
        if (isExpired !== wasExpired) alreadyExpired = isExpired;
      });
    },
  });
}

/** `options` with `changes`. A new end date replaces the old one, under either of its names. */
export function mergeOptions<T extends TrialOptions>(options: T, changes: T): T {
  const redated = 'trialEndDate' in changes || 'trialEndsAt' in changes;
  return {
    ...options,
    ...(redated && { trialEndDate: undefined, trialEndsAt: undefined }),
    ...changes,
  };
}
