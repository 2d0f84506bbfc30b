import { guard, report, TickwellError, toError } from '../base/errors.js';
import { each, join, type Undo } from '../base/listeners.js';
import { isBlank } from '../base/options.js';
import { getClock } from '../clock/page-clock.js';
import type { ErrorDetail } from '../elements/base/tickwell-element.js';
import type { TrialClickEvent } from '../elements/trial/shared/events.js';
import type { TrialEvent } from '../trial-rules/moments.js';
import type { TrialSource } from '../elements/trial/shared/trial-element.js';
import type { TrialPrompt } from '../elements/trial/prompt/trial-prompt.js';
import { readTrial, type TrialOptions } from '../engines/trial/options.js';
import { createTrial, mergeOptions } from '../engines/trial/trial.js';
import { watchLanguage } from '../platform/language.js';
import { createFeed } from './feed.js';
import type { TrialHandle } from './handle.js';
import type { InitOptions } from './options.js';
import { readPlan, type Plan } from './plan.js';
import { createStage } from './stage.js';

/** Joins the options, the engine, the endpoint and the elements, from `init()` to `destroy()`. */
export function createSession(options: InitOptions, onDestroy: () => void): TrialHandle {
  const listeners = new Set<{ type: string; call(detail: never, type: string): void }>();
  let destroyed = false;
  /** The prompt is mounted when first needed. */
  let prompted = false;
  /** What was wrong with the options last time. An app that updates on each render is told once. */
  let known = new Set<string>();
  let plan: Plan;

  const toApp = (error: Error): void => void guard(() => options.onError?.(error));
  const raise = (error: Error): void => {
    report(error);
    toApp(error);
  };

  /** Reads the options, and gives `use` the engine's. With a bad one of those, there is no trial. */
  const configure = <T>(use: (trial: TrialOptions) => T): T => {
    const errors = new Map<string, Error>();
    const attempt = <R>(read: () => R): R | undefined => {
      try {
        return read();
      } catch (cause) {
        const error = toError(cause);
        errors.set(error.message, error);
      }
    };
    plan = readPlan(options, attempt);
    const locale = isBlank(options.locale) ? document.documentElement?.lang : options.locale;
    const trial = { ...UNSET, ...feed.read(options), locale, messages: plan.messages };
    const result = use(attempt(() => readTrial(trial)) ? trial : UNSET);
    const before = known;
    known = new Set(errors.keys());
    for (const [message, error] of errors) if (!before.has(message)) raise(error);
    return result;
  };

  const mount = (): void => {
    if (destroyed) return;
    const { endsAt, remaining, isExpired } = engine.snapshot;
    // The overlay says it all. Without one, the banner and widget say that the trial has ended.
    const staying = !!endsAt && !(isExpired && plan.mounts.ended);
    const needed = {
      banner: staying,
      widget: staying,
      welcome: remaining,
      prompt: prompted,
      ended: isExpired,
    };
    // A new object has each element draw again, as an answer from the endpoint needs.
    const source: TrialSource = { engine, mayBlock: feed.mayBlock };
    if (!isExpired) feed.mayBlock(false);
    const mounts = Object.entries(plan.mounts).filter(
      ([moment]) => needed[moment as keyof typeof needed],
    );
    for (const [, { properties }] of mounts) Object.assign(properties, { source });
    stage.set(Object.fromEntries(mounts));
  };

  const apply = (): void => {
    if (destroyed) return;
    configure((trial) => engine.update(trial));
    mount();
  };

  const tell = (type: string, detail: object): void =>
    each(listeners, (listener) => {
      if (listener.type === type || listener.type === '*') listener.call(detail as never, type);
    });

  const publish = (event: TrialEvent): void => {
    const { beaconUrl } = plan;
    guard(() => options.onEvent?.(event));
    if (beaconUrl) guard(() => navigator.sendBeacon(beaconUrl, JSON.stringify(event)));
    tell(event.type, event);
  };

  const onElementEvent = (event: CustomEvent): void => {
    if (event.type === 'timer-error') {
      const { code, message } = event.detail as ErrorDetail;
      return toApp(new TickwellError(code, message));
    }
    const detail = event.detail as TrialEvent;
    const { onUpgrade } = options;
    publish(detail);
    if (detail.type !== 'upgrade' || !onUpgrade) return;
    // It runs once the dialog has stepped aside, since nothing behind a modal can take the focus.
    const checkout = Promise.resolve().then(() => {
      try {
        return onUpgrade(detail);
      } catch (error) {
        // The user must still be able to pay.
        if (detail.url) location.assign(detail.url);
        throw error;
      }
    });
    const over = checkout.catch(report);
    (event as TrialClickEvent).waitUntil(over);
    // The overlay asks the endpoint again by itself.
    if (detail.moment !== 'ended') void over.then(feed.refresh);
  };

  const feed = createFeed(options.clock ?? getClock(), apply, raise);
  const stage = createStage(onElementEvent);
  const engine = configure((trial) => createTrial({ ...trial, clock: options.clock }));
  const undos: Undo[] = [
    watchLanguage(apply),
    engine.on('*', (snapshot, type) => {
      const detail = { ...snapshot, ...plan.who, type } as TrialEvent;
      if (type !== 'status') return tell(type, detail);
      mount();
      document.dispatchEvent(new CustomEvent('trial-status', { detail, bubbles: true }));
      publish(detail);
    }),
  ];
  mount();

  return {
    get snapshot() {
      return engine.snapshot;
    },
    get variant() {
      return plan.who.variant;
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
        prompted = true;
        mount();
        const prompt = stage.get('prompt') as TrialPrompt | undefined;
        if (!prompt || prompt.isConnected) return prompt?.show(name ?? '');
        // There is no body yet. The prompt opens as soon as it is in one.
        return Object.assign(prompt, { feature: name, open: true });
      }),
    destroy() {
      if (destroyed) return;
      destroyed = true;
      listeners.clear();
      feed.stop();
      stage.set({});
      for (const undo of undos) undo();
      engine.destroy();
      onDestroy();
    },
  };
}

/** The engine's `update` merges, so an option that has gone must be named to be cleared. */
const UNSET: TrialOptions = {
  trialEndDate: undefined,
  trialStartDate: undefined,
  timeZone: undefined,
  paid: undefined,
  autoRenews: undefined,
  gracePeriod: undefined,
  warning: undefined,
  critical: undefined,
  standby: undefined,
};
