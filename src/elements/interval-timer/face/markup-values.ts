import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import { roundTo, split, UNIT_MS, type FixedUnit, type Parts } from '../../../time/units.js';
import { unitLabel } from '../../../time/words.js';
import type { MarkupValues } from '../../custom-markup/texts.js';
import type { Config } from '../config.js';
import { countText, headline, timeShown, timeText } from '../words.js';

function numbersOf(snapshot: IntervalsSnapshot, config: Config): Parts {
  const [ms, rounding] = timeShown(snapshot, config);
  // A phase has no years or months, so those are 0 whatever the step.
  const stepMs = UNIT_MS[config.units.at(-1) as FixedUnit] ?? 1;
  return split(roundTo(ms, stepMs, rounding), config.units);
}

/** What the `data-timer` children of `variant="custom"` show. The time is that of the phase. */
export const markupValues = (snapshot: IntervalsSnapshot, config: Config): MarkupValues => ({
  parts: numbersOf(snapshot, config),
  text: timeText(snapshot, config),
  progress: snapshot.progress,
  label: (unit, count) => unitLabel(config.locale, unit, count),
  more: {
    phase: headline(snapshot, config),
    next: snapshot.next?.label ?? '',
    round: countText(snapshot.round),
    rounds: countText(snapshot.rounds),
    set: countText(snapshot.set),
    sets: countText(snapshot.sets),
  },
});
