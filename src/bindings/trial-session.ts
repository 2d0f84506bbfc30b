import { each, join } from '../base/listeners.js';
import { isBlank } from '../base/options.js';
import { replacing, same } from '../base/same.js';
import type { Trial, TrialSnapshot } from '../engines/trial/index.js';
import { startSession } from '../sdk/current.js';
import type { TrialHandle } from '../sdk/handle.js';
import type { InitOptions } from '../sdk/options.js';
import type { Binding } from './binding.js';
import { createClockKeeper } from './clock-keeper.js';
import { bindEngine, type StateOf } from './engine-binding.js';
import { loadStageLazily } from './trial-stage.js';
import { withHints } from './trial-state.js';
import {
  trialKind,
  type TrialBinding,
  type TrialCommands,
  type UseTrialStatusOptions,
} from './trial.js';

export type TrialSessionOptions = InitOptions & Pick<UseTrialStatusOptions, 'serverNow'>;

/** `init()` for as long as the binding is connected. Until then the dates speak for themselves. */
export function bindTrialSession(initial: object): TrialBinding {
  const listeners = new Set<() => void>();
  const keepClock = createClockKeeper();
  let latest: TrialSessionOptions;
  const onError: InitOptions['onError'] = (error) => {
    publish();
    latest.onError?.(error);
  };
  const forSession = (given: TrialSessionOptions): InitOptions => {
    latest = given;
    const own = { ...given, clock: keepClock(given.clock), onError };
    delete own.serverNow;
    return own;
  };
  let options = forSession(initial);
  // Dates are no ground for "expired" while an endpoint has yet to answer.
  const hasEndpoint = !isBlank(options.endpoint);
  const preview = bindEngine(
    // With no `events`, it leaves the check of the options' names to the session.
    { ...trialKind, events: undefined, ...(hasEndpoint && { knowable: () => false }) },
    initial,
  );
  let handle: TrialHandle | undefined;
  let state: StateOf<Trial> | undefined;
  /** The snapshot that `state` was made from. */
  let published: TrialSnapshot | undefined;

  const publish = (): void => {
    if (!handle) return;
    const { snapshot, error } = handle;
    if (snapshot === published && error?.message === state?.error?.message) return;
    published = snapshot;
    state = { ...snapshot, error };
    each(listeners, (listener) => listener());
  };

  const binding: Binding<StateOf<Trial>, TrialCommands> = {
    commands: {
      triggerBlockedFeature: (name) => handle?.triggerBlockedFeature(name) ?? false,
      refresh: async () => handle?.refresh(),
    },
    state: () => (state ??= hasEndpoint ? preview.serverState() : preview.state()),
    serverState: preview.serverState,
    subscribe: (listener) => join(listeners, listener),
    update(next) {
      const previous = options;
      options = forSession(next);
      if (same(previous, options)) return;
      handle?.update(replacing(previous, options));
      publish();
    },
    connect() {
      const own = (handle = startSession(options, loadStageLazily));
      own.subscribe(publish);
      publish();
      return () => {
        handle = undefined;
        own.destroy();
      };
    },
  };
  return withHints(binding, initial);
}
