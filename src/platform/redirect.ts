import { pageParameters } from '../base/url.js';
import { syncsUnderWay } from '../clock/syncs.js';
import { SECOND } from '../time/units.js';
import { storeAt } from './storage.js';

/** A page that is back this soon after leaving was sent back. */
const BOUNCE_MS = 10 * SECOND;

/** What tells one page from another. A hash does only as a router's route. */
const pageOf = (url: URL | Location): string =>
  [
    url.origin + url.pathname.replace(/\/(index\.\w+)?$/, ''),
    pageParameters(url).sort(),
    /^#[!/]+(.*)/.exec(url.hash)?.[1],
  ].join(' ');

/** Leaves for `url`, unless that would go round in a loop. */
export function redirect(url: string): void {
  const to = new URL(url, document.baseURI);
  if (pageOf(to) === pageOf(location)) return;

  const store = storeAt('redirect');
  const last = store.read();
  const recent = Math.abs(+Date.now() - Number(last?.at)) < BOUNCE_MS;
  const hops = recent && Array.isArray(last?.hops) ? (last.hops as unknown[]) : [];
  // A page that sends the visitor back may add a parameter, so the query is left out.
  const hop = `${location.origin}${location.pathname} ${to.href}`;
  if (hops.includes(hop)) return;
  store.write({ at: +Date.now(), hops: [...hops, hop] });
  // Replacing this entry lets Back skip a page that would only redirect again.
  location.replace(to);
}

/**
 * Redirects once the time is known, if `isStillExpired()` then. Leaving cannot be taken back, so it
 * waits for any `syncClock` under way, and for a page still being read, which may yet start one.
 */
export function redirectWhenSure(url: string, isStillExpired: () => boolean): void {
  const askAgain = (): void => redirectWhenSure(url, isStillExpired);
  const [sync] = syncsUnderWay();
  if (sync) void sync.then(askAgain);
  else if (document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', askAgain, { once: true });
  } else if (isStillExpired()) redirect(url);
}
