import { IntervalTimer } from './elements/interval-timer/index.js';
import { define, tagFor } from './elements/base/define.js';

export * from './elements/interval-timer/index.js';

define(tagFor('interval-timer'), IntervalTimer);
