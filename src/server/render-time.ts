import type { Maybe } from '../base/options.js';
import { getClock } from '../clock/page-clock.js';
import { readClock, type ClockInput } from '../clock/read-clock.js';
import { readInstant } from '../time/parse-instant.js';

declare const process: { env: { NEXT_RUNTIME?: string } } | undefined;

/** The system's time, to the second. A formatter that is given no date reads it for itself. */
function timeWithoutDate(): number {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone: 'UTC',
    hourCycle: 'h23',
    dateStyle: 'medium',
    timeStyle: 'medium',
  });
  return readInstant('now', `${format.format()} UTC`, 0).instant;
}

/**
 * The time to draw in a server's HTML. With `cacheComponents`, Next.js fails a static page that calls
 * `Date.now()`, lest a stale time stay in it. A timer corrects itself as soon as its script runs, so
 * there the time is read in another way. Use this only for such HTML, and never for a decision.
 */
export function renderTime(clock: Maybe<ClockInput>): number {
  const isNext = typeof process !== 'undefined' && !!process.env.NEXT_RUNTIME;
  return isNext && !clock ? timeWithoutDate() + getClock().offset : readClock(clock).now();
}
