import type { ZonedTime } from './parse-instant.js';
import { DAY, roundTo, type Rounding } from './units.js';
import { fromWall } from './zone.js';

/** The same wall time some months on. A day that the month lacks becomes its last day. */
export function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return +date;
}

/** The instant that is some calendar months after a time, or before it. */
const monthsFrom = ({ instant, wall, zone }: ZonedTime, months: number): number =>
  months ? fromWall(addMonths(wall, months), zone) : instant;

/** No fewer whole months than `ms` can hold, as a multiple of `monthsPerUnit`. */
const mostMonthsIn = (ms: number, monthsPerUnit: number): number =>
  roundTo(ms / (30.437 * DAY), monthsPerUnit, 'down') + monthsPerUnit;

export interface CalendarSpan {
  months: number;
  /** What the months leave over, rounded to the step. */
  restMs: number;
  /** How long until either number changes. */
  changesInMs: number;
}

/**
 * The time from `now` to `end` as calendar months and a rest. Months are counted back from the end,
 * whose marks stand still. Counted on from now, the rest would jump upward around a short month.
 */
export function spanUntil(
  now: number,
  end: ZonedTime,
  monthsPerUnit: number,
  stepMs: number,
  rounding: Rounding,
): CalendarSpan {
  const mark = (months: number): number => monthsFrom(end, -months);
  let months = mostMonthsIn(end.instant - now, monthsPerUnit);
  while (months > 0 && mark(months) < now) months -= monthsPerUnit;
  const exactMs = Math.max(0, mark(months) - now);
  const restMs = roundTo(exactMs, stepMs, rounding);
  const changesInMs = rounding === 'up' ? exactMs % stepMs || stepMs : (exactMs % stepMs) + 1;
  return restMs >= mark(months) - mark(months + monthsPerUnit)
    ? { months: months + monthsPerUnit, restMs: 0, changesInMs }
    : { months, restMs, changesInMs };
}

/** The time from `start` to `now` as calendar months, counted on from the start, and a rest. */
export function spanSince(
  now: number,
  start: ZonedTime,
  monthsPerUnit: number,
  stepMs: number,
): CalendarSpan {
  let months = mostMonthsIn(now - start.instant, monthsPerUnit);
  while (months > 0 && monthsFrom(start, months) > now) months -= monthsPerUnit;
  const exactMs = now - monthsFrom(start, months);
  return {
    months,
    restMs: roundTo(exactMs, stepMs, 'down'),
    changesInMs: Math.min(
      stepMs - (exactMs % stepMs),
      monthsFrom(start, months + monthsPerUnit) - now,
    ),
  };
}
