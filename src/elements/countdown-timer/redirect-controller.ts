import { together, type Undo } from '../../base/listeners.js';
import type { Clock } from '../../clock/scheduler.js';
import { steadyNow, waitUntil } from '../../clock/wait.js';
import { watchDepartures } from '../../platform/departures.js';
import { redirect, whenTimeIsKnown } from '../../platform/redirect.js';
import { MINUTE } from '../../time/units.js';
import type { Host } from '../base/host.js';
import { whileWanted } from '../controllers/while-wanted.js';

/** A page that is still here this long after it set out for another is taken to be staying. */
const LONGEST_DEPARTURE_MS = MINUTE;

/**
 * Leaves the page at the end, unless the visitor is leaving it already: a redirect would cut off the
 * reply to a payment. If that navigation comes to nothing, the redirect happens after all.
 */
export class RedirectController {
  /** Ends the wait for the visitor's own navigation. It is set only while one is under way. */
  #stopWaiting?: Undo;
  /** The redirect that fell due during that wait. */
  #heldBack?: () => void;

  /** `readClock` gives the timer's clock for as long as the timer is set to redirect. */
  constructor(host: Host, readClock: () => Clock | false) {
    host.addController(
      whileWanted(host, readClock, (clock) => {
        const undos = watchDepartures((isLeaving) =>
          isLeaving ? this.#wait(clock) : this.#release(),
        );
        return together(...undos, () => {
          this.#heldBack = undefined;
          this.#release();
        });
      }),
    );
  }

  /** Goes to `url` as soon as it may, if `isStillDue()` then. */
  leaveFor(url: string, isStillDue: () => boolean): void {
    whenTimeIsKnown(() => {
      if (this.#stopWaiting) this.#heldBack = () => this.leaveFor(url, isStillDue);
      else if (isStillDue()) redirect(url);
    });
  }

  #wait(clock: Clock): void {
    const giveUpAt = steadyNow(clock) + LONGEST_DEPARTURE_MS;
    this.#stopWaiting?.();
    this.#stopWaiting = waitUntil(clock, giveUpAt, 'event', () => this.#release());
  }

  #release(): void {
    const heldBack = this.#heldBack;
    this.#stopWaiting?.();
    this.#stopWaiting = this.#heldBack = undefined;
    heldBack?.();
  }
}
