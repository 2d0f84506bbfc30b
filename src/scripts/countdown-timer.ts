import './prefix.js';
// Gzip looks only 32 kB back for repeats, so code of one kind is put together: Lit, then the parsers.
import 'lit';
import '../elements/controllers/typed-attributes.js';
import '../time/parse-instant.js';

import { configure, registerLocale, syncClock } from '../core.js';
import { CountdownTimer } from '../countdown-timer.js';
import { expose } from './expose.js';

expose({ CountdownTimer, configure, registerLocale, syncClock });
