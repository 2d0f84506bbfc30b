import { guard, report, toError } from '../base/errors.js';
import { each, join, type Undo } from '../base/listeners.js';
import { camelCase } from '../base/names.js';
import type { Maybe } from '../base/options.js';
import type { Clock } from '../clock/scheduler.js';
import type { Engine, SubscribeOptions } from '../engines/core/engine.js';
import { readInstant, type InstantInput } from '../time/parse-instant.js';
import type { Binding } from './binding.js';
import { replacing, same } from '../base/same.js';
import { stillClock } from './still-clock.js';

export type AnyEngine = Engine<object, object> & { update(options: never): void };
type Options = Readonly<Record<string, unknown>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name & string;

/** What a hook or a composable takes beside its engine's options. */
export type BindingOptions<Snapshot, Events> = SubscribeOptions & {
  /**
   * When the server rendered the page. Give the server and the browser the same value, and a
   * deadline's digits are in the HTML.
   */
  serverNow?: Maybe<InstantInput>;
  /** Called when an option is bad. */
  onError?: (error: Error) => void;
  /** Called when the value shown changes. */
  onTick?: (snapshot: Snapshot) => void;
} & {
  [Type in keyof Events as `on${Capitalize<CamelCase<Type>>}`]?: (
    detail: Snapshot & Events[Type],
  ) => void;
};

/** A snapshot, and what is wrong with the options if anything is. */
export type StateOf<E extends AnyEngine> = E['snapshot'] & { readonly error: Error | undefined };
export type CommandsOf<E extends AnyEngine> = Omit<E, keyof AnyEngine>;

/** How to make one kind of engine. */
export interface Kind<E extends AnyEngine> {
  create(options: { clock?: Clock }): E;
  /** Whether a server can tell what these options show. `timed` is whether it has `serverNow`. */
  knowable?(options: Options, timed: boolean): boolean;
  /** What the snapshot says when it cannot. */
  unknown?: Partial<E['snapshot']>;
  /** Amends a snapshot that has nothing to show. */
  present?(snapshot: E['snapshot']): E['snapshot'];
}

const isHandler = (name: string): boolean => /^on[A-Z]/.test(name);
const forEngine = (options: Options): Options =>
  Object.fromEntries(
    Object.entries(options).filter(([name]) => !isHandler(name) && name !== 'serverNow'),
  );

export function bindEngine<E extends AnyEngine>(
  kind: Kind<E>,
  initial: object,
): Binding<StateOf<E>, CommandsOf<E>> {
  const listeners = new Set<() => void>();
  const blank = kind.create({ clock: stillClock(0) });
  let options = initial as Options;
  /** Every option so far. An engine keeps its old ones when it refuses new ones. */
  let given: Options = {};
  let engine: E | undefined;
  let error: Error | undefined;
  let reported: string | undefined;
  let state: StateOf<E> | undefined;
  let stateSource: unknown;
  let serverState: StateOf<E> | undefined;
  let connected = false;
  let undos: Undo[] = [];

  const stateOf = (snapshot: object, problem?: Error): StateOf<E> => {
    const shown = problem ? blank.snapshot : snapshot;
    return { ...(kind.present?.(shown) ?? shown), error: problem };
  };

  const configure = (target: E, next: Options): Error | undefined => {
    try {
      target.update(next as never);
    } catch (thrown) {
      return toError(thrown);
    }
  };

  const live = (): E => {
    if (!engine) {
      engine = kind.create({ clock: options.clock as Clock | undefined });
      error = configure(engine, (given = forEngine(options)));
    }
    return engine;
  };

  const call = (type: string, detail: unknown): void => {
    const handler = options[camelCase(`on-${type}`)] as Maybe<(detail: unknown) => void>;
    guard(() => handler?.(detail));
  };

  /** Brings `state` up to date, and says whether it was not. */
  const take = (snapshot: object): boolean => {
    // Each try at the same bad options makes a new error, which is no news.
    const source = error?.message ?? snapshot;
    if (source === stateSource) return false;
    stateSource = source;
    state = stateOf(snapshot, error);
    return true;
  };

  const publish = (snapshot: object): void => {
    if (take(snapshot)) each(listeners, (listener) => listener());
  };

  const listen = (): void => {
    const stale = undos;
    const target = live();
    const onTick = (snapshot: object): void => {
      publish(snapshot);
      call('tick', snapshot);
    };
    undos =
      connected && !error
        ? [
            target.subscribe(onTick, { background: !!options.background }),
            target.on('*', (detail, type) => call(type, detail)),
          ]
        : [];
    for (const undo of stale) undo();
    if (!connected) return;

    publish(target.snapshot);
    if (error && error.message !== reported) {
      report(error);
      call('error', error);
    }
    reported = error?.message;
  };

  const commands = Object.keys(blank)
    .filter((name) => !/^(snapshot|subscribe|on|destroy|update)$/.test(name))
    .map((name) => [
      name,
      (...values: unknown[]) => {
        const target = live() as unknown as Record<string, (...values: unknown[]) => unknown>;
        return !error && target[name]?.(...values);
      },
    ]);

  return {
    commands: Object.fromEntries(commands) as CommandsOf<E>,
    state() {
      if (!state) take(live().snapshot);
      return state as StateOf<E>;
    },
    serverState() {
      if (serverState) return serverState;
      const { serverNow } = options;
      const now = serverNow
        ? guard(() => readInstant('serverNow', serverNow, 0).instant)
        : undefined;
      if (kind.knowable?.(options, now !== undefined) === false) {
        return (serverState = stateOf({ ...blank.snapshot, ...kind.unknown }));
      }
      // Storage is the visitor's own, which a server cannot know and must not stand in for.
      const clock = stillClock(now ?? 0);
      const still = kind.create({ clock });
      const problem = configure(still, { ...forEngine(options), clock, store: undefined });
      return (serverState = stateOf(still.snapshot, problem));
    },
    subscribe: (listener) => join(listeners, listener),
    update(nextOptions) {
      const previous = forEngine(options);
      const next = forEngine((options = nextOptions as Options));
      if (!engine || same(previous, next)) return;
      error = configure(engine, (given = replacing(given, next)));
      listen();
    },
    connect() {
      connected = true;
      listen();
      return () => {
        connected = false;
        listen();
      };
    },
  };
}
