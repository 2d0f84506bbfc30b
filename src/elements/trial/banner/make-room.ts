import type { Layers } from './overlays.js';
import { boxOf, eachChild, scrolls, spillOf, viewport, type Pin } from './survey.js';

export type Edge = 'top' | 'bottom';

/** How far a box's two sides are from an edge of the viewport, once it is moved down by `offset`. */
export function reach(element: Element, edge: Edge, offset = 0): [near: number, far: number] {
  const { top, height } = boxOf(element);
  const near = edge === 'top' ? top + offset : viewport().clientHeight - top - offset - height;
  return [near, near + height];
}

/** The same for a pin, with the page scrolled to its start. */
export const restingReach = ({ element, style }: Pin, edge: Edge): [near: number, far: number] =>
  reach(element, edge, style.position === 'absolute' ? scrollY : 0);

/**
 * Moves an app's pinned elements away from `edge` by `room` pixels, and shortens what is as tall as
 * the viewport. Each change is a finished animation, which writes no attribute, outranks inline
 * styles, and is undone by `cancel()`. `follows` says that a pin makes room by itself.
 */
export function makeRoom(
  { pieces, overlays }: Layers,
  edge: Edge,
  room: number,
  follows: WeakMap<Element, boolean>,
): Animation[] {
  const changes: Animation[] = [];
  const screenHeight = viewport().clientHeight;
  const fold = screenHeight - (edge === 'top' ? 0 : room);
  const side = edge === 'top' ? 'Top' : 'Bottom';
  const isAbout = (a: number, b: number): boolean => Math.abs(a - b) < 2;
  const isTight = (excess: number): boolean => excess > 1 && excess < room + 2;
  const plus = (length: string, pixels: number): string => `${parseFloat(length) + pixels}px`;

  const change = (element: Element, frame: Keyframe): Animation => {
    const animation = element.animate([frame, frame], { fill: 'both' });
    animation.persist();
    changes.push(animation);
    return animation;
  };

  /** `scrolled` is how far the box has scrolled up. `squeezed` says that its parent is too short. */
  const shorten = (element: HTMLElement, scrolled: number, squeezed?: boolean): void => {
    const { height, bottom } = boxOf(element);
    // A wrapper with no height of its own can still hold a shell.
    if (height && height < screenHeight / 2) return;
    const style = getComputedStyle(element);
    const excess = bottom + scrolled - fold;
    // An inline wrapper, such as a custom element with no styles, has no height to change.
    const isTooTall =
      height &&
      style.height !== 'auto' &&
      height < screenHeight + 2 &&
      excess < screenHeight &&
      (squeezed || isAbout(excess, room) || isAbout(height, screenHeight));
    const isUnchanged = (): boolean => isAbout(boxOf(element).height, height);
    const spill = spillOf(element);
    let cap: Animation | undefined;

    if (isTooTall) {
      const shorter = plus(style.height, -room);
      const isHeldOpen = (): boolean => parseFloat(style.minHeight) > parseFloat(shorter) + 1;
      if (isHeldOpen() || /%/.test(style.minHeight)) change(element, { minHeight: shorter });
      if (isHeldOpen()) {
        // Nothing outranks an important `min-height`, so the box reaches under the banner instead.
        change(element, {
          [`margin${side}`]: plus(style[`margin${side}`], -room),
          [`border${side}`]: `${room}px solid #0000`,
          boxSizing: 'border-box',
        });
      } else if (isUnchanged()) cap = change(element, { maxHeight: shorter });
    }

    const endsAtFold = isTooTall || isAbout(excess, 0);
    eachChild(element, (child) => {
      if (child.offsetHeight < screenHeight / 2 && child.offsetHeight) return;
      if (pieces.some((pin) => pin.element === child)) return;
      if (getComputedStyle(child).position === 'fixed') return;
      const isShort = endsAtFold && !scrolls(element) && isTight(spillOf(element));
      shorten(child, scrolled + element.scrollTop, !!isShort);
    });

    // A box that is only as tall as its content must stay free to grow.
    if (cap) {
      const holds = style.overflowY !== 'visible' || spillOf(element) < spill + 2;
      cap.cancel();
      if (holds && isUnchanged()) cap.finish();
    }
  };

  const before = pieces.map((pin) => restingReach(pin, edge));
  const { body } = document;
  if (pieces[0]?.element !== body) shorten(body, scrollY, isTight(spillOf(viewport())));

  pieces.forEach((pin, at) => {
    const { element, style } = pin;
    const [near = 0, far = 0] = before[at] ?? [];
    const isSticky = style.position === 'sticky';
    // A change to an ancestor may have moved it already.
    const hasStayed = (): boolean => isAbout(restingReach(pin, edge)[0], near);
    const move = (name: Edge | `margin${typeof side}`): Animation =>
      change(element, { [name]: `calc(${style[name]} + ${room}px)` });

    if (!follows.get(element)) {
      if (isSticky) {
        if (style[edge] !== 'auto') move(edge);
      } else if (far > 0 && near < screenHeight / 3 && hasStayed()) {
        // A margin moves only what hangs from this edge, and gets round an important `top`.
        const margin = style[`margin${side}`];
        move(`margin${side}`);
        if (style[`margin${side}`] === margin) move(edge);
      }
    }

    const { top, height } = boxOf(element);
    const restingTop = isSticky ? parseFloat(style.top) : top + (pin.scrollers[0] ? scrollY : 0);
    shorten(element, restingTop - top, isTight(restingTop + height - fold));
  });

  // A shell with a transform takes its fixed overlays along, but they place menus by the viewport.
  for (const { element, style, within } of overlays) {
    const { top, height } = boxOf(element);
    if (within && style.position === 'fixed' && isAbout(top, room) && isAbout(top + height, fold)) {
      change(element, { marginTop: `${-room}px`, minHeight: `${fold}px` });
    }
  }
  return changes;
}
