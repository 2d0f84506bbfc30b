export type { ErrorDetail, Theme } from './base/tickwell-element.js';

export * from './countdown-timer/index.js';
export * from './interval-timer/index.js';
export * from './trial/index.js';
