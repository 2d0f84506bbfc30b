import type { Engine } from '../../engines/core/engine.js';
import type { Countdown, CountdownSnapshot } from '../../engines/countdown/countdown.js';
import type { Stopwatch, StopwatchSnapshot } from '../../engines/stopwatch/stopwatch.js';

/** A countdown's snapshot, or under `stopwatch` a stopwatch's. */
export type CountdownTimerSnapshot =
  | (CountdownSnapshot & { readonly laps?: undefined })
  | (StopwatchSnapshot & Partial<Omit<CountdownSnapshot, keyof StopwatchSnapshot>>);

/** A countdown, or under `stopwatch` a stopwatch. */
export type CountdownTimerEngine = Engine<CountdownTimerSnapshot, object> &
  Omit<Countdown | Stopwatch, keyof Engine<object, object>> &
  Partial<Pick<Stopwatch, 'lap'>>;
