import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';
import type { Host } from '../base/host.js';

/**
 * A controller that keeps something going while its element is active and `want` gives a value.
 * `start` begins it and gives the function that ends it. Another value begins it anew.
 */
export function whileWanted<T>(
  host: Host,
  want: () => T | false | undefined,
  start: (value: T) => Undo | undefined,
): ReactiveController {
  let current: T | false | undefined;
  let end: Undo | undefined;
  const follow = (wanted?: T | false): void => {
    if (wanted === current) return;
    current = wanted;
    end?.();
    end = wanted ? start(wanted) : undefined;
  };
  return {
    hostUpdated: () => follow(host.isActiveInPage && want()),
    hostDisconnected: () => follow(),
  };
}
