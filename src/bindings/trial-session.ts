import { each, join } from '../base/listeners.js';
import { isBlank } from '../base/options.js';
import type { TrialSnapshot } from '../engines/trial/index.js';
import type { TrialHandle } from '../sdk/handle.js';
import { init } from '../sdk/init.js';
import type { InitOptions } from '../sdk/options.js';
import { defineTrialElements } from '../sdk/stage.js';
import { bindEngine } from './engine-binding.js';
import { replacing, same } from '../base/same.js';
import { trialKind, type TrialBinding, type UseTrialStatusOptions } from './trial.js';

export type TrialSessionOptions = InitOptions & Pick<UseTrialStatusOptions, 'serverNow'>;

/** `init()` for as long as the binding is connected. Until then the dates speak for themselves. */
export function bindTrialSession(initial: object): TrialBinding {
  const listeners = new Set<() => void>();
  const preview = bindEngine(trialKind, initial);
  let options: InitOptions = initial;
  let handle: TrialHandle | undefined;
  let state: TrialSnapshot | undefined;

  const publish = (snapshot: TrialSnapshot): void => {
    if (snapshot === state) return;
    state = snapshot;
    each(listeners, (listener) => listener());
  };

  return {
    commands: {
      triggerBlockedFeature: (name) => handle?.triggerBlockedFeature(name) ?? false,
      refresh: async () => handle?.refresh(),
    },
    // Dates are no ground for "expired" while an endpoint has yet to answer.
    state: () => (state ??= isBlank(options.endpoint) ? preview.state() : preview.serverState()),
    serverState: preview.serverState,
    subscribe: (listener) => join(listeners, listener),
    update(next) {
      const previous = options;
      options = next;
      if (!same(previous, next)) handle?.update(replacing(previous, next));
    },
    connect() {
      defineTrialElements();
      const own = (handle = init(options));
      own.subscribe(publish);
      publish(own.snapshot);
      return () => {
        handle = undefined;
        own.destroy();
      };
    },
  };
}
