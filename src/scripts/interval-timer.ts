// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import '../elements/base/styles.js';
import '../elements/interval-timer/styles.js';
import '../elements/views/ring.js';
import '../elements/interval-timer/panel-styles.js';
import '../elements/views/segments.js';
import '../platform/wake-lock.js';
import '../platform/tab-title.js';
import '../elements/controllers/styles.js';
import '../elements/interval-timer/messages.js';
import '../elements/interval-timer/words.js';
import '../elements/controllers/theme.js';
import '../elements/controllers/states.js';
import '../clock/wait.js';
import '../clock/read-clock.js';
import '../platform/storage.js';
import '../elements/custom-markup/commands.js';
import '../elements/interval-timer/settings/choices-controller.js';

import './prefix.js';
import { configure, createIntervals, persisted, registerLocale, syncClock } from '../core.js';
import { IntervalTimer } from '../interval-timer.js';
import { expose } from './expose.js';

expose({ IntervalTimer, configure, createIntervals, persisted, registerLocale, syncClock });
