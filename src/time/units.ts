export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const WEEK = 604_800_000;

/** The units of fixed length, largest first. A day is 24 hours. */
export const UNIT_MS = {
  weeks: WEEK,
  days: DAY,
  hours: HOUR,
  minutes: MINUTE,
  seconds: SECOND,
  milliseconds: 1,
} as const;

export type FixedUnit = keyof typeof UNIT_MS;
export type Unit = 'years' | 'months' | FixedUnit;
/** A length of time by unit. Units that are not shown are 0. */
export type Parts = Readonly<Record<Unit, number>>;
export type Rounding = 'up' | 'down';

/** The units that a timer can show as numbers, largest first. */
export const SHOWN_UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
] as const;
export const CLOCK_UNITS = ['days', 'hours', 'minutes', 'seconds'] as const;

export function roundTo(ms: number, stepMs: number, rounding: Rounding): number {
  return (rounding === 'up' ? Math.ceil(ms / stepMs) : Math.floor(ms / stepMs)) * stepMs;
}

/** Spreads `ms` over `units` (largest first). The largest takes the overflow. */
export function split(ms: number, units: readonly Unit[], months = 0): Parts {
  const parts = {
    years: 0,
    months: 0,
    weeks: 0,
    days: 0,
    hours: 0,
    minutes: 0,
    seconds: 0,
    milliseconds: 0,
  };
  for (const unit of units) {
    if (unit === 'years') {
      parts.years = Math.floor(months / 12);
      months %= 12;
    } else if (unit === 'months') {
      parts.months = months;
    } else {
      parts[unit] = Math.floor(ms / UNIT_MS[unit]);
      ms %= UNIT_MS[unit];
    }
  }
  return parts;
}

/** Milliseconds from other units: `ms.minutes(5)` is 300000. */
export const ms = {
  seconds: (count: number): number => count * SECOND,
  minutes: (count: number): number => count * MINUTE,
  hours: (count: number): number => count * HOUR,
  days: (count: number): number => count * DAY,
  weeks: (count: number): number => count * WEEK,
};
