import { defineTrialElements } from './sdk/stage.js';

export * from './elements/trial/index.js';
export {
  fromChargebee,
  fromLemonSqueezy,
  fromPaddle,
  fromStripe,
} from './trial-rules/providers.js';
export type { TrialHandle } from './sdk/handle.js';
export { getTrial, triggerBlockedFeature } from './sdk/current.js';
export { init } from './sdk/init.js';
export type { InitOptions } from './sdk/options.js';

defineTrialElements();
