import { TickwellError } from '../base/errors.js';
import { listen, together, type Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import type { Clock } from '../clock/scheduler.js';
import { steadyNow, waitUntil } from '../clock/wait.js';
import { watchReturn } from '../platform/page.js';
import { isPrerendering, whenVisited } from '../platform/prerender.js';
import { SECOND } from '../time/units.js';
import { pollWaitMs, retryWaitMs } from '../trial-rules/pace.js';
import type { Answer } from '../trial-rules/replies.js';
import { request, type EndpointOptions, type Progress } from './request.js';

export interface Endpoint {
  /** Asks now, in place of any request under way. It resolves when that is over, and never rejects. */
  refresh(): Promise<void>;
  /** Asks as soon as the server allows, in place of any request under way. */
  askSoon(): void;
  /** Whether a request is under way. */
  isBusy(): boolean;
  /** Starts or stops asking again and again, as is needed while the overlay is up. */
  poll(on: boolean): void;
  stop(): void;
}

interface Listener {
  onAnswer(answer: Answer): void;
  /** `isLoss` says that the earlier answer no longer stands. Otherwise the server was out of reach. */
  onFailure(error: Error, isLoss: boolean): void;
}

/** What HTTP clients such as axios and ky throw. */
type ClientError = Maybe<{ status?: number; response?: { status?: number } }>;

const TIMEOUT_MS = 15 * SECOND;

/** How long `Retry-After` asks for, in seconds or as a date by the server's own clock. */
function retryAfterMs(headers: Headers | undefined, now: number): number {
  const after = headers?.get('retry-after') ?? '';
  const sentAt = +new Date(headers?.get('date') ?? now);
  return (isNaN(+after) ? +new Date(after) - sentAt : +after * SECOND) || 0;
}

/** Decides when to ask the app's backend about the trial. Only the newest request is ever heard. */
export function connectEndpoint(
  current: () => EndpointOptions,
  clock: Clock,
  { onAnswer, onFailure }: Listener,
): Endpoint {
  let underWay: AbortController | undefined;
  let failures = 0;
  /** The requests made since the overlay came up, or `undefined` while it is down. */
  let polls: number | undefined;
  /** The end of the server's `Retry-After`. */
  let notBefore = -Infinity;
  /** The last answer came with no redirect, so a redirect now leads to a sign-in page. */
  let wasDirect = false;
  let stopped = false;
  let cancelWait: Undo | undefined;

  /** One wait at a time. It is scheduled as a redraw, so none ends while the tab is hidden. */
  const waitFor = (dueAt: number, run: () => void): void => {
    cancelWait?.();
    cancelWait = dueAt < Infinity ? waitUntil(clock, dueAt, 'draw', run) : undefined;
  };
  const askIn = (waitMs: number): void =>
    waitFor(Math.max(steadyNow(clock) + waitMs, notBefore), refresh);
  const planNext = (): void =>
    askIn(polls === undefined ? (failures ? retryWaitMs(failures) : Infinity) : pollWaitMs(polls));

  const abort = (): void => {
    const last = underWay;
    underWay = undefined;
    last?.abort();
  };

  async function refresh(): Promise<void> {
    if (stopped || isPrerendering()) return;
    abort();
    if (polls !== undefined) polls++;
    const mine = (underWay = new AbortController());
    const { signal } = mine;
    const progress: Progress = {};
    let accept: (() => Answer) | undefined;
    let cause: unknown;
    try {
      accept = await new Promise((resolve, reject) => {
        // A function may ignore its signal, so the wait is ended from here.
        signal.onabort = () => reject('It took too long.');
        waitFor(steadyNow(clock) + TIMEOUT_MS, () => mine.abort());
        // Followed to another origin, a redirect to a sign-in page would look like an outage.
        const redirect = wasDirect ? 'manual' : 'follow';
        request(current(), { signal, redirect }, progress).then(resolve, reject);
      });
    } catch (thrown) {
      cause = thrown;
    }
    if (underWay !== mine) return;

    underWay = undefined;
    const { response, replied } = progress;
    if (replied) wasDirect = !!accept && !response?.redirected;
    failures = accept ? 0 : failures + 1;
    notBefore = steadyNow(clock) + retryAfterMs(response?.headers, clock.now());
    planNext();
    if (accept) return onAnswer(accept());

    const status = (cause as ClientError)?.response?.status ?? (cause as ClientError)?.status;
    onFailure(
      cause instanceof TickwellError
        ? cause
        : new TickwellError('request-failed', `endpoint: the request failed. ${cause}`),
      replied ?? /^40[134]$/.test(`${status}`),
    );
  }

  const askSoon = (): void => {
    if (steadyNow(clock) >= notBefore) void refresh();
    else if (!stopped) {
      abort();
      askIn(0);
    }
  };
  const onReturn = (): void => {
    // The user may have paid in another tab, and its webhook may still be on its way.
    polls &&= 0;
    askSoon();
  };

  const unlisten = together(watchReturn(onReturn), listen(window, 'online', askSoon));
  // Waiting a microtask spares the request of an `init()` that is undone at once, as in StrictMode.
  void Promise.resolve().then(() => whenVisited(() => void (underWay ?? refresh())));

  return {
    refresh,
    askSoon,
    isBusy: () => !!underWay,
    poll(on) {
      polls = on ? 0 : undefined;
      if (!underWay && !stopped) planNext();
    },
    stop() {
      stopped = true;
      abort();
      cancelWait?.();
      unlisten();
    },
  };
}
