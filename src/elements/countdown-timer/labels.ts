import { fail } from '../../base/errors.js';
import { readJson } from '../../base/json.js';
import { readChoice, type Maybe } from '../../base/options.js';
import { checkNames } from '../../base/unknown-names.js';
import { translator, type Message, type Messages } from '../../text/messages.js';
import { isMessage } from '../../text/read-messages.js';
import { isWords, type Format } from '../../time/format.js';
import { CLOCK_UNITS, SHOWN_UNITS, type Unit } from '../../time/units.js';
import { unitLabel, unitWords, withoutZeros } from '../../time/words.js';
import type { CountdownProperties } from './properties.js';

/** The name of a unit, for this many of it. */
export type Label = (unit: Unit, count: number) => string;

function readOwnLabels(value: unknown): Messages | undefined {
  const labels = readJson('labels', value) as Messages | undefined;
  if (labels == null) return;
  if (
    typeof labels !== 'object' ||
    !Object.values(labels).every((label) => isMessage('labels', label, 200))
  ) {
    fail(
      'invalid-option',
      'labels',
      value,
      'must give each name text, or plural forms with "other"',
    );
  }
  checkNames('labels', labels, SHOWN_UNITS);
  return labels;
}

/**
 * Reads `labels` and `unit-display`. They name the units under the digits, and also those in a text
 * that has words, so the element's `format` comes back with them applied.
 */
export function readLabels(
  element: CountdownProperties,
  locale: string,
  givenUnits: readonly Unit[],
): { label: Label; format: Maybe<Format> } {
  const width = readChoice('unit-display', element.unitDisplay, ['long', 'short', 'narrow']);
  const labels = readOwnLabels(element.labels);
  const say = translator(labels as Record<Unit, Message>, locale, labels);
  const label: Label = (unit, count) =>
    labels?.[unit] == null ? unitLabel(locale, unit, count, width) : say(unit, { count });

  const { format } = element;
  // With `units` and no format, an engine writes "2d 3h".
  const hasWords = format ? isWords(String(format)) : givenUnits.length;
  if (!hasWords || !(width || labels)) return { label, format };

  const units = givenUnits.length ? givenUnits : CLOCK_UNITS;
  const style = width ?? (format ? 'long' : 'narrow');
  const list = new Intl.ListFormat(locale, { type: 'unit', style });
  return {
    label,
    format: (parts) =>
      list.format(
        withoutZeros(units, parts).map((unit) =>
          labels?.[unit] == null
            ? unitWords(locale, unit, parts[unit], style)
            : `${parts[unit]} ${label(unit, parts[unit])}`,
        ),
      ),
  };
}
