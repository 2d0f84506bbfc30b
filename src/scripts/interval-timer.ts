import { configure, createIntervals, persisted, registerLocale, syncClock } from '../core.js';
import { IntervalTimer } from '../interval-timer.js';
import { expose } from './expose.js';

expose({ IntervalTimer, configure, createIntervals, persisted, registerLocale, syncClock });
