// Puts the bars themselves in their places.

import { createRules } from '../../platform/page.js';
import { freeSpot, type Spot } from '../plan/free-spot.js';
import { distance, isShown, type Edge, type Part, type View } from '../plan/page.js';
import type { Mode } from '../plan/verdict.js';
import { rectOf } from '../survey/dom.js';
import { measureParts } from '../survey/survey.js';

export interface Bar {
  /** Its shadow root has a `.root`, which gets `data-floating` while the bar is a card. */
  host: HTMLElement;
  edge: Edge;
  /**
   * At one edge, bars of a lower rank are nearer to it. `--tickwell-banner-height` is the room at
   * the edge of the bar with the lowest rank.
   */
  rank: number;
  /** The dock may move and shorten the page's own elements. */
  adjustsLayout: boolean;
}

/** A bar, and where it is. */
export interface Seat extends Bar {
  /** Its `top` or `bottom`. */
  inset: number;
  level: number;
  /** Where it floats. */
  spot?: Spot | undefined;
  rules: ReturnType<typeof createRules>;
}

/** A floating card's distance from the viewport's sides, and from a control that it steps past. */
const GAP = 8;

export const seatFor = (bar: Bar): Seat => ({ ...bar, inset: 0, level: 1, rules: createRules() });

/** Styles a bar for a mode. With none, it takes the styles away. */
export function writeSeat({ host, edge, inset, level, spot, rules }: Seat, mode?: Mode): void {
  const floats = mode === 'floating';
  host.shadowRoot?.querySelector('.root')?.toggleAttribute('data-floating', floats);
  rules(
    host.shadowRoot,
    mode &&
      `:host{position:fixed!important;inset:auto ${floats ? `auto auto ${spot?.[0] ?? 0}px` : 0}!important;` +
        `${edge}:${inset}px!important;width:${floats ? 'max-content' : 'auto'}!important;` +
        `max-width:calc(100% - ${floats ? 2 * GAP : 0}px)!important;` +
        (mode === 'waiting' ? 'visibility:hidden!important;' : '') +
        `margin:0!important;z-index:var(--tickwell-z-index,${level})!important}`,
  );
}

/**
 * Puts a bar at the `wanted` distance from its edge. Inside a transformed ancestor, `position:
 * fixed` is not measured from the viewport, so the inset is corrected by how far off the bar is.
 */
function moveTo(seat: Seat, rect: DOMRect, wanted: number, view: View): void {
  if (rect.height) seat.inset = Math.round(seat.inset + wanted - distance(rect, seat.edge, view));
}

/** Stacks the bars at their edges, beyond those of the page's own bars that are there now. */
export function stackSeats(seats: Seat[], neighbours: Record<Edge, Part[]>, view: View): void {
  const next = { top: 0, bottom: 0 };
  for (const edge of new Set(seats.map((seat) => seat.edge))) {
    measureParts(neighbours[edge]);
    for (const { rect } of neighbours[edge]) {
      const near = distance(rect, edge, view);
      if (near < view.room[edge] / 2) next[edge] = Math.max(next[edge], near + rect.height);
    }
  }
  for (const seat of seats) {
    const rect = rectOf(seat.host);
    seat.spot = undefined;
    moveTo(seat, rect, next[seat.edge], view);
    next[seat.edge] += Math.ceil(rect.height);
  }
}

/** Finds each floating card a spot at which it covers no control, and no other card. */
export function floatSeats(seats: Seat[], controls: Part[], view: View): void {
  measureParts(controls);
  const obstacles = controls.filter((control) => isShown(control, view)).map(({ rect }) => rect);
  for (const seat of seats) {
    const { host, edge, spot: current } = seat;
    const rect = rectOf(host);
    const free = view.width - rect.width;
    const lefts = [free - GAP, GAP, free / 2];
    const [left, inset] = (seat.spot = freeSpot(rect, obstacles, view, {
      edge,
      lefts,
      first: GAP,
      gap: GAP,
      current,
    }));
    moveTo(seat, rect, inset, view);
    const top = edge === 'top' ? inset : view.height - inset - rect.height;
    obstacles.push(new DOMRect(left, top, rect.width, rect.height));
  }
}
