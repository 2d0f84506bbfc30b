import { fail } from '../base/errors.js';
import { limited } from '../base/limits.js';
import { readList, type Maybe } from '../base/options.js';
import { readInstant, type InstantInput } from './parse-instant.js';
import { DAY } from './units.js';
import { toWall, type Zone } from './zone.js';

/** An array, or text such as `"2030-12-25, 2030-12-31/2031-01-02"`. */
export type ExceptInput = Maybe<InstantInput | readonly InstantInput[]>;

/** The first and last day of a range, each as its midnight in wall time. */
export type DayRange = readonly [first: number, last: number];

/** A comma or semicolon, but not the comma of "Dec 25, 2030". Between ISO dates a space will do. */
const BETWEEN_ITEMS = / ?[,;] ?(?! ?\d{4}(?:$|[,;]| ?\/ ?\D| ?\/ | - | to ))|(?<=\d) (?=\d{4}-)/;
/** A slash, " - " or " to " makes a range only with a year on each side, so "25/12/2030" is one day. */
const RANGE = /^(.*?\d{4}[^/]*?)(?:\/| - | to )(.*\d{4}.*)$/;

/** The days that `except` names, in order of their first day. */
export function readExcept(value: ExceptInput, zone: Zone, locale: Maybe<string>): DayRange[] {
  const dayOf = (date: unknown): number => {
    const readIn = (inZone: Zone): number =>
      readInstant('except', date, inZone, undefined, locale).instant;
    // Databases and `new Date('2030-12-25')` give a day as its midnight in UTC. In America that
    // instant is on the day before, which is not what was meant.
    const inUtc = readIn(0);
    return inUtc % DAY ? Math.floor(toWall(readIn(zone), zone) / DAY) * DAY : inUtc;
  };
  // A framework writes an array of dates into the attribute as JSON.
  const list =
    typeof value === 'string' ? limited('except', value).replace(/^\[|"|]$/g, '') : value;
  return limited('except', readList(list, BETWEEN_ITEMS, 'except'), 1000)
    .map((item): DayRange => {
      const [, from = item, to] =
        (typeof item === 'string' && RANGE.exec(limited('except', item, 200))) || [];
      const first = dayOf(from);
      const last = to ? dayOf(to) : first;
      if (last < first) fail('invalid-date', 'except', item, 'ends before it begins');
      return [first, last];
    })
    .sort(([a], [b]) => a - b);
}
