export { TickwellError, type TickwellErrorCode } from './base/errors.js';
export type { Undo } from './base/listeners.js';

export { formatDuration, type Format, type FormatOptions } from './time/format.js';
export { parseDuration, type DurationInput, type DurationOptions } from './time/parse-duration.js';
export { parseInstant, type InstantInput, type InstantOptions } from './time/parse-instant.js';
export { ms, type Parts, type Rounding, type Unit } from './time/units.js';
export { registerLocale, type Message, type Messages } from './text/messages.js';

export { configure, getClock, type Configuration } from './clock/page-clock.js';
export type { Clock } from './clock/scheduler.js';
export type { ClockInput } from './clock/read-clock.js';
export { syncClock, type ClockSync } from './clock/sync-clock.js';

export type { Engine, SubscribeOptions } from './engines/core/engine.js';
export type { Store, TimerStatus } from './engines/core/run.js';
export type { Urgency } from './engines/core/thresholds.js';
export type {
  RestartArgument,
  TimerCommands,
  TimerEvents,
  TimerSnapshot,
} from './engines/core/timer.js';

export {
  createCountdown,
  type Countdown,
  type CountdownSnapshot,
} from './engines/countdown/countdown.js';
export type { CountdownEvents, MilestoneDetail } from './engines/countdown/events.js';
export type { CountdownOptions } from './engines/countdown/options.js';
export * from './engines/deadline/deadline.js';
export * from './engines/stopwatch/stopwatch.js';
export * from './engines/core/timeouts.js';
export * from './engines/intervals/index.js';
export * from './engines/trial/index.js';

export {
  fromChargebee,
  fromLemonSqueezy,
  fromPaddle,
  fromStripe,
} from './trial-rules/providers.js';

export { persisted } from './platform/storage.js';
