import { listen, together, type Undo } from '../base/listeners.js';
import { outsideAngular } from '../base/outside-angular.js';
import { SECOND } from '../time/units.js';
import type { ClockHost } from './scheduler.js';
import { WORKER_SOURCE } from './worker-source.js';

export interface BrowserHost extends ClockHost {
  /** `true` for an inline worker, the URL of the site's own copy, or `false` for none. */
  worker: boolean | string;
}

/**
 * How long before an event the worker starts. It allows for a late timeout and for the worker to
 * load.
 */
const WORKER_LEAD_MS = 5 * SECOND;

const isHidden = (): boolean =>
  typeof document !== 'undefined' && document.visibilityState === 'hidden';

/** Datejs makes `Date.now()` give a `Date`. */
const now = (): number => +Date.now();

/** Real time and real timeouts. In Node the page is never hidden, which leaves one plain timeout. */
export function createBrowserHost(): BrowserHost {
  let cancelTimeout: Undo | undefined;
  let channel: MessageChannel | undefined;
  let worker: Worker | undefined;

  const restartTimeout = (wake: () => void, waitMs: number): void => {
    cancelTimeout?.();
    // A test may swap the timer functions, so keep the `clearTimeout` that goes with this
    // `setTimeout`.
    const clear = clearTimeout;
    const timeout = outsideAngular(() => setTimeout(wake, waitMs));
    cancelTimeout = () => clear(timeout);
  };

  const endWorker = (): void => {
    worker?.terminate();
    worker = undefined;
  };

  /** Stops trying workers for good, so a page whose CSP forbids them files one report at most. */
  const giveUpWorker = (): void => {
    host.worker = false;
    endWorker();
  };

  const startWorker = (): void => {
    let inline: string | false | undefined;
    try {
      inline =
        host.worker === true &&
        URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
      worker = new Worker(inline || String(host.worker));
      worker.onerror = (event) => {
        event.preventDefault();
        giveUpWorker();
      };
    } catch {
      giveUpWorker();
    }
    if (inline) URL.revokeObjectURL(inline);
  };

  const host: BrowserHost = {
    worker: true,
    frameMs: 16,
    now,
    source: () => Date,
    // A page's `var performance` replaces the browser's. An event's stamp is from the same clock.
    uptime: () => performance?.now?.() ?? new CustomEvent('').timeStamp,
    isHidden,

    setAlarm(wake, waitMs, punctualInMs) {
      cancelTimeout?.();
      channel?.port1.close();
      channel = undefined;

      if (!host.worker || punctualInMs > WORKER_LEAD_MS) endWorker();
      else if (!worker && punctualInMs > 0) startWorker();
      if (waitMs === Infinity) return waitMs;

      if (worker) {
        worker.onmessage = wake;
        worker.postMessage(waitMs);
      } else if (host.worker) {
        waitMs = Math.max(0, Math.min(waitMs, punctualInMs - WORKER_LEAD_MS));
      }
      // A timeout is set even when there is a worker, since the worker may yet fail to load.
      restartTimeout(wake, waitMs);

      // jsdom has no MessageChannel.
      if (isHidden() && globalThis.MessageChannel) {
        // In a hidden page, Chromium runs a timeout that was set by another timeout only once a
        // minute. Setting it again from a message handler avoids that limit.
        const setAt = now();
        channel = new MessageChannel();
        channel.port1.onmessage = () => restartTimeout(wake, waitMs - Math.max(0, now() - setAt));
        channel.port2.postMessage(0);
      }
      return waitMs;
    },

    watch(recheck) {
      const undos =
        typeof document === 'undefined'
          ? []
          : [
              ...['visibilitychange', 'resume'].map((type) => listen(document, type, recheck)),
              ...['pageshow', 'focus', 'online'].map((type) => listen(window, type, recheck)),
            ];
      return together(...undos);
    },
  };
  return host;
}
