import type { Maybe } from '../base/options.js';
import { uptime } from '../platform/globals.js';

/** Whether these headers let the browser answer a later request without asking the server. */
function allowsCaching(headers: Maybe<Headers>): boolean {
  const rules = headers?.get('cache-control') ?? '';
  if (/no-(store|cache)/.test(rules)) return false;
  // With no `max-age`, the browser takes a lifetime from `Expires` or guesses from `Last-Modified`.
  return /max-age/.test(rules)
    ? /(max-age|revalidate)="?0*[1-9]/.test(rules)
    : !!(headers?.get('expires') ?? headers?.get('last-modified'));
}

/**
 * Call this before a request that the app makes itself. Once the reply has been read, the result
 * says whether it may have come from the browser's cache, which keeps `Date` and adds no `Age`.
 */
export function watchBrowserCache(): (response?: Response) => boolean {
  const startedAt = uptime();
  return (response) => {
    const timings = (performance?.getEntriesByType?.('resource') ??
      []) as PerformanceResourceTiming[];
    // A function that gives only the JSON does not say which request was its own, so any counts.
    const requests = timings.filter(
      ({ startTime, decodedBodySize, name, initiatorType }) =>
        startTime >= startedAt &&
        decodedBodySize &&
        (response ? name === response.url : /fetch|xml/.test(initiatorType)),
    );
    // Another origin hides its sizes, and a page keeps only 250 timings. The headers are a fallback.
    return requests.length
      ? requests.some(({ transferSize }) => !transferSize)
      : allowsCaching(response?.headers);
  };
}
