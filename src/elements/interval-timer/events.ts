import type { IntervalsEvents, IntervalsSnapshot } from '../../engines/intervals/index.js';
import type { TimerEventMap } from '../base/events.js';

/** The events of `<interval-timer>`. Each `detail` is the snapshot, with what the event adds. */
export type IntervalTimerEventMap = TimerEventMap<IntervalsSnapshot, IntervalsEvents>;
