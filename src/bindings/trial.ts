import { report, TickwellError } from '../base/errors.js';
import { isBlank, readFlag, type Flag, type Maybe } from '../base/options.js';
import {
  createTrial,
  type Trial,
  type TrialEvents,
  type TrialOptions,
  type TrialSnapshot,
} from '../engines/trial/index.js';
import { TRIAL_OPTIONS } from '../engines/trial/options.js';
import type { TrialHandle } from '../sdk/handle.js';
import type { Binding } from './binding.js';
import { bindEngine, type BindingOptions, type Kind, type StateOf } from './engine-binding.js';
import { withHints, type TrialHints } from './trial-state.js';

export type UseTrialStatusOptions = TrialOptions &
  BindingOptions<TrialSnapshot, TrialEvents> & {
    /** Given back as `upgradeUrl`, for your own link. */
    upgradeUrl?: Maybe<string>;
  };
export type TrialState = StateOf<Trial> & TrialHints;
export type TrialCommands = Pick<TrialHandle, 'triggerBlockedFeature' | 'refresh'>;
export type TrialBinding = Binding<TrialState, TrialCommands>;

export const trialKind: Kind<Trial> = {
  name: 'useTrialStatus',
  create: createTrial,
  optionNames: () => [...TRIAL_OPTIONS],
  events: ['status', 'urgency', 'expire'],
  knowable: ({ trialEndDate, trialEndsAt, paid }, timed) =>
    timed || readFlag(paid as Flag) || (isBlank(trialEndDate) && isBlank(trialEndsAt)),
  unknown: { status: 'loading' },
};

const withoutUrl = (options = {}): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'upgradeUrl'));

/** A trial with no UI. With no options either, it stands in for a provider that is missing. */
export function bindTrial(
  options: object | undefined,
  provider: string,
  name = trialKind.name,
): TrialBinding {
  const own = bindEngine({ ...trialKind, name }, withoutUrl(options));
  const binding = withHints(
    { ...own, update: (next) => own.update(withoutUrl(next)) },
    options ?? {},
  );
  return {
    ...binding,
    commands: { triggerBlockedFeature: () => false, refresh: async () => {} },
    connect() {
      const problem = `${name}() has no trial. Give it options, or use ${provider} above it.`;
      if (!options) report(new TickwellError('invalid-option', problem));
      return binding.connect();
    },
  };
}
