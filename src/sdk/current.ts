import { guard } from '../base/errors.js';
import { pageWide } from '../base/page-wide.js';
import { createTrial } from '../engines/trial/trial.js';
import type { TrialHandle } from './handle.js';
import type { InitOptions } from './options.js';
import { createSession, type StageLoader } from './session.js';

const page = (): { handle?: TrialHandle; calls: number } => pageWide('trial', () => ({ calls: 0 }));

/** A handle with no trial and no effects. */
function inertHandle(): TrialHandle {
  const ignore = (): void => {};
  return {
    snapshot: createTrial().snapshot,
    variant: undefined,
    subscribe: () => ignore,
    on: () => ignore,
    update: ignore,
    refresh: async () => {},
    triggerBlockedFeature: () => false,
    destroy: ignore,
  };
}

/** Starts the page's one session, in place of any earlier one. It never throws. */
export function startSession(options: InitOptions, loadStage: StageLoader): TrialHandle {
  if (typeof document === 'undefined') return inertHandle();
  const state = page();
  const call = ++state.calls;
  const handle: TrialHandle | undefined = guard(() => {
    state.handle?.destroy();
    return createSession({ ...options }, loadStage, () => {
      if (state.handle === handle) state.handle = undefined;
    });
  });
  // `onError` may have called `init()` meanwhile, and the later call stands.
  if (call === state.calls) state.handle = handle;
  else handle?.destroy();
  return state.handle ?? inertHandle();
}

/** The handle of the `init()` in force, such as the one that a script tag's `data-*` made. */
export function getTrial(): TrialHandle | undefined {
  return page().handle;
}

/** Opens the upgrade prompt of the `init()` in force, and says whether it did. */
export function triggerBlockedFeature(name?: string): boolean {
  return getTrial()?.triggerBlockedFeature(name) ?? false;
}
