import { builtIn } from '../base/built-in.js';
import { fail, report, TickwellError } from '../base/errors.js';
import { readUrl, toUrl } from '../base/url.js';
import { SECOND } from '../time/units.js';
import { deviceNow, getClock } from './page-clock.js';
import { correctClock, readServerTime } from './server-time.js';
import { syncsUnderWay } from './syncs.js';

export interface ClockSync {
  /** Whether the server gave its time. If not, the clock is as it was. */
  ok: boolean;
  /** The correction now in force: true time less device time, in ms. */
  offset: number;
  error?: TickwellError;
}

/** A service worker may answer from its own cache, with the headers as they were. */
const hasServiceWorker = (): boolean =>
  // A sandboxed frame throws as the property is read.
  globalThis.origin !== 'null' && !!globalThis.navigator?.serviceWorker?.controller;

/**
 * Corrects the page's clock from a reply that holds a time. `sentAt` and `receivedAt` are
 * `deviceNow()` around the request.
 */
export function adoptServerTime(
  headers: Headers | undefined,
  bodyTime: unknown,
  sentAt: number,
  receivedAt: number,
  mayBeCached: boolean,
): void {
  const time = readServerTime(headers, bodyTime, sentAt, receivedAt);
  if (time) correctClock(time, mayBeCached || hasServiceWorker());
}

/** Corrects a wrong device clock for every timer on the page. It never rejects. */
export function syncClock(url: string | URL): Promise<ClockSync> {
  const sync: Promise<ClockSync> = askForTime(url).finally(() => syncsUnderWay().delete(sync));
  syncsUnderWay().add(sync);
  return sync;
}

async function askForTime(url: string | URL): Promise<ClockSync> {
  try {
    const sentAt = deviceNow();
    let address: string | URL = readUrl('url', url) ?? refuse(url, 'is empty');
    if (hasServiceWorker()) {
      // No cache holds an address that has never been asked for.
      address = toUrl(address, globalThis.document && builtIn(document, 'baseURI'));
      address.searchParams.append('_', `${sentAt}`);
    }
    const response = await fetch(address, {
      cache: 'no-store',
      signal: AbortSignal.timeout(10 * SECOND),
    });
    const receivedAt = deviceNow();
    if (!response.ok) refuse(url, `answered ${response.status}`);

    let body: unknown;
    if (response.headers.get('content-type')?.includes('json')) {
      body = await response.json().catch(() => undefined);
    } else {
      void response.body?.cancel();
    }
    const time = readServerTime(response.headers, timeIn(body), sentAt, receivedAt);
    if (!time) {
      refuse(
        url,
        'gave no time with a zone. Across origins, send Access-Control-Expose-Headers: Date, Age',
      );
    }
    correctClock(time);
    return { ok: true, offset: getClock().offset };
  } catch (cause) {
    const error =
      cause instanceof TickwellError
        ? cause
        : new TickwellError('request-failed', `syncClock: "${url}" failed. ${cause}`);
    report(error);
    return { ok: false, offset: getClock().offset, error };
  }
}

function refuse(url: string | URL, problem: string): never {
  fail('request-failed', 'syncClock', url, problem);
}

function timeIn(body: unknown): unknown {
  if (typeof body !== 'object') return body;
  return Object.entries(body ?? {}).find(([key]) =>
    /^(now|(server_?|unix|date)?time|timestamp)$/i.test(key),
  )?.[1];
}
