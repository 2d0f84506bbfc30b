import {
  bindEngine,
  type AnyEngine,
  type CommandsOf,
  type Kind,
  type StateOf,
} from '../bindings/engine-binding.js';
import { injectBinding, type SignalsOf } from './inject-binding.js';

/** Signals of an engine's snapshot and of any `error` in its options, and its commands. */
export type EngineSignals<E extends AnyEngine> = SignalsOf<StateOf<E>> & CommandsOf<E>;

/** `name` is the function that the user called, for messages. */
export const injectEngine = <E extends AnyEngine>(
  name: string,
  kind: Kind<E>,
  read: () => Record<string, unknown>,
): EngineSignals<E> => injectBinding((options) => bindEngine({ ...kind, name }, options), read);
