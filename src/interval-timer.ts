import { IntervalTimer } from './elements/interval-timer/index.js';
import { define } from './elements/base/define.js';

export * from './elements/interval-timer/index.js';

define('interval-timer', IntervalTimer);
