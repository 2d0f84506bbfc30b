import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import { unitLabel } from '../../../time/words.js';
import type { MarkupValues } from '../../custom-markup/texts.js';
import type { Config } from '../config.js';
import { countText, headline } from '../words.js';

/** What the `data-timer` children of `variant="custom"` show. The time is that of the phase. */
export const markupValues = (snapshot: IntervalsSnapshot, config: Config): MarkupValues => ({
  parts: snapshot.parts,
  text: snapshot.text,
  progress: snapshot.progress,
  rounding: config.countsUp ? 'down' : config.rounding,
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
