import { fail } from '../base/errors.js';
import { readList, type List } from '../base/options.js';
import { addMonths } from './calendar.js';
import { findName, WEEKDAYS } from './date-text.js';
import type { ZonedTime } from './parse-instant.js';
import { DAY } from './units.js';
import { fromWall, toWall } from './zone.js';

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

/** The first occurrence later than `after`. */
export type Recurrence = (after: number) => ZonedTime;

/** Repeats the wall time of `first`, from `first` on. Without a date, only named days can repeat. */
export function readRepeat(value: List, first: ZonedTime, hasDate: boolean): Recurrence {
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

  return (after) => {
    const { zone } = first;
    // Start a little short of `after`, so the search takes a few steps however old the rule is.
    const gone = (toWall(after, zone) - first.wall) / (monthly ? 30.437 * DAY : DAY);
    for (let step = Math.max(0, Math.floor(gone) - 1); ; step++) {
      const wall = monthly ? addMonths(first.wall - shift, step) + shift : first.wall + step * DAY;
      const instant = fromWall(wall, zone);
      if (instant > after && days.includes(weekdayOf(wall))) {
        return { instant, wall, zone };
      }
    }
  };
}
