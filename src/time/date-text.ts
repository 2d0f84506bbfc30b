import type { TickwellErrorCode } from '../base/errors.js';
import { DAY, HOUR, MINUTE, SECOND } from './units.js';
import { readAbbreviation, readOffset, type Zone } from './zone.js';

/** What a date's text says, before a zone turns it into an instant. */
export interface DateText {
  /** Midnight of the day, as if in UTC. Missing when the text is only a time of day. */
  day?: number;
  /** Milliseconds since that midnight. */
  time: number;
  /** An offset or abbreviation in the text. It decides the instant. */
  zone: Zone;
  /** An IANA name in the text, not yet checked. */
  zoneName?: string;
  /** `zone` comes from an abbreviation such as "EST", which people also write out of season. */
  isAbbreviated: boolean;
}

export type Refuse = (problem?: string, code?: TickwellErrorCode) => never;

export const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';
export const MONTHS =
  'january february march april may june july august september october november december';

/** A time, a hyphen and an hour: "9:00-11:00" or "9am-11". With seconds, both sides must have them. */
const RANGE =
  /(?:^|( )|[,@])\d\d?(?:[:.h]\d\d|(?:[:.]\d\d)? ?[ap]m|:\d\d:\d\d(?=-\d+:\d+:))-(\d\d?)(?!\d):?(\d*)/;

/** The place of the name that `word` shortens to three letters or more, or -1. */
export function findName(names: string, word: string): number {
  return word.length > 2 ? names.split(' ').findIndex((name) => name.startsWith(word)) : -1;
}

/**
 * Reads lower-case date text by taking out one piece at a time: zone, date, time, words. Anything
 * left over is an error, so no part of the text is ever ignored by accident.
 */
export function readDateText(
  text: string,
  refuse: Refuse,
  toGregorian: (year: number) => number,
): DateText {
  let rest = ` ${text} `
    // Go's monotonic reading, Temporal's calendar, and Date#toString's name for its offset.
    .replace(/ m=[+-][\d.]+|\[u-ca=(iso8601|gregory)]/g, '')
    .replace(/([+-]\d{4}) (\(.*\)|[+-]\d+) $/, '$1 ')
    .replace(/^ (\d{4})(\d\d)(\d\d)(?=t| )/, ' $1-$2-$3')
    .replace(/(\d)t(\d\d)(?::?(\d\d))?(\d\d)?/, (_, day, hour, minute = '00', second) =>
      [`${day} ${hour}`, minute, second].filter(Boolean).join(':'),
    )
    .replace(/(12(:00)? ?)?\b(noon|midnight)\b/, (word) => (word.endsWith('n') ? '12pm' : '12am'))
    .replace(/ ?o['’ ]?clock/, '')
    .replace(/([\d ][ap])\.m\.?/, '$1m')
    // Java names a fixed zone after its offset.
    .replace(/([+-][\d:]+)\[(utc|gmt)?\1]/, '$1')
    .replace(/(utc|gmt) ?([+-]) (?=\d)/, '$1$2')
    // "Eastern Daylight Time" and "Central European Time" are read by their initials.
    .replace(
      /(?<![\w/])((eastern|central|western) european( summer)?|(eastern|central|mountain|pacific)( standard| daylight)?|greenwich mean)( time)?(?![\w/])/,
      (_, name: string) => `${name.replace(/\B.| /g, '')}t `,
    )
    // XML gives a date alone an offset.
    .replace(/^ \d{4}-\d\d-\d\d(?=[+-]\d\d:\d\d $)/, '$& 0:00:00 ')
    .replace(/[[\]()!]/g, ' ');

  const take = (pattern: RegExp): (string | undefined)[] => {
    const match = pattern.exec(rest);
    rest = rest.replace(pattern, ' ');
    return match ?? [];
  };

  const [zoneName] = take(/[a-z]+(\/[a-z][\w+-]*)+/);
  const [, first, separator, second, third] = take(/[ ,](\d+)([-/.]) ?(\d+)\2 ?(\d+)\.?(?=[ ,z+])/);
  const [, hours, minutes = '0', seconds = '0', fraction = '', half] = take(
    /[ ,@](\d\d?)(?:[:.h](\d\d)(?::(\d\d)(?:(?:[.,]|:(?=\d{3}))(\d+))?)?|(?= ?[ap]m))(?: ?([ap])m)?/,
  );
  // Without a time before it, "-2027" in "15-Apr-2027" would pass for an offset.
  const [, offset] = take(hours ? / ((utc|gmt)?[+-][\d:]+)/ : / ((utc|gmt)[+-][\d:]+)/);
  // Backends write "2027-04-15 12:30-05:00", so there it takes a later or one-digit hour to be a range.
  const [, lead, end = '', endMinutes = ''] = RANGE.exec(text) ?? [];
  const isLater =
    +end * 60 + +endMinutes > Number(hours) * 60 + +minutes || (!end[1] && Number(hours) < 13);
  if (end && (isLater || (lead && first?.length !== 4))) {
    refuse('could end in a second time or an offset. Give one time', 'ambiguous-date');
  }
  let zone: Zone = offset && readOffset(offset);
  if (Number.isNaN(zone)) refuse();

  let month = -1;
  let weekday = -1;
  let named = false;
  const numbers: string[] = [];
  for (const [word] of rest.matchAll(/\d+(?:st|nd|rd|th)?|[a-z]+|[^ ,./@-]/g)) {
    if (/^\d/.test(word)) numbers.push(word.replace(/\D+/, ''));
    else if (month < 0 && findName(MONTHS, word) >= 0) month = findName(MONTHS, word);
    else if (weekday < 0 && findName(WEEKDAYS, word) >= 0) weekday = findName(WEEKDAYS, word);
    else if (!/^(at|of|on|the)$/.test(word)) {
      const abbreviation = /^[a-z]{1,4}$/.test(word) ? readAbbreviation(word) : undefined;
      if (abbreviation === undefined && !/^[a-z]{2,3}t$/.test(word)) refuse();
      if (named && abbreviation !== zone) refuse();
      named = true;
      zone ??= abbreviation;
      if (zone === undefined && (hours || first)) {
        refuse(
          'has no single zone. Use an offset or a name such as Asia/Kolkata',
          'ambiguous-date',
        );
      } else if (zone === undefined) refuse();
    }
  }

  let hour = Number(hours ?? 0);
  if (half) hour = hour > 12 ? NaN : (hour % 12) + (half === 'p' ? 12 : 0);
  const time =
    hour * HOUR +
    +minutes * MINUTE +
    // A leap second counts as the second before it.
    Math.min(+seconds, 59) * SECOND +
    +fraction.padEnd(3, '0').slice(0, 3);
  if (!(time <= DAY) || +minutes > 59 || +seconds > 60) refuse('has no such time of day');

  // "17:30:00 GMT" is how HTTP and `toUTCString` write UTC, and never means London's summer time.
  const isAbbreviated = named && !offset && !zoneName && !/:\d\d:.*gmt|z$|utc/.test(text);
  const found = { time, zone, zoneName, isAbbreviated };
  let date: (string | number | undefined)[];
  if (first) {
    if (month >= 0 || numbers.length) refuse();
    date = orderNumbers(first, second, third, separator, refuse);
  } else if (month >= 0 && numbers.length < 3) {
    if (numbers[0]?.length === 4) numbers.reverse();
    if (!numbers[0] || numbers[0].length > 2) refuse();
    date = [numbers[1], month + 1, numbers[0]];
  } else {
    return hours && weekday < 0 && !numbers.length ? found : refuse();
  }

  if (String(date[0] ?? '').length < 3) refuse('needs a four-digit year', 'ambiguous-date');
  const [writtenYear = 0, monthNumber = 0, dayNumber] = date.map(Number);
  const year = toGregorian(writtenYear);
  const day = new Date(Date.UTC(year, monthNumber - 1, dayNumber));
  if (year < 1900 || year > 9999) refuse('is not a date between the years 1900 and 9999');
  if (day.getUTCMonth() !== monthNumber - 1 || day.getUTCDate() !== dayNumber) {
    refuse('has no such day');
  }
  if (weekday >= 0 && weekday !== day.getUTCDay()) refuse('does not fall on that weekday');
  return { ...found, day: +day };
}

/** Puts three numbers in the order year, month, day, and never guesses. */
function orderNumbers(
  first: string,
  second = '',
  third = '',
  separator: string | undefined,
  refuse: Refuse,
): string[] {
  if (first.length > 2) return [first, second, third];
  if (separator === '.' || +first > 12 || +first === +second) return [third, second, first];
  if (+second > 12 || !+first || !+second) return [third, first, second];
  refuse('could be day first or month first. Write it as YYYY-MM-DD', 'ambiguous-date');
}
