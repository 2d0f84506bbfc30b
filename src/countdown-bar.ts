import { define, tagFor } from './elements/base/define.js';
import { CountdownBar } from './elements/countdown-bar/index.js';

export * from './elements/countdown-bar/index.js';

define(tagFor('countdown-bar'), CountdownBar);
