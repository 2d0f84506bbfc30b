// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import 'lit';
import '../time/date-words.js';
import '../platform/colors.js';
import '../trial-rules/replies.js';
import '../elements/trial/shared/copy.js';
import '../trial-rules/allowed-paths.js';
import '../engines/trial/options.js';
import '../engines/trial/snapshot.js';

import './prefix.js';
import { configure, registerLocale, syncClock } from '../core.js';
import { initFromScriptTag } from '../sdk/script-tag.js';
import * as trial from '../trial.js';
import { expose } from './expose.js';

expose({ ...trial, configure, registerLocale, syncClock });
initFromScriptTag();
