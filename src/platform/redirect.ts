import { builtIn } from '../base/built-in.js';
import { pageParameters, toUrl } from '../base/url.js';
import { syncsUnderWay } from '../clock/syncs.js';
import { SECOND } from '../time/units.js';
import { attempt } from './attempt.js';
import { decode, encode } from './storage.js';

/** A page that is back this soon after leaving was sent back. */
const BOUNCE_MS = 10 * SECOND;
const HOPS_KEY = 'tickwell:redirect';

/** What tells one page from another. A hash does only as a router's route. */
const pageOf = (url: URL | Location): string =>
  [
    url.origin + url.pathname.replace(/\/(index\.\w+)?$/, ''),
    pageParameters(url).sort(),
    /^#[!/]+(.*)/.exec(url.hash)?.[1],
  ].join(' ');

/** Notes a hop from this page, and says whether this tab has just made the same one. */
function isRepeatedHop(to: URL): boolean {
  // A page that sends the visitor back may add a parameter, so the query is left out.
  const hop = `${location.origin}${location.pathname} ${to.href}`;
  let hops: unknown[] = [];
  attempt(() => {
    // Each tab has its own `sessionStorage`, so one tab's leaving does not keep another here.
    const last = decode(sessionStorage.getItem(HOPS_KEY));
    const isRecent = Math.abs(+Date.now() - Number(last?.at)) < BOUNCE_MS;
    if (isRecent && Array.isArray(last?.hops)) hops = last.hops;
    if (hops.includes(hop)) return;
    sessionStorage.setItem(HOPS_KEY, encode({ at: +Date.now(), hops: [...hops, hop] }));
  });
  return hops.includes(hop);
}

/** Leaves for `url`, unless that would go round in a loop. */
export function redirect(url: string): void {
  const to = toUrl(url, builtIn(document, 'baseURI'));
  // Replacing this entry lets Back skip a page that would only redirect again.
  if (pageOf(to) !== pageOf(location) && !isRepeatedHop(to)) location.replace(to);
}

/**
 * Calls `act` once the time is known. Leaving cannot be taken back, so it waits for any `syncClock`
 * under way, and for a page still being read, which may yet start one.
 */
export function whenTimeIsKnown(act: () => void): void {
  const askAgain = (): void => whenTimeIsKnown(act);
  const [sync] = syncsUnderWay();
  if (sync) void sync.then(askAgain);
  else if (document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', askAgain, { once: true });
  } else act();
}
