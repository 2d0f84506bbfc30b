import type { Maybe } from '../../base/options.js';
import { readFormat, type Format } from '../../time/format.js';
import { SECOND, UNIT_MS, type FixedUnit, type Unit } from '../../time/units.js';

/** What a timer has on show. */
interface Wanted {
  format: Maybe<Format>;
  /** The `units` option. */
  givenUnits: readonly Unit[];
  /** The units that the page's own markup has a field for. */
  fieldUnits: readonly Unit[];
  /** The whole time is shown as one text. */
  hasText: boolean;
}

export interface ChosenDisplay {
  /** The units of the numbers on show: the `units` option, else the fields', else the format's. */
  units: readonly Unit[];
  /** The options that the engine counts by. */
  engine: { format?: Maybe<Format>; units?: readonly Unit[] };
  /**
   * The markup shows both numbers and a text. Each is then worked out from the exact time, so that
   * neither changes the other, and the engine only has to tick whenever one of them may change.
   */
  showsBoth: boolean;
}

/** Chooses the units and the format of a countdown or an interval timer. */
export function chooseDisplay({ format, givenUnits, fieldUnits, hasText }: Wanted): ChosenDisplay {
  const layout = readFormat(format);
  const ownUnits = givenUnits.length ? givenUnits : fieldUnits;
  const units = ownUnits.length ? ownUnits : layout.units.filter((unit) => unit !== 'milliseconds');
  const showsBoth = hasText && !!fieldUnits.length;
  if (!showsBoth) {
    return { units, showsBoth, engine: hasText ? { format, units: givenUnits } : { units } };
  }
  // Years and months have no fixed length, so their numbers may change at any second.
  const stepMs = Math.min(...units.map((unit) => UNIT_MS[unit as FixedUnit] ?? SECOND));
  // An engine ticks when its text changes, and there is no telling when a function's will.
  const keepsUp = typeof format !== 'function' && layout.stepMs <= stepMs;
  const engine = { format: keepsUp ? format : undefined, units: [...units, 'seconds' as const] };
  return { units, showsBoth, engine };
}
