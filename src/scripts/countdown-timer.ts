// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import '../time/date-words.js';
import '../clock/read-stamp.js';
import '../engines/countdown/options.js';
import '../platform/colors.js';

import './prefix.js';
import { configure, registerLocale, syncClock } from '../core.js';
import { CountdownTimer } from '../countdown-timer.js';
import { expose } from './expose.js';

expose({ CountdownTimer, configure, registerLocale, syncClock });
