import { html, type TemplateResult } from 'lit';
import { pad } from '../../time/format.js';
import type { Parts, Unit } from '../../time/units.js';
import { unitLabel } from '../../time/words.js';
import { ring } from '../views/ring.js';
import { segments } from '../views/segments.js';

export const VARIANTS = ['blocks', 'text', 'ring', 'flip', 'digital'] as const;
export type CountdownVariant = (typeof VARIANTS)[number];

/** A flip card's two sides. `turns` counts its changes, since a new class restarts an animation. */
interface Card {
  was: string;
  now: string;
  turns: number;
}

export interface Face {
  text: string;
  parts: Parts;
  units: readonly Unit[];
  /** How much of the ring is drawn, from 0 to 1. */
  share: number;
  locale: string;
  /** What the flip cards last showed. Drawing brings it up to date. */
  cards: Partial<Record<Unit, Card>>;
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
        ><span class="label" part="label"
          >${unitLabel(face.locale, unit, face.parts[unit])}</span
        ></span
      >`,
  );

function flipCard({ cards }: Face, now: string, unit: Unit): TemplateResult {
  let card = (cards[unit] ??= { was: now, now, turns: 0 });
  if (card.now !== now) card = cards[unit] = { was: card.now, now, turns: card.turns + 1 };
  const turn = card.turns ? (card.turns % 2 ? 'odd' : 'even') : '';
  return html`<span class="card ${turn}" data-was=${card.was}
    >${now}<span class="flaps" data-was=${card.was} data-now=${now}></span
  ></span>`;
}

/** What each variant draws inside the `time` part. */
export const FACES: Record<CountdownVariant, (face: Face) => unknown> = {
  text: ({ text }) => text,
  blocks: (face) => eachUnit(face, (digits) => digits),
  flip: (face) => eachUnit(face, (digits, unit) => flipCard(face, digits, unit)),
  digital: (face) => eachUnit(face, segments),
  ring: ({ text, share }) =>
    html`${ring(share)}<span
        class="reading ${text.length > 8 ? 'long' : text.length > 5 ? 'medium' : ''}"
        part="value"
        >${text}</span
      >`,
};
