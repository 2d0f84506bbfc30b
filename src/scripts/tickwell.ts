// Gzip looks only 32 kB back for repeats, so these imports put code that is alike side by side.
// They change nothing but the file's size, and `npm run size` shows what another order would do.
import 'lit';
import '../platform/tab-title.js';
import '../time/date-words.js';
import '../elements/trial/shared/copy.js';
import '../platform/dismissal.js';
import '../engines/intervals/recipe.js';
import '../core.js';
import '../elements/trial/banner/styles.js';
import '../elements/interval-timer/styles.js';
import '../elements/interval-timer/settings/choices-controller.js';
import '../elements/interval-timer/panel-styles.js';
import '../elements/countdown-timer/styles.js';
import '../elements/trial/widget/styles.js';
import '../elements/countdown-timer/flip-styles.js';
import '../elements/trial/shared/dialog-styles.js';
import '../elements/trial/shared/styles.js';
import '../elements/countdown-bar/styles.js';

import './prefix.js';
import * as tickwell from '../index.js';
import { initFromScriptTag } from '../sdk/script-tag.js';
import { expose } from './expose.js';

expose(tickwell);
initFromScriptTag();
