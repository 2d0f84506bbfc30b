import { html, type TemplateResult } from 'lit';
import { pad } from '../../time/format.js';
import type { Parts, Unit } from '../../time/units.js';
import { ring } from '../views/ring.js';
import { segments } from '../views/segments.js';
import type { Card } from './flip-cards.js';
import type { Label } from './labels.js';

export const VARIANTS = ['blocks', 'text', 'ring', 'flip', 'digital', 'custom'] as const;
export type CountdownVariant = (typeof VARIANTS)[number];

export interface Face {
  text: string;
  parts: Parts;
  units: readonly Unit[];
  /** How much of the ring is drawn, from 0 to 1. */
  share: number;
  label: Label;
  /** The flip card of a unit that shows these digits. */
  cardOf(unit: Unit, digits: string): Card;
}

/** Clock units keep two digits. The first unit carries overtime's sign. */
function digitsOf({ parts, units, text }: Face, unit: Unit): string {
  const sign = unit === units[0] && text[0] === '+' ? '+' : '';
  return sign + pad(parts[unit]);
}

const eachUnit = (face: Face, value: (digits: string, unit: Unit) => unknown): TemplateResult[] =>
  face.units.map(
    (unit) =>
      html`<span class="unit" part="unit ${unit}"
        ><span class="value" part="value">${value(digitsOf(face, unit), unit)}</span
        ><span class="label" part="label">${face.label(unit, face.parts[unit])}</span></span
      >`,
  );

function flipCard({ was, now, turns }: Card): TemplateResult {
  const turn = turns ? (turns % 2 ? 'odd' : 'even') : '';
  return html`<span class="card ${turn}" data-was=${was}
    >${now}<span class="flaps" data-was=${was} data-now=${now}></span
  ></span>`;
}

/** What each variant draws inside the `time` part. */
export const FACES: Record<Exclude<CountdownVariant, 'custom'>, (face: Face) => unknown> = {
  text: ({ text }) => text,
  blocks: (face) => eachUnit(face, (digits) => digits),
  flip: (face) => eachUnit(face, (digits, unit) => flipCard(face.cardOf(unit, digits))),
  digital: (face) => eachUnit(face, segments),
  ring: ({ text, share }) =>
    html`${ring(share)}<span
        class="reading ${text.length > 8 ? 'long' : text.length > 5 ? 'medium' : ''}"
        part="value"
        >${text}</span
      >`,
};
