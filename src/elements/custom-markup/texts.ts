import { pad } from '../../time/format.js';
import {
  DAY,
  SHOWN_UNITS,
  UNIT_MS,
  type FixedUnit,
  type Parts,
  type Unit,
} from '../../time/units.js';

/** What a timer hands to its markup. */
export interface MarkupValues {
  /** The number of each unit. */
  parts: Parts;
  /** What stands before the first number: a plus in overtime. */
  sign?: string;
  text: string;
  /** From 0 to 1. */
  progress: number;
  /** The name of a unit, for this many of it. */
  label(unit: Unit, count: number): string;
  /** The timer's other fields, such as `phase`. */
  more?: Record<string, string>;
}

/**
 * Gives the text of a field by its name, or nothing for a name that is no field. `first` is the
 * largest unit that the markup shows.
 */
export function fieldTexts(
  { parts, sign = '', text, label, more }: MarkupValues,
  first: Unit | undefined,
): (name: string) => string | undefined {
  const others = new Map(Object.entries({ text, ...more }));
  return (name) => {
    const unit = SHOWN_UNITS.find((unit) => name === unit || name === `${unit}-label`);
    if (!unit) return others.get(name);
    if (name !== unit) return label(unit, parts[unit]);
    // The units from hours down have two digits.
    const digits = pad(parts[unit], UNIT_MS[unit as FixedUnit] < DAY ? 2 : 1);
    return unit === first ? sign + digits : digits;
  };
}
