import { CountdownTimer } from './elements/countdown-timer/index.js';
import { define, tagFor } from './elements/base/define.js';

export * from './elements/countdown-timer/index.js';

define(tagFor('countdown-timer'), CountdownTimer);
