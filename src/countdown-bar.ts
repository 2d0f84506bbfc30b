import { define } from './elements/base/define.js';
import { CountdownBar } from './elements/countdown-bar/index.js';

export * from './elements/countdown-bar/index.js';

define('countdown-bar', CountdownBar);
