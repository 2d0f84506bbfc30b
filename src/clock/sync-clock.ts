import { fail, report, TickwellError } from '../base/errors.js';
import { readUrl } from '../base/url.js';
import { readInstant } from '../time/parse-instant.js';
import { HOUR, SECOND } from '../time/units.js';
import { deviceNow, getClock, setClockOffset } from './page-clock.js';

export interface ClockSync {
  /** Whether the server gave its time. If not, the clock is as it was. */
  ok: boolean;
  /** The correction now in force: true time less device time, in ms. */
  offset: number;
  error?: TickwellError;
}

/** A time with no offset is passed over: it could be in any zone, and would move every timer. */
function readServerTime(stamp: unknown): number | undefined {
  try {
    const [inUtc, elsewhere] = [0, HOUR].map((zone) => readInstant('now', stamp, zone).instant);
    if (inUtc === elsewhere) return inUtc;
  } catch {
    // A field called "time" may be anything.
  }
}

/**
 * Corrects the page's clock from a reply, and says whether the reply held a time. `sentAt` and
 * `receivedAt` are `deviceNow()` around the request. A time in the body beats the headers.
 */
export function adoptServerTime(
  headers: Headers | undefined,
  bodyTime: unknown,
  sentAt: number,
  receivedAt: number,
): boolean {
  const instant = readServerTime(bodyTime) ?? readServerTime(headers?.get('date'));
  if (!instant) return false;
  // A whole second was cut short by half a second, on average.
  const roundingMs = instant % SECOND ? 0 : SECOND / 2;
  const ageMs = (Number(headers?.get('age')) || 0) * SECOND;
  const offset = instant + roundingMs + ageMs - (sentAt + receivedAt) / 2;
  // A device clock within the reading's own error is likelier right than the reading.
  const errorMs = roundingMs + (receivedAt - sentAt) / 2;
  const agrees = (known: number): boolean => Math.abs(offset - known) <= errorMs;
  if (agrees(0)) setClockOffset(0);
  else if (!agrees(getClock().offset)) setClockOffset(Math.round(offset));
  return true;
}

/** Corrects a wrong device clock for every timer on the page. It never rejects. */
export async function syncClock(url: string | URL): Promise<ClockSync> {
  try {
    const sentAt = deviceNow();
    const response = await fetch(readUrl('url', url) ?? refuse(url, 'is empty'), {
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
    if (!adoptServerTime(response.headers, timeIn(body), sentAt, receivedAt)) {
      refuse(
        url,
        'gave no time with a zone. Across origins, send Access-Control-Expose-Headers: Date, Age',
      );
    }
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
