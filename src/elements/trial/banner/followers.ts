import { restingReach, type Edge } from './make-room.js';
import type { Pin } from './survey.js';

/**
 * Notes in `follows` which pins make room by themselves, as those that use the banner's height do. It
 * widens the room for an instant to see. That restyles the whole page, so each pin is tried once.
 */
export function findFollowers(
  pieces: Pin[],
  edge: Edge,
  widen: (pixels: number) => void,
  follows: WeakMap<Element, boolean>,
): void {
  const pins = pieces.filter(({ element }) => !follows.has(element));
  if (!pins.length) return;
  const measure = (pixels: number): number[] => {
    widen(pixels);
    // A transition on the banner's height would hide the move.
    for (const animation of document.getAnimations()) {
      if (!running.includes(animation)) animation.finish();
    }
    return pins.map((pin) =>
      pin.style.position === 'sticky' ? parseFloat(pin.style[edge]) : restingReach(pin, edge)[0],
    );
  };
  const running = document.getAnimations();
  const [wider, usual] = [measure(8), measure(0)];
  pins.forEach(({ element }, at) => follows.set(element, wider[at]! - usual[at]! > 6));
}
