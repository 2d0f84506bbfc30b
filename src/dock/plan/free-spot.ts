import { distance, type Edge, type Rect, type View } from './page.js';

/** A place in the viewport: how far from its left side, and how far from an edge. */
export type Spot = [left: number, inset: number];

export interface Search {
  edge: Edge;
  /** The distances from the left side to try in each row, best first. */
  lefts: number[];
  /** The first row's distance from the edge. */
  first: number;
  /** How far to stay beyond an obstacle that was stepped past. */
  gap: number;
  /** The spot that it has now, which wins if it is as good as any. */
  current?: Spot | undefined;
}

const STEP = 4;

/** The spot nearest to the edge at which a box covers no obstacle, or else the fewest. */
export function freeSpot(own: Rect, obstacles: Rect[], view: View, search: Search): Spot {
  const { edge, lefts, first, gap, current } = search;
  const onScreen = obstacles.filter(({ top, bottom }) => bottom > 0 && top < view.height);
  const spots = current ? [current] : [];
  for (let inset = first; inset === first || inset + own.height < view.height; inset += STEP) {
    for (const left of lefts) spots.push([left, inset]);
  }

  let best: Spot = [0, first];
  let fewest = Infinity;
  for (const spot of spots) {
    const [left, inset] = spot;
    const covered = onScreen.filter((rect) => {
      const near = distance(rect, edge, view);
      const sharesRow = near + rect.height + gap > inset && near < inset + own.height;
      return sharesRow && rect.right > left && rect.left < left + own.width;
    }).length;
    if (covered < fewest) [best, fewest] = [spot, covered];
    if (!fewest) break;
  }
  return best;
}
