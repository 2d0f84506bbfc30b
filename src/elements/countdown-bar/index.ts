import type { Listenable } from '../base/events.js';
import type { CountdownTimerEventMap } from '../countdown-timer/events.js';
import type { CountdownBar } from './countdown-bar.js';

export { CountdownBar } from './countdown-bar.js';
export type { BarPosition } from './view.js';

/** The events of `<countdown-bar>`, which are a countdown's. */
export type CountdownBarEventMap = CountdownTimerEventMap;

declare global {
  interface HTMLElementTagNameMap {
    'countdown-bar': Listenable<CountdownBarEventMap> & CountdownBar;
  }
}
