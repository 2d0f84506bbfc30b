import type { CountdownSettings } from './options.js';
import type { EngineCore } from '../core/engine.js';
import { urgencyAt, type Urgency } from '../core/thresholds.js';
import type { TimerEvents } from '../core/timer.js';

export interface MilestoneDetail {
  /** The milestone, in ms. */
  milestone: number;
  /** Whether it is a time left or a time elapsed. */
  kind: 'remaining' | 'elapsed';
}

export interface CountdownEvents extends TimerEvents {
  urgency: { urgency: Urgency; previous: Urgency };
  milestone: MilestoneDetail;
  /** `alreadyExpired` is true when the deadline had passed before the timer began. */
  expire: { alreadyExpired: boolean };
}

type Emitter = Pick<EngineCore<object, CountdownEvents>, 'emit'>;

interface Mark {
  leftMs: number;
  milestone?: MilestoneDetail;
  /**
   * Identifies the milestone in `#raised`. It stays the same when added time changes the run's
   * length.
   */
  name?: string;
}

/**
 * To name a milestone, it is worked out for a run of this length. So "50%" has one name whatever
 * the real length, and that name is too large to be that of a milestone such as "5m".
 */
const ANY_LENGTH_MS = 1e18;

/** Every point of a run at which an event may be due, the earliest first. */
function marksOf(
  { milestones }: CountdownSettings,
  totalMs: number,
  urgencies: readonly number[],
): Mark[] {
  const marks = milestones.map(({ kind, at }): Mark => {
    const milestone = at(totalMs);
    const leftMs = kind === 'elapsed' ? totalMs - milestone : milestone;
    return { leftMs, milestone: { milestone, kind }, name: kind + at(ANY_LENGTH_MS) };
  });
  for (const leftMs of urgencies) marks.push({ leftMs });
  return marks.sort((a, b) => b.leftMs - a.leftMs);
}

/** Remembers how far one run's events have been raised. */
export class EventCursor {
  readonly #core: Emitter;
  #seenMs: number;
  #urgency: Urgency;
  #alreadyExpired: boolean;
  /**
   * The milestones already raised. Added time can take a run past one again, but it is raised only
   * once.
   */
  #raised?: Set<string | undefined>;
  /**
   * `#nextMs` is the time left at the next event. It holds while `#settings` and `#totalMs` are
   * unchanged.
   */
  #settings?: CountdownSettings;
  #totalMs = 0;
  #nextMs = 0;

  /** `seenMs` is the time left when the run began. What lay before then is never raised. */
  constructor(core: Emitter, seenMs: number, urgency: Urgency, alreadyExpired: boolean) {
    this.#core = core;
    this.#seenMs = seenMs;
    this.#urgency = urgency;
    this.#alreadyExpired = alreadyExpired;
  }

  /** The time left at which the next event is due, or `-Infinity`. */
  next(settings: CountdownSettings, totalMs: number): number {
    // New settings or a new length may change the urgency, so `advance` is then due at once.
    return this.#knows(settings, totalMs) ? this.#nextMs : Math.max(totalMs, this.#seenMs);
  }

  /** Raises, in order, what lies between the last call and this time left. */
  advance(settings: CountdownSettings, totalMs: number, leftMs: number): void {
    const seenMs = this.#seenMs;
    this.#seenMs = leftMs;
    // Most ticks pass no mark, and return here.
    if (this.#knows(settings, totalMs) && leftMs > this.#nextMs && leftMs <= seenMs) return;

    if (this.#alreadyExpired) this.#core.emit('expire', { alreadyExpired: true });
    this.#alreadyExpired = false;
    this.#settings = settings;
    this.#totalMs = totalMs;
    this.#nextMs = -Infinity;
    const urgencies = settings.urgency(totalMs);
    for (const mark of marksOf(settings, totalMs, urgencies)) {
      if (this.#raised?.has(mark.name)) continue;
      if (mark.leftMs < leftMs) {
        this.#nextMs = mark.leftMs;
        break;
      }
      if (mark.leftMs >= seenMs) continue;
      if (mark.milestone) this.#pass(mark.milestone, mark.name);
      else this.#become(urgencyAt(mark.leftMs, urgencies));
    }
    // Urgency also eases, when time is added or the thresholds change.
    this.#become(urgencyAt(leftMs, urgencies));
  }

  #knows(settings: CountdownSettings, totalMs: number): boolean {
    return this.#settings === settings && this.#totalMs === totalMs;
  }

  #pass(milestone: MilestoneDetail, name: string | undefined): void {
    const raised = (this.#raised ??= new Set());
    // A percentage and a time may fall on the same millisecond. Then only one event is raised.
    const point = JSON.stringify(milestone);
    if (!raised.has(point)) this.#core.emit('milestone', milestone);
    raised.add(name).add(point);
  }

  #become(urgency: Urgency): void {
    const previous = this.#urgency;
    if (urgency === previous) return;
    this.#urgency = urgency;
    this.#core.emit('urgency', { urgency, previous });
    if (urgency === 'expired') this.#core.emit('expire', { alreadyExpired: false });
  }
}
