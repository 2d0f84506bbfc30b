export type { Day } from './history.js';
export { createIntervals, type Intervals, type IntervalsEvents } from './intervals.js';
export type { IntervalsOptions } from './options.js';
export type { Phase, PhaseInput, PhaseKind } from './phase.js';
export type { IntervalPreset } from './recipe.js';
export type { IntervalsSnapshot } from './snapshot.js';
