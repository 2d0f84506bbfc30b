import { reach, type Edge } from './make-room.js';
import { isShown } from './overlays.js';
import { boxOf, viewport } from './survey.js';

/** A place in the viewport: how far from its left side, and how far from an edge. */
export type Spot = [left: number, inset: number];

const STEP = 4;

/**
 * The spot nearest to `edge` at which `host` covers none of `obstacles`, or else the fewest. It tries
 * each of `lefts` in each row from `first` on. It stays `gap` beyond
 * what it has stepped past. `current` wins if it is as good as any.
 */
export function freeSpot(
  host: Element,
  obstacles: Element[],
  edge: Edge,
  lefts: number[],
  first: number,
  gap: number,
  current?: Spot,
): Spot {
  const { width, height } = boxOf(host);
  const { clientHeight } = viewport();
  const boxes = obstacles.flatMap((element) => {
    const [near, far] = reach(element, edge);
    return far > 0 && near < clientHeight && isShown(element)
      ? { near, far, box: boxOf(element) }
      : [];
  });
  const spots = current ? [current] : [];
  for (let inset = first; inset === first || inset + height < clientHeight; inset += STEP) {
    for (const left of lefts) spots.push([left, inset]);
  }

  let best: Spot = [0, first];
  let fewest = Infinity;
  for (const spot of spots) {
    const [left, inset] = spot;
    const covered = boxes.filter(
      ({ near, far, box }) =>
        box.right > left && box.left < left + width && far + gap > inset && near < inset + height,
    ).length;
    if (covered < fewest) [best, fewest] = [spot, covered];
    if (!fewest) break;
  }
  return best;
}
