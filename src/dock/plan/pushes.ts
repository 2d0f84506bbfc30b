// Decides which pins are pushed away from a bar's edge.

import { EDGES, foldOf, isAbout, restingDistance, type Edge, type Pin, type View } from './page.js';
import { isPlacedByScript, type Roles } from './roles.js';

export interface Push {
  pin: Pin;
  edge: Edge;
  /** The property that grows by the room: the margin at that edge, or else `top` or `bottom`. */
  by: 'margin' | 'inset';
  /** That property's length before the push. */
  length: number;
  /** The pin's distance from the edge before the push. */
  distance: number;
}

/** The widest gap that a menu leaves under its header. */
const MENU_GAP = 12;

/**
 * `follows` says that a pin makes room at an edge by itself. `headerEnd` is where a header in the
 * page's flow would end if there were no bar.
 */
export function planPushes(
  { pieces, overlays }: Roles,
  view: View,
  follows: (pin: Pin, edge: Edge) => boolean,
  headerEnd: number,
): Push[] {
  const pushes: Push[] = [];
  const headerEnds = new Set([headerEnd]);

  const consider = (pin: Pin, edge: Edge): void => {
    const distance = restingDistance(pin, edge, view);
    const isSticky = pin.position === 'sticky';
    const isNear = distance + pin.rect.height > 0 && distance < view.height / 3;
    if (!view.room[edge] || follows(pin, edge) || (isSticky ? isNaN(distance) : !isNear)) return;
    // A margin is used where it can be. It moves only an element that is anchored to this edge, and
    // it works even if the page has set `top` with `!important`.
    const by = isSticky ? 'inset' : 'margin';
    pushes.push({ pin, edge, by, length: pin[by][edge], distance });
    if (edge === 'top' && pin.rect.width > view.width / 2)
      headerEnds.add(distance + pin.rect.height);
  };
  for (const pin of pieces) for (const edge of EDGES) consider(pin, edge);

  // An overlay stays where it is, unless its CSS starts it under a header, which has moved.
  const ends = [...headerEnds].filter((end) => end > 2);
  for (const pin of overlays) {
    const { top } = pin.rect;
    const isUnderHeader = ends.some((end) => top > end - 2 && top < end + MENU_GAP);
    const isPlacedByCss = !pin.inlineTop && !isPlacedByScript(pin, view);
    if (pin.position === 'fixed' && isPlacedByCss && isUnderHeader) consider(pin, 'top');
  }
  return pushes;
}

/** What came of a push, once its pin has been measured again. */
export function outcomeOf(push: Push, view: View): 'moved' | 'margin-is-important' | 'moved-twice' {
  const { pin, edge, by, length, distance } = push;
  if (by === 'margin' && pin.margin[edge] === length) return 'margin-is-important';
  // A pin can be carried along by a box around it, which has made room too.
  const moved = restingDistance(pin, edge, view) - distance;
  return moved > view.room[edge] * 1.5 ? 'moved-twice' : 'moved';
}

/**
 * Whether a full-screen overlay has been moved down with the transformed app shell that holds it.
 * It has to be moved back, since it places its menus by viewport coordinates.
 */
export const wasCarried = ({ within, position, rect }: Pin, view: View): boolean =>
  !!within &&
  position === 'fixed' &&
  view.room.top > 0 &&
  isAbout(rect.top, view.room.top) &&
  isAbout(rect.bottom, foldOf(view));
