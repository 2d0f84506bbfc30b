import { each, join } from '../base/listeners.js';
import { isBlank } from '../base/options.js';
import { replacing, same } from '../base/same.js';
import type { TrialSnapshot } from '../engines/trial/index.js';
import { startSession } from '../sdk/current.js';
import type { TrialHandle } from '../sdk/handle.js';
import type { InitOptions } from '../sdk/options.js';
import type { Binding } from './binding.js';
import { bindEngine } from './engine-binding.js';
import { loadStageLazily } from './trial-stage.js';
import { withHints } from './trial-state.js';
import {
  trialKind,
  type TrialBinding,
  type TrialCommands,
  type UseTrialStatusOptions,
} from './trial.js';

export type TrialSessionOptions = InitOptions & Pick<UseTrialStatusOptions, 'serverNow'>;

/** The options that the snapshot can be told from before the session has started. */
const PREVIEWED =
  /^(trial(EndDate|EndsAt|StartDate)|timeZone|paid|autoRenews|gracePeriod|warning|critical|locale|messages|clock|serverNow)$/;

const only = (options: object, keeps: (name: string) => boolean): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => keeps(name)));

const forSession = (options: object): InitOptions => only(options, (name) => name !== 'serverNow');

/** `init()` for as long as the binding is connected. Until then the dates speak for themselves. */
export function bindTrialSession(initial: object): TrialBinding {
  const listeners = new Set<() => void>();
  let options = forSession(initial);
  // Dates are no ground for "expired" while an endpoint has yet to answer.
  const hasEndpoint = !isBlank(options.endpoint);
  const preview = bindEngine(
    hasEndpoint ? { ...trialKind, knowable: () => false } : trialKind,
    only(initial, (name) => PREVIEWED.test(name)),
  );
  let handle: TrialHandle | undefined;
  let state: TrialSnapshot | undefined;

  const publish = (snapshot: TrialSnapshot): void => {
    if (snapshot === state) return;
    state = snapshot;
    each(listeners, (listener) => listener());
  };

  const binding: Binding<TrialSnapshot, TrialCommands> = {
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
      if (!same(previous, options)) handle?.update(replacing(previous, options));
    },
    connect() {
      const own = (handle = startSession(options, loadStageLazily));
      own.subscribe(publish);
      publish(own.snapshot);
      return () => {
        handle = undefined;
        own.destroy();
      };
    },
  };
  return withHints(binding, initial);
}
