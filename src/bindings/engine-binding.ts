import { guard } from '../base/errors.js';
import { each, join } from '../base/listeners.js';
import type { Maybe } from '../base/options.js';
import { same } from '../base/same.js';
import type { ClockInput } from '../clock/read-clock.js';
import { EngineLink, type AnyEngine } from '../engines/link.js';
import { isPrerendering, whenVisited } from '../platform/prerender.js';
import { readInstant } from '../time/parse-instant.js';
import type { Binding } from './binding.js';
import { createClockKeeper } from './clock-keeper.js';
import {
  forEngine,
  handlerName,
  type BindingOptions,
  type CommandsOf,
  type Kind,
  type Options,
  type StateOf,
} from './engine-kind.js';
import { stillClock } from './still-clock.js';

export type { AnyEngine, BindingOptions, CommandsOf, Kind, StateOf };

/** An engine for a hook: it follows changing options, calls the handlers, and renders on a server. */
export function bindEngine<E extends AnyEngine>(
  kind: Kind<E>,
  initial: object,
): Binding<StateOf<E>, CommandsOf<E>> {
  const listeners = new Set<() => void>();
  const blank = kind.create({ clock: stillClock(0) });
  const keepClock = createClockKeeper();
  let options = initial as Options;
  // The clock is read once, so one that is written inline begins no new run.
  const clock = keepClock(options.clock as Maybe<ClockInput>);
  /** What the engine was last given. It is missing until the engine is first needed. */
  let given: Options | undefined;
  let state: StateOf<E> | undefined;
  /** The snapshot or the error message that `state` was made from. */
  let stateSource: unknown;
  let serverState: StateOf<E> | undefined;
  let connected = false;

  const callHandler = (type: string, detail: unknown): void => {
    const handler = options[handlerName(type)] as Maybe<(detail: unknown) => void>;
    guard(() => handler?.(detail));
  };

  const owner = {
    createBlank: () => blank,
    onTick(snapshot: object) {
      publish(snapshot);
      callHandler('tick', snapshot);
    },
    onEvent: (detail: object, type: string) => callHandler(type, detail),
  };
  const link = new EngineLink<E>(owner);

  const stateOf = (snapshot: object, error?: Error): StateOf<E> =>
    ({ ...(kind.present?.(snapshot) ?? snapshot), error }) as StateOf<E>;

  /** Gives the engine the latest options, and says whether they differ from the last. */
  const configure = (): boolean => {
    const next = { ...forEngine(kind, options), clock };
    if (same(given, next)) return false;
    given = next;
    link.update(() => ({ create: kind.create, options: next }));
    return true;
  };

  const live = (): E => {
    if (!given) configure();
    return link.engine;
  };

  /** Brings `state` up to date, and says whether it had to. */
  const take = (snapshot: object): boolean => {
    // Errors are compared by message, since each try at the same bad options makes a new one.
    const source = link.error?.message ?? snapshot;
    if (source === stateSource) return false;
    stateSource = source;
    state = stateOf(link.error ? blank.snapshot : snapshot, link.error);
    return true;
  };

  const publish = (snapshot: object): void => {
    if (take(snapshot)) each(listeners, (listener) => listener());
  };

  const follow = (): void => link.follow(options.background ? 'background' : 'ticks');

  const refresh = (): void => {
    const engine = live();
    follow();
    publish(engine.snapshot);
    const error = link.report();
    if (error) callHandler('error', error);
  };

  const commands = Object.keys(blank)
    .filter((name) => !/^(snapshot|subscribe|on|destroy|update)$/.test(name))
    .map((name) => [
      name,
      (...values: unknown[]) => {
        const engine = live() as unknown as Record<string, (...values: unknown[]) => unknown>;
        return !link.error && engine[name]?.(...values);
      },
    ]);

  const renderOnServer = (): StateOf<E> => {
    const { serverNow } = options;
    const now = serverNow ? guard(() => readInstant('serverNow', serverNow, 0).instant) : undefined;
    // Storage is the visitor's own, which a server cannot know and must not stand in for.
    const still = { ...forEngine(kind, options), clock: stillClock(now ?? 0), store: undefined };
    if (kind.knowable?.(options, now !== undefined) === false) {
      return stateOf({ ...blank.snapshot, ...kind.unknown });
    }
    const served = new EngineLink<E>(owner);
    served.update(() => ({ create: kind.create, options: still }));
    return stateOf(served.engine.snapshot, served.error);
  };

  return {
    commands: Object.fromEntries(commands) as CommandsOf<E>,
    state() {
      // Making the engine would start its run, and store it.
      if (!state && isPrerendering()) return (serverState ??= renderOnServer());
      if (!state) take(live().snapshot);
      return state as StateOf<E>;
    },
    serverState: () => (serverState ??= renderOnServer()),
    subscribe: (listener) => join(listeners, listener),
    update(next) {
      options = next as Options;
      keepClock(options.clock as Maybe<ClockInput>);
      const changed = given && configure();
      if (connected) (changed ? refresh : follow)();
    },
    connect() {
      const stopWaiting = whenVisited(() => {
        connected = true;
        refresh();
      });
      return () => {
        stopWaiting();
        connected = false;
        link.follow();
      };
    },
  };
}
