import { fail, TickwellError } from '../base/errors.js';
import { listen, type Undo } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { readUrl } from '../base/url.js';
import { deviceNow } from '../clock/page-clock.js';
import type { Clock } from '../clock/scheduler.js';
import { adoptServerTime } from '../clock/sync-clock.js';
import { steadyNow, waitUntil } from '../clock/wait.js';
import { watchReturn } from '../platform/page.js';
import { field } from '../trial-rules/field.js';
import type { TrialFacts } from '../engines/trial/options.js';
import { MINUTE, SECOND } from '../time/units.js';
import { readAnswer, type Answer } from '../trial-rules/replies.js';

export interface EndpointOptions {
  /** A URL that answers with JSON, or a function that gives that JSON or a `Response`. */
  endpoint?: Maybe<string | URL | ((request: { signal: AbortSignal }) => unknown)>;
  /** Turns the endpoint's JSON into `{ trialEndDate, paid, ... }`. */
  mapResponse?(body: unknown): Maybe<TrialFacts> | PromiseLike<Maybe<TrialFacts>>;
  /** Passed to `fetch`, for headers or credentials. */
  fetchOptions?: Maybe<RequestInit>;
}

export interface Endpoint {
  /** Asks now, in place of any request under way. It resolves when that is over, and never rejects. */
  refresh(): Promise<void>;
  /** Asks, unless a request or a retry is already on its way. */
  ensure(): void;
  /** Asks afresh if a request is under way, since its reply may be out of date. */
  renew(): void;
  stop(): void;
}

interface Listener {
  onAnswer(answer: Answer): void;
  /** `signedOut` says that earlier answers were about someone who has left. */
  onFailure(error: Error, signedOut: boolean): void;
}

const TIMEOUT_MS = 15 * SECOND;
const FIRST_RETRY_MS = 2 * SECOND;
const LONGEST_RETRY_MS = 5 * MINUTE;

/** Keeps asking the app's backend about the trial. Only the newest request is ever heard. */
export function connectEndpoint(
  current: () => EndpointOptions,
  clock: Clock,
  { onAnswer, onFailure }: Listener,
): Endpoint {
  let request: AbortController | undefined;
  let failures = 0;
  let stopped = false;
  let cancelWait: Undo | undefined;

  /** One wait at a time, for a timeout or a retry. As a draw, it lets a hidden tab rest. */
  const after = (waitMs?: number, run = (): void => {}): void => {
    cancelWait?.();
    cancelWait = waitMs ? waitUntil(clock, steadyNow(clock) + waitMs, 'draw', run) : undefined;
  };

  const refresh = async (): Promise<void> => {
    if (stopped) return;
    request?.abort();
    const mine = (request = new AbortController());
    const { endpoint, mapResponse, fetchOptions } = current();
    const name = typeof endpoint === 'function' ? 'function' : String(endpoint);
    const refuse = (problem: string): never => fail('request-failed', 'endpoint', name, problem);
    let response: Response | undefined;

    /** Gives the step that puts the reply into force, so that its time and facts arrive together. */
    const ask = async (signal: AbortSignal): Promise<() => void> => {
      const sentAt = deviceNow();
      let body = await (typeof endpoint === 'function'
        ? endpoint({ signal })
        : fetch(readUrl('endpoint', endpoint) ?? '', {
            cache: 'no-store',
            headers: { accept: 'application/json' },
            ...fetchOptions,
            signal,
          }));
      const receivedAt = deviceNow();
      if (typeof (body as Maybe<Response>)?.json === 'function') {
        response = body as Response;
        if (!response.ok) refuse(`answered ${response.status}`);
        body =
          response.status === 204
            ? null
            : await response.json().catch(() => refuse('did not answer with JSON'));
      }
      const answer = readAnswer(mapResponse ? ((await mapResponse(body)) ?? null) : body);
      return () => {
        adoptServerTime(response?.headers, field(body, 'now', 'serverTime'), sentAt, receivedAt);
        onAnswer(answer);
      };
    };

    try {
      const accept = await new Promise<() => void>((resolve, reject) => {
        // A function may ignore its signal, so the wait is ended from here.
        mine.signal.onabort = () =>
          reject(new TickwellError('request-failed', `endpoint: "${name}" took too long.`));
        after(TIMEOUT_MS, () => mine.abort());
        ask(mine.signal).then(resolve, reject);
      });
      if (request !== mine) return;
      request = undefined;
      failures = 0;
      after();
      accept();
    } catch (cause) {
      if (request !== mine) return;
      request = undefined;
      const waitMs = Math.min(FIRST_RETRY_MS * 2 ** failures++, LONGEST_RETRY_MS);
      // The spread keeps every tab from coming back at once to a server that has just recovered.
      after(Math.round(waitMs * (1 + Math.random() / 4)), () => void refresh());
      onFailure(
        cause instanceof TickwellError
          ? cause
          : new TickwellError('request-failed', `endpoint: "${name}" failed. ${cause}`),
        response?.status === 401 || response?.status === 403,
      );
    }
  };

  const undos = [watchReturn(() => void refresh()), listen(window, 'online', () => void refresh())];
  // Waiting a moment spares the request of an `init()` that is undone at once, as under StrictMode.
  void Promise.resolve().then(() => void (request ?? refresh()));

  return {
    refresh,
    ensure: () => void (cancelWait ?? refresh()),
    renew: () => void (request && refresh()),
    stop() {
      const last = request;
      stopped = true;
      request = undefined;
      last?.abort();
      after();
      for (const undo of undos) undo();
    },
  };
}
