// Decides which boxes are shortened, so that an app that filled the viewport now fills the part of
// it that the bars leave. Each shortening is a "cut".

import { foldOf, isAbout, totalRoom, type Scroller, type View } from './page.js';

export interface Size extends Scroller {
  height: number;
  /** Where it ends in the viewport, with everything scrolled to its start. */
  bottom: number;
  /** Its `height` as CSS counts it. An inline box has none, and gives `NaN`. */
  cssHeight: number;
  minHeight: string;
}

/** A box of at least half the viewport's height, or a wrapper that has no height of its own. */
export interface TallBox {
  /** Missing for the body and for a pin. */
  parent?: TallBox;
  /** Its size before any cut, and now. */
  first: Size;
  now: Size;
  /** Its `overflow` is not `visible`. */
  clips: boolean;
  /** Its `height` is known to be `auto`, so it is likely to follow the boxes around or inside it. */
  isAuto: boolean;
  /** The last cut that it had. */
  cut?: Cut['by'];
}

export interface Cut {
  box: TallBox;
  /**
   * Which property is changed. An `!important` `min-height` cannot be overridden, so
   * `reaching-under` slides that box under the bars with a negative margin, and keeps its content
   * clear with a border.
   */
  by: 'min-height' | 'max-height' | 'reaching-under';
  cssHeight: number;
}

/**
 * The next cuts to make together, or none when all fits. `boxes` has parents before their children.
 * One cut often shortens other boxes too, so the surest come first, and the rest wait to be measured.
 */
export function planCuts(boxes: TallBox[], view: View): Cut[] {
  const room = totalRoom(view);
  const excessOf = ({ now }: TallBox): number => now.bottom - foldOf(view);
  /** Whether an overflow is small enough to be the bars' doing. */
  const isSlight = (overflow: number): boolean => overflow > 1 && overflow < room + 2;
  const squeezed = new Set<TallBox>();

  /**
   * Whether a box overflows by about the bars' height: past the viewport, or out of a parent that
   * now ends where the bars' room begins.
   */
  const isSqueezed = (box: TallBox): boolean => {
    const { parent } = box;
    if (!parent) return isSlight(excessOf(box)) && (box !== boxes[0] || isSlight(view.spill));
    if (parent.now.scrolls) return false;
    const isFitted = !!parent.cut || isAbout(excessOf(parent), 0);
    return (
      (isFitted && isSlight(parent.now.spill)) ||
      (squeezed.has(parent) && isAbout(box.now.bottom, parent.now.bottom))
    );
  };

  const ranked: Cut[][] = [];
  for (const box of boxes) {
    const { height, cssHeight, minHeight } = box.now;
    const excess = excessOf(box);
    const isOpenToCut = (!box.cut || box.cut === 'min-height') && isAbout(height, box.first.height);
    if (!isOpenToCut || !height || height > view.height + 2 || !(excess < view.height)) continue;

    // How much too tall the box is. One that subtracts `--tickwell-banner-height` has allowed for
    // the bars at one edge, and may be too tall by those at the other.
    const lacking = isAbout(height, view.height)
      ? room
      : [room, view.room.top, view.room.bottom].find((part) => part && isAbout(excess, part));
    if (!lacking && isSqueezed(box)) squeezed.add(box);
    if (!cssHeight || !(lacking || squeezed.has(box))) continue;

    const shorter = cssHeight - (lacking ?? room);
    const isHeldOpen = parseFloat(minHeight) > shorter + 1;
    const by =
      !box.cut && (isHeldOpen || minHeight.includes('%'))
        ? 'min-height'
        : isHeldOpen
          ? 'reaching-under'
          : 'max-height';
    const rank = (lacking ? 0 : 3) + (by !== 'max-height' ? 0 : box.isAuto ? 2 : 1);
    (ranked[rank] ??= []).push({ box, by, cssHeight: shorter });
  }
  return ranked.find(Boolean) ?? [];
}

/** Whether a `max-height` only made a box's content overflow it. Such a box must stay free to grow. */
export const isCutInVain = ({ box, by }: Cut): boolean =>
  by === 'max-height' && !box.clips && box.now.spill >= box.first.spill + 2;
