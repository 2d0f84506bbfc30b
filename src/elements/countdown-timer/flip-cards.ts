import type { Unit } from '../../time/units.js';

/** A flip card's two sides. `turns` counts its changes, since a new class restarts an animation. */
export interface Card {
  readonly was: string;
  readonly now: string;
  readonly turns: number;
}

/** Remembers what each flip card showed before, which is on the half that falls. */
export class FlipCards {
  readonly #cards: Partial<Record<Unit, Card>> = {};

  turnTo(unit: Unit, now: string): Card {
    const card = (this.#cards[unit] ??= { was: now, now, turns: 0 });
    if (card.now === now) return card;
    return (this.#cards[unit] = { was: card.now, now, turns: card.turns + 1 });
  }
}
