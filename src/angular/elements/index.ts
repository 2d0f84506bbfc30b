// Generated from the elements by "npm run generate". Do not edit.
export { CountdownBar } from './countdown-bar.js';
export { CountdownTimer } from './countdown-timer.js';
export { IntervalTimer } from './interval-timer.js';
export { TrialBanner } from './trial-banner.js';
export { TrialEnded } from './trial-ended.js';
export { TrialPrompt } from './trial-prompt.js';
export { TrialWidget } from './trial-widget.js';
