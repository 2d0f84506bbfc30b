// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import '../elements/interval-timer/styles.js';
import '../elements/interval-timer/panel-styles.js';
import '../elements/controllers/states.js';
import '../base/outside-angular.js';
import '../elements/views/segments.js';
import '../elements/views/ring.js';
import '../platform/wake-lock.js';
import '../platform/colors.js';
import '../platform/full-screen.js';
import '../elements/controllers/styles.js';
import '../platform/tab-title.js';
import '../time/words.js';
import '../clock/wait.js';
import '../elements/controllers/typed-attributes.js';
import '../elements/interval-timer/messages.js';
import '../engines/intervals/option-names.js';
import '../elements/interval-timer/words.js';
import '../elements/base/misnamed.js';
import '../elements/controllers/theme.js';
import '../clock/read-clock.js';
import '../elements/custom-markup/commands.js';
import '../elements/custom-markup/field-writer.js';
import '../platform/storage.js';
import '../elements/interval-timer/settings/choices-controller.js';
import '../engines/link.js';

import './prefix.js';
import { configure, createIntervals, persisted, registerLocale, syncClock } from '../core.js';
import { IntervalTimer } from '../interval-timer.js';
import { expose } from './expose.js';

expose({ IntervalTimer, configure, createIntervals, persisted, registerLocale, syncClock });
