import { isBlank } from '../../base/options.js';
import {
  readDisplay,
  type Display,
  type DisplayOptions,
  type FormatGuard,
  type Shown,
} from '../../engines/core/display.js';
import { readInstant } from '../../time/parse-instant.js';
import type { Parts, Unit } from '../../time/units.js';
import { readZone, toWall, type Zone } from '../../time/zone.js';
import type { MarkupValues } from '../custom-markup/texts.js';
import type { CountdownTimerSnapshot } from './engine.js';
import type { Label } from './labels.js';
import type { CountdownProperties } from './properties.js';

/** How markup that shows both numbers and a text works out each of them. */
export interface MarkupDisplays {
  numbers: Display;
  text: Display;
  /** The zone whose calendar years and months are counted on. */
  zone: Zone;
  isSince: boolean;
}

export function readMarkupDisplays(
  { target, since, timezone }: CountdownProperties,
  options: DisplayOptions,
  units: readonly Unit[],
  guard: FormatGuard,
): MarkupDisplays {
  const zone = readZone(timezone);
  const isSince = !isBlank(since);
  const date = isSince ? since : target;
  return {
    numbers: readDisplay({ ...options, format: undefined, units }, guard),
    text: readDisplay(options, guard),
    // The date may bring a zone of its own.
    zone: isBlank(date) ? zone : readInstant('target', date, zone, 0, options.locale).zone,
    isSince,
  };
}

/** What the `custom` variant writes into the element's children. */
export function markupValues(
  snapshot: CountdownTimerSnapshot,
  label: Label,
  displays: MarkupDisplays | undefined,
): MarkupValues {
  const { progress, remaining, elapsed, overtime, target, laps } = snapshot;
  const signOf = (parts: Parts): string =>
    snapshot.text[0] === '+' && Object.values(parts).some(Boolean) ? '+' : '';
  let { parts, text } = snapshot;
  if (displays) {
    const { zone, isSince } = displays;
    const end = target ? { instant: target, wall: toWall(target, zone), zone } : undefined;
    const show = (display: Display): Shown =>
      laps || overtime || (isSince && end)
        ? display.elapsed(overtime || elapsed, end)
        : display.left(remaining, end);
    const whole = show(displays.text);
    text = signOf(whole.parts) + whole.text;
    parts = show(displays.numbers).parts;
  }
  return { parts, sign: signOf(parts), text, progress, label };
}
