import './prefix.js';
import { configure, registerLocale, syncClock } from '../core.js';
import { CountdownBar } from '../countdown-bar.js';
import { expose } from './expose.js';

expose({ CountdownBar, configure, registerLocale, syncClock });
