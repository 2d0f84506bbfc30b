import { startSession } from './current.js';
import type { TrialHandle } from './handle.js';
import type { InitOptions } from './options.js';
import { createStage } from './stage.js';

/**
 * Shows a trial's moments on this page, in place of any earlier `init()`. It never throws: errors go
 * to `onError` and the console. On a server it does nothing.
 */
export function init(options?: InitOptions | null): TrialHandle {
  return startSession(options ?? {}, () => createStage);
}
