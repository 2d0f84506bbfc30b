import './prefix.js';
// Gzip looks only 32 kB back for repeats, so code of one kind is put together: styles, then markup.
import '../elements/base/styles.js';
import '../elements/countdown-timer/flip-styles.js';
import '../elements/countdown-timer/styles.js';
import '../elements/countdown-bar/styles.js';
import '../elements/interval-timer/panel-styles.js';
import '../elements/interval-timer/styles.js';
import '../elements/trial/shared/styles.js';
import '../elements/trial/shared/dialog-styles.js';
import '../elements/trial/banner/styles.js';
import '../elements/trial/widget/styles.js';
import '../elements/countdown-timer/view.js';
import '../elements/interval-timer/view.js';
import '../elements/trial/banner/view.js';
import '../elements/trial/ended/view.js';
import '../elements/trial/prompt/view.js';
import '../elements/trial/widget/view.js';

import * as tickwell from '../index.js';
import { initFromScriptTag } from '../sdk/script-tag.js';
import { expose } from './expose.js';

expose(tickwell);
initFromScriptTag();
