export * from './assertions.js';
export * from './fake-clock.js';
export * from './recording.js';
export * from './snapshots.js';
export * from './intervals.js';
export * from './trial.js';
