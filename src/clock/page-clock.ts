import { pageWide } from '../base/page-wide.js';
import { checkNames } from '../base/unknown-names.js';
import { readUrl } from '../base/url.js';
import { createBrowserHost, type BrowserHost } from './browser-host.js';
import { createScheduler, type Clock, type Scheduler } from './scheduler.js';

interface PageClock {
  host: BrowserHost;
  /** The real scheduler, or a fake one that a test has installed. */
  scheduler: Scheduler;
}

let found: PageClock | undefined;

export const pageClock = (): PageClock =>
  (found ??= pageWide('clock', () => {
    const host = createBrowserHost();
    return { host, scheduler: createScheduler(host) };
  }));

/** The clock of every timer that was not given its own. */
export function getClock(): Clock {
  return pageClock().scheduler;
}

/** The device's own time, without any correction. */
export const deviceNow = (): number => getClock().now() - getClock().offset;

/** Sets how far the true time is ahead of the device's, for every timer on the page. */
export function setClockOffset(offsetMs: number): void {
  const { scheduler } = pageClock();
  if (!Number.isFinite(offsetMs) || offsetMs === scheduler.offset) return;
  scheduler.offset = offsetMs;
  scheduler.wake(true);
}

export interface Configuration {
  /**
   * What keeps events on time in a hidden tab: `true` for an inline worker (the default), the URL
   * of your own copy of `tickwell-worker.js`, or `false` for timeouts alone.
   */
  worker?: boolean | string;
}

/** Settings for the whole page. */
export function configure(options: Configuration): void {
  checkNames('configure', options, ['worker']);
  const { worker } = options;
  if (worker === undefined) return;
  pageClock().host.worker =
    typeof worker === 'boolean' ? worker : (readUrl('worker', worker) ?? true);
}
