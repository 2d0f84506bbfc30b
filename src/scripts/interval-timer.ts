import './prefix.js';
// Gzip looks only 32 kB back for repeats, so code of one kind is put together: styles, then markup.
import '../elements/base/styles.js';
import '../elements/interval-timer/panel-styles.js';
import '../elements/interval-timer/styles.js';
import '../elements/views/ring.js';
import '../elements/views/segments.js';
import '../elements/interval-timer/view.js';

import { configure, createIntervals, persisted, registerLocale, syncClock } from '../core.js';
import { IntervalTimer } from '../interval-timer.js';
import { expose } from './expose.js';

expose({ IntervalTimer, configure, createIntervals, persisted, registerLocale, syncClock });
