export type { ErrorDetail } from './base/events.js';
export type { Theme } from './controllers/theme.js';

export * from './countdown-bar/index.js';
export * from './countdown-timer/index.js';
export * from './interval-timer/index.js';
export * from './trial/index.js';
