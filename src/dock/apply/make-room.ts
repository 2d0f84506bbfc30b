import { builtIn } from '../../base/built-in.js';
import { isCutInVain, planCuts, type Cut } from '../plan/cuts.js';
import { EDGES, foldOf, type PerEdge } from '../plan/page.js';
import { outcomeOf, planPushes, wasCarried, type Push } from '../plan/pushes.js';
import type { Roles } from '../plan/roles.js';
import { readView, rectOf, unshadowed } from '../survey/dom.js';
import { elementOf, measurePins } from '../survey/survey.js';
import { findTallBoxes, measureTallBoxes } from '../survey/tall-boxes.js';
import type { Followers } from './followers.js';

/** Each round costs one layout, and most pages need one or two. */
const MAX_ROUNDS = 8;

const SIDES = { top: 'Top', bottom: 'Bottom' };

function pushFrame({ by, edge, length }: Push, room: PerEdge): Keyframe {
  return { [by === 'margin' ? by + SIDES[edge] : edge]: `${length + room[edge]}px` };
}

function cutFrame({ box, by, cssHeight }: Cut, room: PerEdge): Keyframe {
  if (by === 'min-height') return { minHeight: `${cssHeight}px` };
  if (by === 'max-height') return { maxHeight: `${cssHeight}px` };
  const frame: Keyframe = { boxSizing: 'border-box' };
  const style = getComputedStyle(elementOf(box));
  for (const edge of EDGES.filter((edge) => room[edge])) {
    const margin = parseFloat(style.getPropertyValue(`margin-${edge}`));
    frame[`margin${SIDES[edge]}`] = `${margin - room[edge]}px`;
    frame[`border${SIDES[edge]}`] = `${room[edge]}px solid #0000`;
  }
  return frame;
}

/**
 * Pushes an app's pinned elements away from the bars, and shortens what is as tall as the viewport.
 * It works in rounds that measure, plan, and then make all their changes together, so the number of
 * layouts does not depend on the number of elements.
 *
 * Each change is a finished animation, which writes no attribute, outranks inline styles, and is
 * undone by `cancel()`.
 */
export function makeRoom(roles: Roles, room: PerEdge, followers: Followers): Animation[] {
  const changes = new Map<object, Animation>();
  const change = (key: object, record: object, frame: Keyframe): void => {
    const animation = unshadowed(elementOf(record)).animate([frame, frame], { fill: 'both' });
    animation.persist();
    changes.get(key)?.cancel();
    changes.set(key, animation);
  };

  let view = readView(room);
  const header = builtIn(document, 'querySelector').call(document, 'header,[role=banner]');
  const pushes = planPushes(
    roles,
    view,
    (pin, edge) => !!followers.get(elementOf(pin))?.includes(edge),
    header ? rectOf(header).bottom + view.scrollTop - room.top : 0,
  );
  for (const push of pushes) change(push, push.pin, pushFrame(push, room));

  // Pushing a sticky element by its `top` always works. A push by margin has to be checked, since
  // the margin may be `!important`, or a box around the element may have moved too.
  const unsure = new Set(pushes.filter(({ by }) => by === 'margin'));
  const pushedPins = [...unsure].map(({ pin }) => pin);
  const mendPushes = (): void => {
    measurePins([...pushedPins, ...roles.overlays]);
    for (const push of unsure) {
      const outcome = outcomeOf(push, view);
      if (outcome === 'moved-twice') {
        changes.get(push)?.cancel();
        unsure.delete(push);
      } else if (outcome === 'margin-is-important') {
        push.by = 'inset';
        push.length = push.pin.inset[push.edge];
        change(push, push.pin, pushFrame(push, room));
      }
    }
  };
  mendPushes();

  const boxes = findTallBoxes([...roles.pieces, ...pushedPins], view);
  const cuts: Cut[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    view = readView(room);
    const next = planCuts(boxes, view);
    if (!next.length) break;
    // `cutFrame` may read a style, so all the keyframes are made before the first is applied.
    for (const [cut, frame] of next.map((cut) => [cut, cutFrame(cut, room)] as const)) {
      change(cut, cut.box, frame);
      cut.box.cut = cut.by;
      cuts.push(cut);
    }
    measureTallBoxes(boxes, view);
  }

  // Shortening a box may have moved the elements inside it, so the pushes are checked again.
  mendPushes();
  for (const cut of cuts.filter(isCutInVain)) changes.get(cut)?.cancel();
  for (const pin of roles.overlays.filter((pin) => wasCarried(pin, view))) {
    change(pin, pin, { marginTop: `${-room.top}px`, minHeight: `${foldOf(view)}px` });
  }
  return [...changes.values()];
}
