export type { TrialFacts, TrialOptions } from './options.js';
export type { TrialSnapshot, TrialStatus } from './snapshot.js';
export { createTrial, type Trial, type TrialEvents } from './trial.js';
