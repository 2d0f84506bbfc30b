// Decides whether the room that was made has done harm, and so whether the bars dock or float.

import {
  EDGES,
  foldOf,
  isShown,
  restingDistance,
  totalRoom,
  type Edge,
  type Page,
  type Part,
  type Pin,
  type View,
} from './page.js';
import type { Roles } from './roles.js';

export interface Verdict {
  /** A control can no longer be reached, or the page has gained a scrollbar. */
  isHarmed: boolean;
  /** The page's own bars that could not be moved, and that ours sit beside. */
  neighbours: Record<Edge, Pin[]>;
}

/** Whether a control lies under a bar or past the fold, where no scrolling brings it out. */
function isLost(control: Part, view: View): boolean {
  const room = totalRoom(view);
  let highest = control.rect.top + control.rect.height / 2;
  let lowest = highest;
  for (const { scrollTop, spill, scrolls } of control.scrollers) {
    lowest += scrollTop;
    // A box with no scrollbar that hides more than the bars' height counts as scrollable: either a
    // script scrolls it, or its content was cut off before the bars came.
    if (scrolls || spill > room) highest -= spill - scrollTop;
  }
  const pastFold = highest - foldOf(view);
  const isOut = (lowest > 0 && lowest < view.room.top) || (pastFold > 0 && pastFold < room);
  return isOut && isShown(control, view);
}

/** Judges a page that has been measured with the room made. */
export function judge({ controls }: Page, { pieces, overlays }: Roles, view: View): Verdict {
  const neighbours: Verdict['neighbours'] = { top: [], bottom: [] };
  const inTheWay = new Set<Pin | undefined>();
  const excused = new Set<Pin | undefined>(overlays);
  for (const pin of pieces) {
    for (const edge of EDGES) {
      const distance = restingDistance(pin, edge, view);
      if (!(distance > -2 && distance < view.room[edge] - 2 && isShown(pin, view))) continue;
      const isBar = pin.rect.width > view.width / 2 && pin.rect.height < view.height / 3;
      (isBar ? excused : inTheWay).add(pin);
      if (isBar) neighbours[edge].push(pin);
    }
  }
  const hasNewScrollbar = view.scrolls && view.spill > 1 && view.spill <= totalRoom(view);
  const isHurt = (control: Part): boolean =>
    !excused.has(control.within) && (inTheWay.has(control.within) || isLost(control, view));
  return { isHarmed: hasNewScrollbar || controls.some(isHurt), neighbours };
}

/**
 * How the bars are shown. An app's layout settles as it loads, so bars float only after two checks
 * in a row find that their room harms the page. After the first, bars that were docked are
 * `doubtful` and stay. New ones are `waiting` and hidden, so that they do not dock and then jump.
 */
export type Mode = 'new' | 'docked' | 'doubtful' | 'waiting' | 'floating';

/** `blocked` is a page behind a backdrop. `unsettled` is a harmed one that its script may yet mend. */
export type Finding = 'fits' | 'blocked' | 'unsettled' | 'harmed';

export function nextMode(mode: Mode, finding: Finding): Mode {
  if (finding === 'fits') return 'docked';
  if (finding === 'blocked')
    return mode === 'new' ? 'docked' : mode === 'waiting' ? 'doubtful' : mode;
  if (mode === 'new' && finding === 'harmed') return 'waiting';
  return mode === 'new' || mode === 'docked' ? 'doubtful' : 'floating';
}
