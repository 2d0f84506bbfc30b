export * from './core.js';
export * from './countdown-bar.js';
export * from './countdown-timer.js';
export * from './interval-timer.js';
export * from './trial.js';
