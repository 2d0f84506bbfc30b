import { guard, report, TickwellError, toError } from '../base/errors.js';
import { each, join } from '../base/listeners.js';
import { isBlank } from '../base/options.js';
import { readClock } from '../clock/read-clock.js';
import type { TrialClickEvent } from '../elements/trial/shared/events.js';
import { EngineLink } from '../engines/link.js';
import type { TrialOptions } from '../engines/trial/options.js';
import { createTrial, mergeOptions, type Trial } from '../engines/trial/trial.js';
import { watchLanguage } from '../platform/language.js';
import { whenVisited } from '../platform/prerender.js';
import { runCheckout } from '../trial-rules/checkouts.js';
import { isLockedOut, type TrialEvent } from '../trial-rules/moments.js';
import { createFeed } from './feed.js';
import type { TrialHandle } from './handle.js';
import type { InitOptions } from './options.js';
import { dueMoments, readSettings, type Checked, type Settings } from './settings.js';
import type { createStage, Stage } from './stage.js';

/**
 * Gives the stage's maker, or `undefined` while its code is not there. `onLoad` is given only when a
 * moment is due: the loader then fetches the code, and calls it when that is over.
 */
export type StageLoader = (onLoad?: (error?: Error) => void) => typeof createStage | undefined;

/** Joins the options, the engine, the endpoint and the elements, from `init()` to `destroy()`. */
export function createSession(
  options: InitOptions,
  loadStage: StageLoader,
  onDestroy: () => void,
): TrialHandle {
  // It is read once, so that a clock function written inline does not restart anything.
  const clock = readClock(options.clock);
  const listeners = new Set<{ type: string; call(detail: never, type: string): void }>();
  let settings: Settings;
  let stage: Stage | undefined;
  let destroyed = false;
  /** The prompt is mounted when it is first asked for. */
  let prompted = false;
  /** The feature whose prompt was asked for while the stage was loading. */
  let awaitedFeature: string | undefined;
  /** What was wrong last time. An app that updates on each render is told of each error once. */
  let reported = new Map<string, Error>();

  const tellApp = (error: Error): void => void guard(() => options.onError?.(error));
  const raise = (error: Error): void => {
    report(error);
    tellApp(error);
  };

  const linkTo = (trial: TrialOptions): void =>
    link.update(() => ({ create: createTrial, options: { ...trial, clock } }));

  /** Reads the options and the last answer afresh, and brings the engine and the page into line. */
  const apply = (): void => {
    if (destroyed) return;
    const errors = new Map<string, Error>();
    const checked: Checked = (read) => {
      try {
        return read();
      } catch (cause) {
        errors.set(toError(cause).message, toError(cause));
      }
    };
    settings = readSettings({ ...options, clock }, checked);
    stage ??= loadStage()?.(onElementEvent);
    stage?.configure(settings, checked);

    const { timeZone, gracePeriod, warning, critical } = options;
    const locale = isBlank(options.locale) ? document.documentElement?.lang : options.locale;
    const messages = { ...settings.messages, ...settings.variantMessages };
    linkTo({ ...feed.read(options), timeZone, gracePeriod, warning, critical, locale, messages });
    if (link.error) {
      errors.set(link.error.message, link.error);
      // A bad option leaves no trial. The engine stays the same one, so that subscribers hear that.
      linkTo({});
    }
    checked(feed.checkAnswer);

    const before = reported;
    reported = errors;
    for (const [message, error] of errors) if (!before.has(message)) raise(error);
    show();
  };

  const show = (): void => {
    if (destroyed) return;
    const { engine } = link;
    const due = dueMoments(settings.moments, engine.snapshot, prompted);
    if (!due.includes('ended')) feed.mayBlock(false);
    // A new source object makes each element draw again, which an answer from the endpoint needs.
    if (stage) stage.show({ engine, mayBlock: feed.mayBlock }, prompted);
    else if (due.length) loadStage(onStageLoad);
  };

  const onStageLoad = (error?: Error): void => {
    if (destroyed) return;
    const feature = awaitedFeature;
    awaitedFeature = undefined;
    if (error) return raise(error);
    apply();
    if (feature !== undefined) stage?.prompt(feature);
  };

  const tell = (type: string, detail: object): void =>
    each(listeners, (listener) => {
      if (listener.type === type || listener.type === '*') listener.call(detail as never, type);
    });

  const publish = (event: TrialEvent): void => {
    const { beaconUrl } = settings;
    guard(() => options.onEvent?.(event));
    if (beaconUrl) guard(() => navigator.sendBeacon(beaconUrl, JSON.stringify(event)));
    tell(event.type, event);
  };

  const onElementEvent = (event: CustomEvent): void => {
    const detail = event.detail as TrialEvent & TickwellError;
    if (event.type === 'timer-error')
      return tellApp(new TickwellError(detail.code, detail.message));
    publish(detail);
    if (detail.type !== 'upgrade') return;
    const { onUpgrade } = options;
    const { url, moment } = detail;
    if (onUpgrade) {
      const checkout = runCheckout('onUpgrade', () => onUpgrade(detail), url, moment === 'ended');
      (event as TrialClickEvent).waitUntil(checkout);
    } else if (!url && [...listeners].some(({ type }) => type === 'upgrade')) {
      // This tells the element that a button with nowhere to go has been handled.
      event.preventDefault();
    }
  };

  const feed = createFeed(clock, apply, raise);
  const link: EngineLink<Trial> = new EngineLink({
    createBlank: createTrial,
    onTick() {},
    onEvent: (snapshot, type) =>
      whenVisited(() => {
        if (destroyed) return;
        const detail = { ...snapshot, ...settings.who, type } as TrialEvent;
        if (type !== 'status') return tell(type, detail);
        show();
        document.dispatchEvent(new CustomEvent('trial-status', { detail, bubbles: true }));
        publish(detail);
      }),
  });
  apply();
  link.follow('events');
  const unwatchLanguage = watchLanguage(apply);
  const { engine } = link;

  return {
    get snapshot() {
      return engine.snapshot;
    },
    get variant() {
      return settings.who.variant;
    },
    get error() {
      return [...reported.values()][0];
    },
    subscribe: engine.subscribe,
    on: (type, call) =>
      type === 'tick' ? engine.on('tick', call as never) : join(listeners, { type, call }),
    update(changes) {
      options = mergeOptions(options, { ...changes });
      guard(apply);
    },
    refresh: feed.refresh,
    triggerBlockedFeature: (name) =>
      !!guard(() => {
        const { prompt, ended } = settings.moments;
        if (destroyed || !prompt) return false;
        prompted = true;
        show();
        if (stage) return stage.prompt(name ?? '');
        // The overlay, which is on its way too, leaves no room for a prompt.
        if (ended && isLockedOut(engine.snapshot)) return false;
        awaitedFeature = name ?? '';
        return true;
      }),
    destroy() {
      if (destroyed) return;
      destroyed = true;
      listeners.clear();
      feed.stop();
      stage?.clear();
      unwatchLanguage();
      engine.destroy();
      onDestroy();
    },
  };
}
