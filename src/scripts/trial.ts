import './prefix.js';
// Gzip looks only 32 kB back for repeats, so code of one kind is put together: Lit, then the parsers.
import 'lit';
import '../elements/controllers/typed-attributes.js';
import '../time/parse-instant.js';
import '../trial-rules/allowed-paths.js';
import '../trial-rules/guesser/guess.js';

import { configure, registerLocale, syncClock } from '../core.js';
import { initFromScriptTag } from '../sdk/script-tag.js';
import * as trial from '../trial.js';
import { expose } from './expose.js';

expose({ ...trial, configure, registerLocale, syncClock });
initFromScriptTag();
