import type { Listenable } from '../base/events.js';
import type { CountdownTimer } from './countdown-timer.js';
import type { CountdownTimerEventMap } from './events.js';

export { CountdownTimer } from './countdown-timer.js';
export type { CountdownTimerEventMap } from './events.js';
export type { CountdownVariant } from './faces.js';
export type { CountdownTimerSnapshot } from './engine.js';

declare global {
  interface HTMLElementTagNameMap {
    'countdown-timer': Listenable<CountdownTimerEventMap> & CountdownTimer;
  }
}
