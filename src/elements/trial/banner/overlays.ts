import { boxOf, POPUP, viewport, type Pin, type Survey } from './survey.js';

export interface Layers {
  /** Headers, sidebars, shells and launchers: parts of the layout, which have to make room. */
  pieces: Pin[];
  /** Dialogs, backdrops, drawers and menus, which stay where they are and open above the banner. */
  overlays: Pin[];
  /** A backdrop covers the page, so nothing behind it can be judged. */
  blocked: boolean;
}

export const isShown = (element: Element): boolean => {
  const { width, left, right } = boxOf(element);
  return (
    width > 1 && right > 1 && left < innerWidth && getComputedStyle(element).visibility !== 'hidden'
  );
};

/** Tells the parts of an app's layout from what opens over it, by shape and role alone. */
export function sortPins({ pins, size: pageSize }: Survey, room = 0): Layers {
  const { clientWidth, clientHeight } = viewport();
  const over = new Set<Pin | undefined>();
  let backdropLevel = Infinity;

  for (const pin of pins) {
    const { element, style, level, size } = pin;
    const { left, right, width, height } = boxOf(element);
    // It may leave the gutter of a scrollbar free.
    const covers = width > clientWidth - 20 && height > clientHeight - room - 2;
    const layer = Math.max(level, +style.zIndex || 0);
    // A shell can cover the viewport too, but it is opaque or clear, and holds most of the page.
    const isBackdrop =
      covers &&
      (/(^rgba.*,|\/) 0\.\d+\)/.test(style.backgroundColor)
        ? layer > 0
        : layer > 1 &&
          (size * 2 < pageSize || !!element.querySelector('[role$=dialog]')?.clientHeight));
    // A script has put it beside its trigger, which has moved already.
    const isPopper =
      (element.style.top || (element.style.transform && style.top === '0px')) &&
      (style.position === 'absolute' ? !covers : left > 0 && right < clientWidth - 1) &&
      style.position !== 'sticky' &&
      height < clientHeight * 0.8 &&
      width < clientWidth * 0.99;
    if (isBackdrop || isPopper || over.has(pin.within) || element.matches(POPUP)) {
      over.add(pin);
      if (covers && style.pointerEvents !== 'none' && isShown(element)) {
        backdropLevel = Math.min(backdropLevel, layer);
      }
    }
  }

  // A drawer with no role is known by the backdrop that opened under it. A bar is never a drawer.
  const isOver = (pin: Pin): boolean =>
    over.has(pin) ||
    (+pin.style.zIndex >= backdropLevel && boxOf(pin.element).height > clientHeight / 3);
  return {
    pieces: pins.filter((pin) => !isOver(pin) && pin.element.offsetHeight),
    overlays: pins.filter((pin) => isOver(pin) && isShown(pin.element)),
    blocked: backdropLevel < Infinity,
  };
}

/** A `z-index` for `host` that is over `floor` and the pieces that it meets, and under the overlays. */
export function layerAmong({ pieces, overlays }: Layers, floor: number, host: Element): number {
  const { left, right, top, bottom } = boxOf(host);
  const meets = ({ element }: Pin): boolean => {
    const box = boxOf(element);
    return box.left < right && box.right > left && box.top < bottom && box.bottom > top;
  };
  return Math.min(
    Math.max(floor, ...pieces.filter(meets).map(({ level }) => level)) + 1,
    ...overlays.filter((pin) => pin.level > 0 || meets(pin)).map(({ level }) => level - 1),
  );
}
