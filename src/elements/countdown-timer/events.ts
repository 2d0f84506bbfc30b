import type { CountdownEvents } from '../../engines/countdown/events.js';
import type { StopwatchEvents } from '../../engines/stopwatch/stopwatch.js';
import type { TimerEventMap } from '../base/events.js';
import type { CountdownTimerSnapshot } from './engine.js';

/** The events of `<countdown-timer>`. Each `detail` is the snapshot, with what the event adds. */
export type CountdownTimerEventMap = TimerEventMap<
  CountdownTimerSnapshot,
  CountdownEvents & StopwatchEvents & { dismiss: object }
>;
