import { TickwellError } from '../base/errors.js';
import { each } from '../base/listeners.js';
import type { StageLoader } from '../sdk/session.js';

let createStage: ReturnType<StageLoader>;
const waiting = new Set<(error?: Error) => void>();

async function fetchStage(): Promise<void> {
  let error: Error | undefined;
  try {
    const stage = await import('../sdk/stage.js');
    stage.defineTrialElements();
    createStage = stage.createStage;
  } catch (cause) {
    error = new TickwellError('request-failed', `The trial's elements did not load. ${cause}`);
  }
  const listeners = new Set(waiting);
  waiting.clear();
  each(listeners, (listener) => listener(error));
}

/**
 * Loads the elements when a moment is first due, so that an app's bundler can keep them, and Lit,
 * out of what a paying customer downloads. After a failure, the next change tries again.
 */
export const loadStageLazily: StageLoader = (onLoad) => {
  if (onLoad) {
    if (!waiting.size) void fetchStage();
    waiting.add(onLoad);
  }
  return createStage;
};
