import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { readFlag, type Flag, type Maybe } from '../base/options.js';
import { readUrl } from '../base/url.js';
import { deviceNow } from '../clock/page-clock.js';
import { adoptServerTime } from '../clock/sync-clock.js';
import type { TrialFacts } from '../engines/trial/options.js';
import { field } from '../trial-rules/field.js';
import { isOutage } from '../trial-rules/pace.js';
import { readAnswer, type Answer } from '../trial-rules/replies.js';
import { watchBrowserCache } from './browser-cache.js';

export interface EndpointOptions {
  /** A URL that answers with JSON, or a function that gives that JSON or a `Response`. */
  endpoint?: Maybe<string | URL | ((request: { signal: AbortSignal }) => unknown)>;
  /** Turns the endpoint's JSON into `{ trialEndDate, paid, ... }`. */
  mapResponse?(body: unknown): Maybe<TrialFacts> | PromiseLike<Maybe<TrialFacts>>;
  /** Passed to `fetch`, for headers or credentials. */
  fetchOptions?: Maybe<RequestInit>;
  /** `false` keeps the endpoint's replies from correcting the page's clock. */
  syncClock?: Flag;
}

/** How far one request got, which says what its failure means. */
export interface Progress {
  response?: Response;
  /** The server has spoken about this user, so an earlier answer no longer stands. */
  replied?: boolean;
}

const MOST_BYTES = 2 ** 20;

function refuse({ endpoint }: EndpointOptions, problem: string): never {
  const name = typeof endpoint === 'function' ? 'function' : String(endpoint);
  fail('request-failed', 'endpoint', name, problem);
}

/** The text of a reply, or `undefined` as soon as it proves too long. */
async function readBody({ body, headers }: Response): Promise<string | undefined> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  const declaredBytes = Number(headers.get('content-length'));
  let text = '';
  for (let bytes = 0; bytes <= MOST_BYTES && declaredBytes <= MOST_BYTES;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return text;
    bytes += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  }
  void reader?.cancel();
}

/**
 * Asks the endpoint once. It gives a step that puts the reply's time into force and gives its
 * answer, so that a request which has been overtaken changes nothing.
 */
export async function request(
  options: EndpointOptions,
  init: RequestInit & { signal: AbortSignal },
  progress: Progress,
): Promise<() => Answer> {
  const { endpoint, mapResponse } = options;
  const { signal } = init;
  const sentAt = deviceNow();
  const cameFromCache = watchBrowserCache();
  let mayUseCache = true;
  let body: unknown;
  if (typeof endpoint === 'function') body = await endpoint({ signal });
  else {
    const fetchOptions = readJson('fetchOptions', options.fetchOptions) as Maybe<RequestInit>;
    mayUseCache = !!fetchOptions?.cache;
    const headers = new Headers(fetchOptions?.headers);
    if (!headers.has('accept')) headers.set('accept', 'application/json');
    const url = readUrl('endpoint', endpoint) ?? '';
    body = await fetch(url, { cache: 'no-store', ...init, ...fetchOptions, headers, signal });
  }
  const receivedAt = deviceNow();

  if (typeof (body as Maybe<Response>)?.json === 'function') {
    const response = (progress.response = body as Response);
    // A test's stand-in for a `Response` may have `json()` and nothing else.
    const { status = NaN, ok = !(status >= 300) } = response as Partial<Response>;
    // Some backends answer 402, with the usual reply, once a trial is over.
    if (!ok && status !== 402) {
      progress.replied = !isOutage(status);
      refuse(options, status === 0 ? 'redirected' : `answered ${status || 'with an error'}`);
    }
    // A stand-in for a `Response`, as tests and some HTTP clients give, has no stream to read.
    if (response.body !== null && !response.body?.getReader) body = await response.json();
    else {
      const text = await readBody(response);
      progress.replied = true;
      if (text === undefined) refuse(options, 'answered with over 1 MB');
      try {
        body = JSON.parse(text.trim() || 'null');
      } catch {
        refuse(options, 'did not answer with JSON');
      }
    }
  }
  progress.replied = true;

  const answer = readAnswer(mapResponse ? ((await mapResponse(body)) ?? null) : body);
  return () => {
    if (readFlag(options.syncClock, true)) {
      const time = field(body, 'now', 'serverTime');
      const mayBeCached = mayUseCache && cameFromCache(progress.response);
      adoptServerTime(progress.response?.headers, time, sentAt, receivedAt, mayBeCached);
    }
    return answer;
  };
}
