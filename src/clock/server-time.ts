import { MINUTE, SECOND } from '../time/units.js';
import { getClock, setClockOffset } from './page-clock.js';
import { readStamp } from './read-stamp.js';
import type { Clock } from './scheduler.js';

/** What one reply says of the time. Offsets are true time less device time. */
export interface ServerTime {
  /** The latest time that is written in the reply. */
  stamp: number;
  /** How long a cache may have held the reply since `stamp`. */
  ageMs: number;
  /** The offset if the reply came straight from the server. */
  fresh: number;
  /** The range of offsets that the reply allows. */
  least: number;
  most: number;
}

/**
 * When the device's clock is behind, an `Age` under this is added to the reply's time. Some caches
 * write a fresh `Date`, and adding `Age` to that puts the clock ahead, so a longer `Age` is left
 * out.
 */
const SHORT_AGE_MS = 5 * MINUTE;

const lastHeard = new WeakMap<Clock, ServerTime>();

/**
 * Works out the range of offsets that a reply allows. The server's time is no earlier than the
 * later of `Date` and the time in the body. It may be up to `Age` later, since some caches keep the
 * origin's `Date` while others write a fresh one.
 */
export function readServerTime(
  headers: Headers | undefined,
  bodyTime: unknown,
  sentAt: number,
  receivedAt: number,
): ServerTime | undefined {
  const date = readStamp(headers?.get('date'));
  const stamp = Math.max(date, readStamp(bodyTime));
  if (!stamp) return;
  // Another origin hides `Date` and `Age` by default. The longest lifetime in `Cache-Control`,
  // which it does not hide, then stands in for `Age`.
  const lifetimes = (!date && headers?.get('cache-control')?.match(/\d+/g)) || [];
  const ageMs = Math.max(0, Number(headers?.get('age')) || 0, ...lifetimes.map(Number)) * SECOND;
  // A time in whole seconds has lost its fraction, so the true time is up to a second later.
  const cutMs = stamp % SECOND ? 0 : SECOND;
  return {
    stamp,
    ageMs,
    fresh: Math.round(stamp + (cutMs - sentAt - receivedAt) / 2),
    least: stamp - receivedAt,
    // `Age` is in whole seconds too.
    most: stamp + cutMs + (ageMs && ageMs + SECOND) - sentAt,
  };
}

/** What a reply says of the page's clock. */
type Verdict =
  /** The correction in force fits the reply. */
  | 'agrees'
  /** The device's own time fits the reply, so it needs no correction. */
  | 'device-right'
  | 'slow'
  | 'fast'
  /** The clock looks fast, but this may be an old reply, so a second one has to confirm it. */
  | 'unconfirmed'
  /** The reply is no newer than the one before it, so a cache has replayed it. */
  | 'replay'
  /**
   * The clock was set back by this very reply. It has come again, so it was a cached one, and that
   * is undone.
   */
  | 'believed-replay';

/** `offset` is the correction in force, and `last` is the reply before this one. */
function judge(
  { stamp, ageMs, least, most }: ServerTime,
  offset: number,
  last: ServerTime | undefined,
  mayBeReplay: boolean,
): Verdict {
  const allows = (offsetMs: number): boolean => least <= offsetMs && offsetMs <= most;
  // If the reply fits both the correction and the uncorrected clock, the correction is dropped,
  // unless the reply has an `Age`, which makes it too vague for that.
  if (allows(offset) && (ageMs || !allows(0))) return 'agrees';
  if (allows(0)) return 'device-right';
  if (offset < least) return 'slow';
  if (last && stamp <= last.stamp) {
    const wasBelieved = stamp === last.stamp && offset === last.fresh + last.ageMs;
    return wasBelieved && offset > most + SECOND ? 'believed-replay' : 'replay';
  }
  const isConfirmed = last && last.least <= most && least <= last.most;
  return mayBeReplay && !isConfirmed ? 'unconfirmed' : 'fast';
}

/**
 * Corrects the page's clock if it is outside the reply's range. An old reply looks just like a fast
 * device, so with `mayBeReplay` the clock is set back only once two replies have agreed.
 */
export function correctClock(time: ServerTime, mayBeReplay = false): void {
  const { stamp, ageMs, fresh, least } = time;
  const clock = getClock();
  const { offset } = clock;
  const last = lastHeard.get(clock);
  if (stamp !== last?.stamp) lastHeard.set(clock, time);

  const corrections: Partial<Record<Verdict, number>> = {
    'device-right': 0,
    slow: fresh + (ageMs < Math.min(SHORT_AGE_MS, least - offset) ? ageMs : 0),
    fast: fresh + ageMs,
    'believed-replay': Math.max(0, offset),
  };
  setClockOffset(corrections[judge(time, offset, last, mayBeReplay)] ?? offset);
}
