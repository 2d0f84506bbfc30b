import { camelCase } from '../base/names.js';
import type { Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import type { Clock } from '../clock/scheduler.js';
import type { SubscribeOptions } from '../engines/core/engine.js';
import type { TimerSnapshot } from '../engines/core/timer.js';
import type { AnyEngine } from '../engines/link.js';
import type { InstantInput } from '../time/parse-instant.js';
import type { TimeFields } from './time-fields.js';

export type Options = Readonly<Record<string, unknown>>;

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
export type StateOf<E extends AnyEngine> = E['snapshot'] &
  (E['snapshot'] extends TimerSnapshot ? TimeFields : unknown) & {
    readonly error: Error | undefined;
  };
export type CommandsOf<E extends AnyEngine> = Omit<E, keyof AnyEngine>;

/** How to make one kind of engine. */
export interface Kind<E extends AnyEngine> {
  /** The hook's name, for messages. */
  name?: string;
  create(options: { clock?: Clock }): E;
  /** The engine's event types. With these, the hook warns of a handler that is for none of them. */
  events?: readonly string[];
  /** The engine's option names. With these, the hook warns of others, in the engine's place. */
  optionNames?(): string[];
  /** Whether a server can tell what these options show. `timed` is whether it has `serverNow`. */
  knowable?(options: Options, timed: boolean): boolean;
  /** What the snapshot says when a server cannot tell. */
  unknown?: Partial<E['snapshot']>;
  /** Turns a snapshot into what the hook gives. */
  present?(snapshot: E['snapshot']): E['snapshot'];
}

export const handlerName = (type: string): string => camelCase(`on-${type}`);

/** The options that are the engine's. Any that neither it nor the hook knows gets a message. */
export function forEngine(kind: Kind<AnyEngine>, options: Options): Options {
  const names = kind.optionNames?.();
  const isEngines = (name: string): boolean =>
    names?.includes(name) ?? !/^(on[A-Z]|(serverNow|background)$)/.test(name);
  const pick = (wanted: boolean): Options =>
    Object.fromEntries(Object.entries(options).filter(([name]) => isEngines(name) === wanted));
  if (kind.events) {
    const handlers = [...kind.events, 'tick', 'error'].map(handlerName);
    const known = [...(names ?? []), ...handlers, 'serverNow', 'background'];
    checkNames(kind.name ?? 'hook', pick(false), known);
  }
  return pick(true);
}
