import { report } from '../base/errors.js';
import { getClock } from '../clock/page-clock.js';
import type { DeadlineOptions } from '../engines/deadline/deadline.js';
import {
  createDeadlineModel,
  type DeadlineSnapshot,
  type Target,
} from '../engines/deadline/model.js';
import { readDeadline, type DeadlineInput } from '../engines/deadline/read-deadline.js';
import type { Binding } from './binding.js';

export type UseDeadlineOptions = Pick<DeadlineOptions, 'onExpire'>;

/** A hook's two arguments in one object, which is also what the binding's `update` takes. */
export type DeadlineArguments = UseDeadlineOptions & { date: DeadlineInput };

function readTarget(date: DeadlineInput): Target {
  try {
    return readDeadline(date);
  } catch (error) {
    return error as Error;
  }
}

/** A deadline for a hook. It does without `bindEngine`, which would bring the date parser. */
export function bindDeadline(options: DeadlineArguments): Binding<DeadlineSnapshot, object> {
  const [engine, aimAt] = createDeadlineModel(getClock());
  // A server and a browser share no clock, so both begin as if there were no date.
  const serverState = engine.snapshot;
  aimAt(readTarget(options.date));
  let state = engine.snapshot;
  let reported: Error | undefined;

  const catchUp = (): void => {
    state = engine.snapshot;
    if (state.error && state.error !== reported) report((reported = state.error));
  };

  return {
    commands: {},
    state: () => state,
    serverState: () => serverState,
    update(next) {
      options = next as DeadlineArguments;
      aimAt(readTarget(options.date));
    },
    subscribe(listener) {
      const undo = engine.subscribe(() => {
        catchUp();
        listener();
      });
      catchUp();
      return undo;
    },
    connect() {
      for (const name in options) {
        if (name !== 'date' && name !== 'onExpire') {
          report(`useDeadline: "${name}" is unknown and ignored. Try useCountdown.`);
        }
      }
      catchUp();
      return engine.on('expire', (detail) => options.onExpire?.(detail));
    },
  };
}
