import { restingReach, type Edge } from './make-room.js';
import { isShown } from './overlays.js';
import { boxOf, scrolls, spillOf, viewport, type Control, type Pin } from './survey.js';

/** Whether a pin lies where the banner would, or will once it sticks. */
export function isInTheWay(pin: Pin, edge: Edge, room: number): boolean {
  const { element, style } = pin;
  const near = style.position === 'sticky' ? parseFloat(style[edge]) : restingReach(pin, edge)[0];
  return near > -2 && near < room - 2 && isShown(element);
}

/** Whether the page scrolls only because of the room made for a banner. */
export function hasNewScrollbar(room: number): boolean {
  const spill = spillOf(viewport());
  const hides = (box: Element): boolean => /hidden|clip/.test(getComputedStyle(box).overflowY);
  return spill > 1 && spill <= room && ![document.documentElement, document.body].some(hides);
}

/** Whether that room has put any of `controls` where no scrolling brings it into view. */
export function hasLost(controls: Control[], edge: Edge, room: number): boolean {
  const fold = viewport().clientHeight - (edge === 'top' ? 0 : room);
  let measured: Element[] | undefined;
  let [above, below] = [0, 0];

  return controls.some(({ element, scrollers }) => {
    // Neighbours share their scrollers, which are slow to measure.
    if (scrollers !== measured) {
      above = below = 0;
      for (const box of (measured = scrollers)) {
        above += box.scrollTop;
        // A box that hides more than the banner took is scrolled by a script, or was cut off before.
        if (spillOf(box) > room || scrolls(box)) below += spillOf(box) - box.scrollTop;
      }
    }
    const { top, height } = boxOf(element);
    const isWithin = (y: number, start: number): boolean => y > start && y < start + room;
    const middle = top + height / 2;
    const isUnder = edge === 'top' && isWithin(middle + above, 0);
    return (isUnder || isWithin(middle - below, fold)) && isShown(element);
  });
}
