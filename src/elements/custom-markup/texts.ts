import { pad } from '../../time/format.js';
import {
  DAY,
  roundTo,
  SHOWN_UNITS,
  split,
  UNIT_MS,
  type FixedUnit,
  type Parts,
  type Rounding,
  type Unit,
} from '../../time/units.js';

/** What a timer hands to its markup. */
export interface MarkupValues {
  /** The time shown, in any units. */
  parts: Parts;
  text: string;
  /** From 0 to 1. */
  progress: number;
  /** Which way to round, where the markup's smallest unit is larger than that of `parts`. */
  rounding: Rounding;
  /** The units to spread the time over. If there are none, the fields decide. */
  units?: readonly Unit[];
  /** The name of a unit, for this many of it. */
  label(unit: Unit, count: number): string;
  /** The timer's other fields, such as `phase`. */
  more?: Record<string, string>;
}

/**
 * Gives the text of a field by its name, or nothing for a name that is no field. `present` is the
 * units that the markup shows.
 */
export function fieldTexts(
  { parts, text, rounding, units, label, more }: MarkupValues,
  present: readonly Unit[],
): (name: string) => string | undefined {
  if (!units?.length) units = present;
  let ms = 0;
  for (const [unit, unitMs] of Object.entries(UNIT_MS)) ms += parts[unit as Unit] * unitMs;
  const stepMs = UNIT_MS[units.at(-1) as FixedUnit] ?? 1;
  const counts = split(roundTo(ms, stepMs, rounding), units, parts.years * 12 + parts.months);
  const others = new Map(Object.entries({ text, ...more }));

  return (name) => {
    const unit = SHOWN_UNITS.find((unit) => name === unit || name === `${unit}-label`);
    if (!unit) return others.get(name);
    if (name !== unit) return label(unit, counts[unit]);
    // The first unit carries overtime's sign, and those from hours down have two digits.
    const sign = unit === present[0] && text[0] === '+' ? '+' : '';
    return sign + pad(counts[unit], UNIT_MS[unit as FixedUnit] < DAY ? 2 : 1);
  };
}
