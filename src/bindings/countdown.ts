import { isBlank } from '../base/options.js';
import type { CountdownEvents } from '../engines/countdown/events.js';
import type { CountdownOptions } from '../engines/countdown/options.js';
import {
  createCountdown,
  type Countdown,
  type CountdownSnapshot,
} from '../engines/countdown/countdown.js';
import type { BindingOptions, Kind } from './engine-binding.js';
import { followsViewerZone } from './viewer-zone.js';

export type UseCountdownOptions = CountdownOptions &
  BindingOptions<CountdownSnapshot, CountdownEvents>;

export const countdownKind: Kind<Countdown> = {
  create: createCountdown,
  knowable: (options, timed) =>
    isBlank(options.target) ||
    (timed && !(isBlank(options.timeZone) && followsViewerZone(options))),
  // Zeros would say that the time is up.
  present: (snapshot) =>
    snapshot.status === 'idle' && !snapshot.duration ? { ...snapshot, text: '' } : snapshot,
};
