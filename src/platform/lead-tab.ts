import { listen, together, type Undo } from '../base/listeners.js';
import type { Clock } from '../clock/scheduler.js';
import { SECOND } from '../time/units.js';
import { storeAt } from './storage.js';

/**
 * Picks the one tab that sounds for a run which several share. The lead is a lease in storage: a
 * tab gives it up as it closes or is frozen, and one that crashes loses it when it runs out.
 */
export interface Lead {
  /** Takes the lead, as the tab does that the user last gave a command in. */
  take(): void;
  /**
   * Whether this tab leads. It renews the lease past `until`, or takes one that is free. A tab
   * whose sound is `ready` also takes it from one whose sound is not.
   */
  holds(until: number, ready: boolean): boolean;
  /** Calls `listener` when the lead may have moved. The result also gives the lead up. */
  watch(listener: () => void): Undo;
}

const GRACE_MS = 5 * SECOND;

export function createLead(key: string, clock: Clock): Lead {
  const store = storeAt(`lead:${key}`);
  const tab = Math.random();
  let gone = false;

  const leave = (): void => {
    gone = true;
    if (store.read()?.tab === tab) store.write(undefined);
  };

  return {
    take: () => store.write({ tab, until: clock.now(), ready: true }),
    holds(until, ready) {
      const lease = store.read();
      const mine = lease?.tab === tab;
      const leased = Number(lease?.until) + GRACE_MS > clock.now();
      if (gone || (!mine && leased && (lease?.ready || !ready))) return false;
      if (!mine || lease.until !== until || lease.ready !== ready) {
        store.write({ tab, until, ready });
      }
      return true;
    },
    watch(listener) {
      gone = false;
      return together(
        listen(window, 'pagehide', leave),
        listen(window, 'pageshow', () => (gone = false)),
        listen(document, 'freeze', leave),
        listen(document, 'resume', () => (gone = false)),
        store.watch(listener),
        leave,
      );
    },
  };
}
