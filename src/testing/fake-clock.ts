import type { Undo } from '../base/listeners.js';
import { pageClock } from '../clock/page-clock.js';
import { createScheduler, type Clock } from '../clock/scheduler.js';
import { readDuration, type DurationInput } from '../time/parse-duration.js';
import { readInstant, type InstantInput } from '../time/parse-instant.js';

export interface FakeClock extends Clock {
  /** Lets time pass. Every timer wakes when it would have, and sees that time. */
  advance(time: DurationInput): void;
  /** Lets time pass with no wake until the end, as when a device sleeps. */
  sleep(time: DurationInput): void;
  /** Sets the device's clock, forward or back. */
  set(time: InstantInput): void;
  /** Hides or shows the page, as far as timers on this clock can tell. */
  setHidden(hidden: boolean): void;
  /** Makes this the clock of timers created from now on, until the result is called. */
  install(): Undo;
  /** Whether anything on this clock is waiting to be woken. */
  readonly pending: boolean;
}

export interface FakeClockOptions {
  /** The time it starts at, read as UTC. The default is 2030-01-01T00:00:00Z. */
  now?: InstantInput;
}

/** A clock that moves only when told. It runs the real scheduler, and sets no real timeout. */
export function createFakeClock(start: InstantInput | FakeClockOptions = {}): FakeClock {
  const isOptions = typeof start === 'object' && ('now' in start || isEmptyObject(start));
  const given = isOptions ? (start as FakeClockOptions).now : start;
  let now = readTime(given ?? '2030-01-01');
  /** The part of `now` that came in jumps, which uptime does not count. */
  let jumpedMs = 0;
  let hidden = false;
  let alarmAt = Infinity;
  let alarm = (): void => {};

  const scheduler = createScheduler({
    frameMs: 0,
    now: () => now,
    uptime: () => now - jumpedMs,
    isHidden: () => hidden,
    setAlarm(wake, waitMs) {
      alarm = wake;
      alarmAt = now + waitMs;
      return waitMs;
    },
    watch: () => () => {},
  });

  const jumpTo = (time: number): void => {
    jumpedMs += time - now;
    now = time;
    scheduler.wake(true);
  };

  return {
    now: scheduler.now,
    schedule: scheduler.schedule,
    cancel: scheduler.cancel,
    get offset() {
      return scheduler.offset;
    },
    get setBack() {
      return scheduler.setBack;
    },
    get pending() {
      scheduler.wake();
      return alarmAt < Infinity;
    },
    advance(time) {
      const end = now + readDuration('time', time);
      while (alarmAt <= end) {
        now = alarmAt;
        alarm();
      }
      now = end;
      // A draw held back to the next frame is due all the same.
      scheduler.wake();
    },
    sleep: (time) => jumpTo(now + readDuration('time', time)),
    set: (time) => jumpTo(readTime(time)),
    setHidden(value) {
      hidden = value;
      jumpTo(now);
    },
    install() {
      const page = pageClock();
      const previous = page.scheduler;
      page.scheduler = scheduler;
      return () => {
        if (page.scheduler === scheduler) page.scheduler = previous;
      };
    },
  };
}

const isEmptyObject = (value: object): boolean =>
  Object.getPrototypeOf(value) === Object.prototype && !Object.keys(value).length;

/** Small numbers are taken as they are, so that a test can start at 0. */
function readTime(value: unknown): number {
  return typeof value === 'number' && Math.abs(value) < 1e8
    ? value
    : readInstant('now', value, 0).instant;
}
