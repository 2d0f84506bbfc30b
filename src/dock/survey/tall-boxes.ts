import { pageBody } from '../../platform/globals.js';
import type { Size, TallBox } from '../plan/cuts.js';
import type { Pin, View } from '../plan/page.js';
import { eachChild, readScroller, rectOf, unshadowed } from './dom.js';
import { elementOf, type Found } from './survey.js';

/** A size, with how far the box has been scrolled up. */
type Measured = Size & { scrolled: number };

function readSize(element: Element, parent: TallBox | undefined, view: View): Measured {
  const { top, height, bottom } = rectOf(element);
  const style = getComputedStyle(element);
  let scrolled = style.position === 'fixed' ? 0 : view.scrollTop;
  if (parent) scrolled = (parent.now as Measured).scrolled + parent.now.scrollTop;
  else if (style.position === 'sticky') scrolled = parseFloat(style.top) - top;
  return {
    ...readScroller(element),
    scrolled,
    height,
    bottom: bottom + scrolled,
    cssHeight: parseFloat(style.height),
    minHeight: style.minHeight,
  };
}

/** The tall boxes near the start of the body and of each of `pins`. The body is the first. */
export function findTallBoxes(pins: Pin[], view: View): Found<TallBox>[] {
  const boxes: Found<TallBox>[] = [];
  const roots = new Set([pageBody() as HTMLElement, ...pins.map(elementOf)]);

  const visit = (element: HTMLElement, parent?: TallBox): void => {
    if (parent && roots.has(element)) return;
    const { height } = rectOf(element);
    // A wrapper with no height of its own can still hold a shell.
    if (height && height < view.height / 2) return;
    const style = getComputedStyle(element);
    if (style.display === 'none' || (parent && style.position === 'fixed')) return;
    const now = readSize(element, parent, view);
    if (now.bottom - height > 2 * view.height) return;
    // Where there is no `computedStyleMap`, boxes are only cut in a less careful order.
    const isAuto = `${unshadowed(element).computedStyleMap?.().get('height')}` === 'auto';
    const box = { element, parent, first: now, now, clips: style.overflowY !== 'visible', isAuto };
    boxes.push(box);
    eachChild(element, (child) => visit(child, box));
  };
  for (const root of roots) visit(root);
  return boxes;
}

export function measureTallBoxes(boxes: Found<TallBox>[], view: View): void {
  for (const box of boxes) box.now = readSize(box.element, box.parent, view);
}
