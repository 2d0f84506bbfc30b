import type { Undo } from '../../../base/listeners.js';
import { createRules } from '../../../platform/page.js';
import { freeSpot } from '../banner/free-spot.js';
import { reach, type Edge } from '../banner/make-room.js';
import { layerAmong, sortPins } from '../banner/overlays.js';
import { boxOf, POPUP, spillOf } from '../banner/survey.js';
import { watchLayout } from '../banner/watch-layout.js';

const GAP = 12;

/** Moves a widget away from its edge until it is clear of a chat launcher, a tab bar or the like. */
export function stepAside(host: HTMLElement, edge: Edge): Undo {
  const rules = createRules();
  let step = 0;
  const stop = watchLayout(host, (page) => {
    const layers = sortPins(page);
    // What scrolls can be brought out from under the widget, so only what stays put is in its way.
    const still = page.scrollers.filter((box) => spillOf(box) < 2);
    const obstacles = [
      ...page.pins.filter(({ style }) => style.position !== 'absolute'),
      ...page.controls.filter(({ scrollers }) => scrollers.every((box) => still.includes(box))),
    ]
      .map(({ element }) => element)
      .filter((element) => boxOf(element).height < innerHeight / 3 && !element.closest(POPUP));
    if (!layers.blocked) {
      const home = Math.round(reach(host, edge)[0] - step);
      step = freeSpot(host, obstacles, edge, [boxOf(host).left], home, GAP)[1] - home;
    }
    const layer = layerAmong(layers, page.level, host);
    rules(
      host.shadowRoot,
      `:host{translate:0 ${edge === 'top' ? step : -step}px;z-index:var(--tickwell-z-index,${layer})}`,
    );
  });
  return () => {
    stop();
    rules(host.shadowRoot);
  };
}
