import {
  isShown,
  totalRoom,
  type Page,
  type Part,
  type Pin,
  type Rect,
  type View,
} from './page.js';

export interface Roles {
  /** Headers, sidebars, shells and launchers: parts of the layout, which have to make room. */
  pieces: Pin[];
  /** Dialogs, backdrops, drawers and menus, which open above a bar. */
  overlays: Pin[];
  /** A backdrop covers the page, so nothing behind it can be judged. */
  isBlocked: boolean;
}

/** A box can be a menu if it is narrower than this, or than half the viewport. */
const MENU_WIDTH = 400;

/**
 * Whether a script has placed this element beside the button that opened it, as with a menu. That
 * button has moved for the bar already, so this must not be moved again.
 */
export function isPlacedByScript(pin: Pin, view: View): boolean {
  const { rect, position, inlineTop } = pin;
  const isInline = inlineTop || (pin.inlineTransform && pin.inset.top === 0);
  if (!isInline || position === 'sticky' || rect.height >= view.height * 0.8) return false;
  const isNarrow = rect.width < view.width * 0.99;
  const isLoose = position === 'absolute' || (rect.left > 0 && rect.right < view.width - 1);
  // Some kits give their headers an inline `top` too. So a box at a side of the viewport must also
  // look like a menu, and be clear of the bar.
  const isMenu = !!pin.innerRole || (isNarrow && rect.width < Math.max(view.width / 2, MENU_WIDTH));
  return (
    (isNarrow && isLoose) || (isMenu && parseFloat(inlineTop) > Math.max(view.room.top - 2, 0))
  );
}

/** Tells the parts of an app's layout from what opens over it, by shape and role alone. */
export function sortPins({ pins, size }: Page, view: View): Roles {
  const over = new Set<Pin | undefined>();
  let backdropLevel = Infinity;

  for (const pin of pins) {
    const { width, height } = pin.rect;
    // A backdrop may stop short of the scrollbar, so it can be up to 20 px narrower than the
    // viewport.
    const covers = width > view.width - 20 && height > view.height - totalRoom(view) - 2;
    const level = Math.max(pin.level, pin.zIndex || 0);
    // A shell can cover the viewport too, but it is opaque or clear, and holds most of the page.
    const isBackdrop =
      covers &&
      (pin.isTinted
        ? level > 0
        : level > 1 && (pin.size * 2 < size || /dialog/.test(pin.innerRole)));
    if (isBackdrop || pin.isPopup || over.has(pin.within) || isPlacedByScript(pin, view)) {
      over.add(pin);
      if (covers && pin.takesClicks && isShown(pin, view)) {
        backdropLevel = Math.min(backdropLevel, level);
      }
    }
  }

  // A tall element at or above a backdrop is a drawer, even if it has no role. Its height tells it
  // from a header.
  const isOver = (pin: Pin): boolean =>
    over.has(pin) || (pin.zIndex >= backdropLevel && pin.rect.height > view.height / 3);
  return {
    pieces: pins.filter((pin) => !isOver(pin) && pin.rect.height),
    overlays: pins.filter((pin) => isOver(pin) && isShown(pin, view)),
    isBlocked: backdropLevel < Infinity,
  };
}

/** A `z-index` for `own` that is above `floor` and the `parts` that it meets, and below the overlays. */
export function chooseLevel(own: Rect, floor: number, parts: Part[], overlays: Pin[]): number {
  const meets = ({ rect }: Part): boolean =>
    rect.left < own.right &&
    rect.right > own.left &&
    rect.top < own.bottom &&
    rect.bottom > own.top;
  let level = floor + 1;
  for (const part of parts) if (meets(part)) level = Math.max(level, part.level + 1);
  for (const pin of overlays)
    if (pin.level > 0 || meets(pin)) level = Math.min(level, pin.level - 1);
  return level;
}
