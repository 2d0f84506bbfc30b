import type { Undo } from '../base/listeners.js';
import { createRules } from '../platform/page.js';
import { freeSpot } from './plan/free-spot.js';
import { distance, isShown, type Edge } from './plan/page.js';
import { chooseLevel, sortPins } from './plan/roles.js';
import { readView, rectOf, unshadowed } from './survey/dom.js';
import { measurePage, POPUP } from './survey/survey.js';
import { watchLayout } from './watch-layout.js';

const GAP = 12;

/** Moves a corner widget away from its edge until it is clear of a chat launcher, a tab bar or the like. */
export function stepAside(host: HTMLElement, edge: Edge): Undo {
  const rules = createRules();
  let step = 0;
  const stop = watchLayout([host], (page) => {
    measurePage(page);
    const view = readView({ top: 0, bottom: 0 });
    const { pieces, overlays, isBlocked } = sortPins(page, view);
    const own = rectOf(host);
    const stepBefore = step;
    if (!isBlocked) {
      // What scrolls can be brought out from under the widget, so only what stays put is in its way.
      const obstacles = [
        ...page.pins.filter(({ position }) => position !== 'absolute'),
        ...page.controls.filter(({ scrollers }) => scrollers.every(({ spill }) => spill < 2)),
      ]
        .filter((part) => isShown(part, view) && part.rect.height < view.height / 3)
        .filter(({ element }) => !unshadowed(element).closest(POPUP))
        .map(({ rect }) => rect);
      const first = Math.round(distance(own, edge, view) - step);
      step =
        freeSpot(own, obstacles, view, { edge, lefts: [own.left], first, gap: GAP })[1] - first;
    }
    const down = edge === 'top' ? 1 : -1;
    own.y += (step - stepBefore) * down;
    const level = chooseLevel(own, page.level, [...pieces, ...page.layers], overlays);
    rules(
      host.shadowRoot,
      `:host{translate:0 ${step * down}px;z-index:var(--tickwell-z-index,${level})}`,
    );
  });
  return () => {
    stop();
    rules(host.shadowRoot);
  };
}
