import { fail } from '../base/errors.js';
import { readList, type List } from '../base/options.js';
import { addMonths } from './calendar.js';
import { findName, WEEKDAYS } from './date-text.js';
import type { DayRange } from './except.js';
import type { ZonedTime } from './parse-instant.js';
import { DAY } from './units.js';
import { fromWall, toWall } from './zone.js';

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

/** The year 10000, which no date that can be read reaches. */
const END_OF_DATES = 2_932_897 * DAY;

/** The first occurrence later than `after`. */
export type Recurrence = (after: number) => ZonedTime;

/**
 * Repeats the wall time of `first`, from `first` on, but not on the days in `except`. Without a
 * date, only named days can repeat.
 */
export function readRepeat(
  value: List,
  first: ZonedTime,
  hasDate: boolean,
  except: readonly DayRange[],
): Recurrence {
  const words = [
    ...new Set(readList(value, undefined, 'repeat').map((word) => String(word).toLowerCase())),
  ];
  const rule = words.join();
  const refuse = (problem: string): never => fail('invalid-option', 'repeat', value, problem);
  if (!hasDate && /^(week|month)ly$/.test(rule)) refuse('needs a target with a date');

  // 24:00 on Friday is Saturday's midnight, but it repeats as a Friday.
  const shift = first.endsDay ? DAY : 0;
  const weekdayOf = (wall: number): number => new Date(wall - shift).getUTCDay();
  const monthly = rule === 'monthly';
  const days = words.flatMap((word) => {
    if (word === 'daily' || monthly) return EVERY_DAY;
    if (word === 'weekdays') return [1, 2, 3, 4, 5];
    // Beside day names, "weekly" adds no day of its own.
    if (word === 'weekly') return rule === word ? weekdayOf(first.wall) : [];
    const [from = -1, to = from, more] = word.split('-').map((name) => findName(WEEKDAYS, name));
    if (from < 0 || to < 0 || more !== undefined) {
      refuse('is not daily, weekdays, weekly, monthly or day names');
    }
    return EVERY_DAY.filter((day) => (day - from + 7) % 7 <= (to - from + 7) % 7);
  });

  const { zone } = first;
  const wallAt = (step: number): number =>
    monthly ? addMonths(first.wall - shift, step) + shift : first.wall + step * DAY;
  /** A step a little short of a wall time, so that a search takes a few steps however far that is. */
  const stepBefore = (wall: number): number =>
    Math.max(0, Math.floor((wall - first.wall) / (monthly ? 30.437 * DAY : DAY)) - 1);

  const next: Recurrence = (after) => {
    // The ranges are in order, so the search passes each of them once.
    let at = 0;
    for (let step = stepBefore(toWall(after, zone)); ; step++) {
      const wall = wallAt(step);
      const ownWall = wall - shift;
      while (except[at] && ownWall >= except[at]![1] + DAY) at++;
      const [from = Infinity, to = 0] = except[at] ?? [];
      if (ownWall >= from) step = Math.max(step, stepBefore(to) - 1);
      else if (days.includes(weekdayOf(wall))) {
        const instant = fromWall(wall, zone);
        if (instant > after) return { instant, wall, zone };
      }
    }
  };

  const lastSkipped = Math.max(...except.map(([, last]) => last));
  if (except.length && next(lastSkipped - DAY).wall - shift >= END_OF_DATES) {
    const day = new Date(lastSkipped).toISOString().slice(0, 10);
    fail('invalid-option', 'except', day, 'leaves no day to repeat on. End the range sooner');
  }
  return next;
}
