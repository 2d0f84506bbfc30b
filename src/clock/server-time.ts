import { MINUTE, SECOND } from '../time/units.js';
import { getClock, setClockOffset } from './page-clock.js';
import { readStamp } from './read-stamp.js';
import type { Clock } from './scheduler.js';

/** What one reply says of the time. Offsets are true time less device time. */
export interface ServerTime {
  /** The latest time that is written in the reply. */
  stamp: number;
  /** How long a cache may have held the reply since then. */
  ageMs: number;
  /** The offset if no cache has. */
  fresh: number;
  /** The range of offsets that the reply allows. */
  least: number;
  most: number;
}

/** An `Age` up to this is worth adding, since it does little harm where `Date` was fresh after all. */
const SHORT_AGE_MS = 5 * MINUTE;

const lastHeard = new WeakMap<Clock, ServerTime>();

/**
 * Reads a reply as a range. A time can go stale but cannot come early, so the later of the body's
 * and `Date` is its start. Some caches keep the origin's `Date` and others write a fresh one, so
 * its end is `Age` later.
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
  // Another origin hides `Date` and `Age` by default, but not how long its reply may be cached.
  const lifetimes = (!date && headers?.get('cache-control')?.match(/\d+/g)) || [];
  const ageMs = Math.max(0, Number(headers?.get('age')) || 0, ...lifetimes.map(Number)) * SECOND;
  // A time in whole seconds was cut short by up to a second.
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

/**
 * Corrects the page's clock if it is outside the range. A replay of an old reply looks just like a
 * fast device, so where one is likely the clock is only set back once two replies have kept pace.
 */
export function correctClock(time: ServerTime, mayBeReplay = false): void {
  const { stamp, ageMs, fresh, least, most } = time;
  const clock = getClock();
  const { offset } = clock;
  const last = lastHeard.get(clock);
  if (stamp !== last?.stamp) lastHeard.set(clock, time);

  const allows = (offsetMs: number): boolean => least <= offsetMs && offsetMs <= most;
  // A cached reply allows so much that it is no reason to give up a correction.
  if (allows(offset) && (ageMs || !allows(0))) return;

  if (allows(0)) setClockOffset(0);
  else if (offset < least) {
    setClockOffset(fresh + (ageMs < Math.min(SHORT_AGE_MS, least - offset) ? ageMs : 0));
  } else if (last && stamp <= last.stamp) {
    // This is a replay. If the same reply set the clock back before, it was one then too.
    const wasBelieved = stamp === last.stamp && offset === last.fresh + last.ageMs;
    if (wasBelieved && offset > most + SECOND) setClockOffset(Math.max(0, offset));
  } else if (!mayBeReplay || (last && last.least <= most && least <= last.most))
    setClockOffset(fresh + ageMs);
}
