import type { Listenable } from '../base/events.js';
import type { IntervalTimerEventMap } from './events.js';
import type { IntervalTimer } from './interval-timer.js';

export type { IntervalTimerEventMap } from './events.js';
export { IntervalTimer } from './interval-timer.js';
export type { IntervalVariant } from './config.js';

declare global {
  interface HTMLElementTagNameMap {
    'interval-timer': Listenable<IntervalTimerEventMap> & IntervalTimer;
  }
}
