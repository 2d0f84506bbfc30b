// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import 'lit';
import '../time/date-text.js';
import '../time/zone-names.js';
import '../time/date-words.js';
import '../base/unknown-names.js';
import '../elements/custom-markup/fields.js';
import '../clock/read-stamp.js';
import '../platform/colors.js';
import '../elements/base/misnamed.js';
import '../elements/controllers/typed-attributes.js';
import '../elements/base/persist.js';
import '../time/format.js';
import '../base/outside-angular.js';
import '../engines/countdown/options.js';
import '../clock/read-clock.js';
import '../text/message-keys.js';
import '../elements/countdown-timer/messages.js';
import '../base/json.js';
import '../engines/core/goal.js';
import '../dock/plan/roles.js';

import './prefix.js';
import { configure, registerLocale, syncClock } from '../core.js';
import { CountdownBar } from '../countdown-bar.js';
import { expose } from './expose.js';

expose({ CountdownBar, configure, registerLocale, syncClock });
