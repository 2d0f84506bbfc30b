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
  const mark = (months: number): number =>
    months ? fromWall(addMonths(end.wall, -months), end.zone) : end.instant;
  let months = roundTo((end.instant - now) / (30.437 * DAY), monthsPerUnit, 'down') + monthsPerUnit;
  while (months > 0 && mark(months) < now) months -= monthsPerUnit;
  const exactMs = Math.max(0, mark(months) - now);
  const restMs = roundTo(exactMs, stepMs, rounding);
  const changesInMs = rounding === 'up' ? exactMs % stepMs || stepMs : (exactMs % stepMs) + 1;
  return restMs >= mark(months) - mark(months + monthsPerUnit)
    ? { months: months + monthsPerUnit, restMs: 0, changesInMs }
    : { months, restMs, changesInMs };
}
