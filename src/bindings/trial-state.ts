import { each, join, together } from '../base/listeners.js';
import { readUrl } from '../base/url.js';
import type { TrialSnapshot } from '../engines/trial/index.js';
import type { Binding } from './binding.js';

/** What `useTrialStatus()` adds to the snapshot, for an app that draws its own trial UI. */
export interface TrialHints {
  /** The `upgradeUrl` option, if it is a safe URL. */
  readonly upgradeUrl: string | undefined;
  /** The status is `loading`. */
  readonly isLoading: boolean;
  /** There is time to count down: the trial is running, or is in its grace period. */
  readonly shouldShowBanner: boolean;
  /** That time is short, and no card on file will simply be billed. */
  readonly shouldShowWarning: boolean;
}

function upgradeUrlOf(options: { upgradeUrl?: unknown }): string | undefined {
  try {
    return readUrl('upgradeUrl', options.upgradeUrl);
  } catch {
    // The moments report it.
  }
}

/** The same binding, with the hints in its state. */
export function withHints<State extends TrialSnapshot, Commands>(
  binding: Binding<State, Commands>,
  initial: object,
): Binding<State & TrialHints, Commands> {
  const listeners = new Set<() => void>();
  let upgradeUrl = upgradeUrlOf(initial);
  /** A framework needs the same object for as long as nothing has changed. */
  let hinted = new WeakMap<State, State & TrialHints>();

  const hint = (state: State): State & TrialHints => {
    const { status, remaining, graceRemaining, autoRenews } = state;
    const shouldShowBanner = remaining + graceRemaining > 0;
    const result = hinted.get(state) ?? {
      ...state,
      upgradeUrl,
      isLoading: status === 'loading',
      shouldShowBanner,
      shouldShowWarning: shouldShowBanner && status !== 'active' && !autoRenews,
    };
    hinted.set(state, result);
    return result;
  };

  return {
    ...binding,
    state: () => hint(binding.state()),
    serverState: () => hint(binding.serverState()),
    subscribe: (listener) => together(join(listeners, listener), binding.subscribe(listener)),
    update(options) {
      binding.update(options);
      if (upgradeUrl === (upgradeUrl = upgradeUrlOf(options))) return;
      hinted = new WeakMap();
      each(listeners, (listener) => listener());
    },
  };
}
