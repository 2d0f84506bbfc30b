import { EDGES, restingDistance, type Edge, type Pin, type View } from '../plan/page.js';
import { elementOf, measurePins } from '../survey/survey.js';

/**
 * For each fixed or sticky element, the edges at which it moves out of a bar's way with no help.
 */
export type Followers = WeakMap<Element, Edge[]>;

const NUDGE = 8;

/**
 * Notes which fixed or sticky elements make room by themselves, as those that use
 * `--tickwell-banner-height` do. It widens the room for an instant, and sees which ones move. That
 * restyles the whole page, so each is tried only once.
 */
export function findFollowers(
  pieces: Pin[],
  view: View,
  widenRoom: (pixels: number) => void,
  followers: Followers,
): void {
  const pins = pieces.filter((pin) => !followers.has(elementOf(pin)));
  if (!pins.length) return;
  const animations = (): Animation[] => Document.prototype.getAnimations.call(document);
  const running = new Set(animations());
  const measure = (pixels: number): Pin[] => {
    widenRoom(pixels);
    // A transition on the published height would hide the move.
    for (const animation of animations()) {
      if (!running.has(animation) && 'transitionProperty' in animation) animation.finish();
    }
    const copies = pins.map((pin) => ({ ...pin }));
    measurePins(copies);
    return copies;
  };
  const [wider, usual] = [measure(NUDGE), measure(0)];
  usual.forEach((pin, at) => {
    const moved = (edge: Edge): number =>
      restingDistance(wider[at] as Pin, edge, view) - restingDistance(pin, edge, view);
    followers.set(
      elementOf(pin),
      EDGES.filter((edge) => moved(edge) > NUDGE - 2),
    );
  });
}
