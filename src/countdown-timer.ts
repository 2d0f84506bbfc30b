import { CountdownTimer } from './elements/countdown-timer/index.js';
import { define } from './elements/base/define.js';

export * from './elements/countdown-timer/index.js';

define('countdown-timer', CountdownTimer);
