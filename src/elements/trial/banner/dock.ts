import { listen, type Undo } from '../../../base/listeners.js';
import { createRules } from '../../../platform/page.js';
import type { BannerPosition } from '../../../trial-rules/moments.js';
import { hasLost, hasNewScrollbar, isInTheWay } from './check.js';
import { findFollowers } from './followers.js';
import { freeSpot, type Spot } from './free-spot.js';
import { makeRoom, reach, type Edge } from './make-room.js';
import { layerAmong, sortPins } from './overlays.js';
import { roomRules, tailRule } from './page-room.js';
import { boxOf, spillOf, viewport, type Control, type Pin, type Survey } from './survey.js';
import { watchLayout } from './watch-layout.js';

/** The floating card's distance from the viewport's sides, and from a control that it steps past. */
const GAP = 8;

const heightOf = (host: Element): number => Math.ceil(boxOf(host).height);

/**
 * Publishes a banner's height and, at an edge, pins it there and makes room for it. Where that would
 * break the page, the banner floats instead. No attribute is written in the page, so a framework that
 * hydrates the whole document finds it as the server left it.
 */
export function dock(host: HTMLElement, position: BannerPosition, adjustLayout: boolean): Undo {
  if (position !== 'inline') return dockAt(host, position, adjustLayout);
  const rules = createRules();
  const publish = (): void => rules(document, roomRules(heightOf(host)));
  // Resizing the page from inside an observer's callback raises a "ResizeObserver loop" error.
  let frame = 0;
  const observer = new ResizeObserver(() => (frame = requestAnimationFrame(publish)));
  observer.observe(host);
  publish();
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    rules(document);
  };
}

function dockAt(host: HTMLElement, edge: Edge, adjustLayout: boolean): Undo {
  const [pageRules, pageTail, hostRules] = [createRules(), createRules(), createRules()];
  /** Whether each pin makes room by itself, at the present size of the viewport. */
  let follows = new WeakMap<Element, boolean>();
  let changes: Animation[] = [];
  let failures = 0;
  let isFirstLook = true;
  /** The first look failed. The banner waits unseen for the second, so as not to dock and then jump. */
  let waits = false;
  let room = 0;
  let layer = 1;
  let inset = 0;
  /** The app's bars that could not be moved, and that the banner sits beside. */
  let bars: Pin[] = [];
  let controls: Element[] = [];
  let spot: Spot | undefined;
  let timeout: ReturnType<typeof setTimeout> | undefined;

  const release = (): void => {
    for (const change of changes.splice(0)) change.cancel();
  };

  const writeHost = (floats: boolean): void =>
    hostRules(
      host.shadowRoot,
      `:host{position:fixed!important;inset:auto ${floats ? `auto auto ${spot?.[0] ?? 0}px` : 0}!important;` +
        `${edge}:${inset}px!important;width:${floats ? 'max-content' : 'auto'}!important;` +
        `max-width:calc(100% - ${floats ? 2 * GAP : 0}px);` +
        (waits ? 'visibility:hidden!important;' : '') +
        `margin:0!important;z-index:var(--tickwell-z-index,${layer})!important}`,
    );

  const setFloating = (floats: boolean): void => {
    host.shadowRoot?.querySelector('.root')?.toggleAttribute('data-floating', floats);
    writeHost(floats);
  };

  /** Puts the banner at its edge, beside a bar, or on a free spot. Scrolling can change which. */
  const pin = (): void => {
    const floats = failures > 1;
    let wanted = 0;
    for (const { element } of bars) {
      const [near, far] = reach(element, edge);
      if (near < room / 2) wanted = Math.max(wanted, far);
    }
    if (floats) {
      const free = viewport().clientWidth - boxOf(host).width;
      const lefts = [free - GAP, GAP, free / 2];
      spot = freeSpot(host, controls, edge, lefts, GAP, GAP, spot);
      wanted = spot[1];
    }
    // Under an ancestor with a transform, "fixed" is measured from that ancestor, and is corrected.
    inset = Math.round(inset + wanted - reach(host, edge)[0]);
    writeHost(floats);
  };

  const place = (page: Survey): boolean => {
    // A pane that is measured at its full height loses its place, if it was scrolled to the end.
    const scrolled = page.scrollers.map((box) => [box, box.scrollTop] as const);
    release();
    const layers = sortPins(page, room);
    const { pieces, overlays, blocked } = layers;
    controls = page.controls.map(({ element }) => element);
    // In a body with a transform, a banner that hangs outside it would count as overflow.
    inset = 0;
    setFloating(false);
    room = heightOf(host);

    const setRoom = (extra: number): void => pageRules(document, roomRules(room + extra, edge));
    const adjusts = adjustLayout && room > 0;
    if (adjusts) findFollowers(pieces, edge, setRoom, follows);
    setRoom(0);
    if (adjusts) changes = makeRoom(layers, edge, room, follows);
    pageTail(document, edge === 'bottom' ? tailRule(room) : '');
    // The page hides the banner, as it does on paper.
    if (!room) return false;

    const unmoved = pieces.filter((pin) => isInTheWay(pin, edge, room));
    bars = unmoved.filter(({ element }) => {
      const { width, height } = boxOf(element);
      return width > innerWidth / 2 && height < innerHeight / 3;
    });
    const isIn = (pins: Pin[], { within }: Control): boolean => pins.includes(within!);
    const judged = page.controls.filter((one) => !isIn(bars, one) && !isIn(overlays, one));
    const fails =
      hasNewScrollbar(room) ||
      judged.some((control) => isIn(unmoved, control)) ||
      hasLost(judged, edge, room);
    // Shells settle as they load, so it takes two failures in a row to float.
    if (!blocked) failures = fails ? failures + 1 : 0;
    waits = isFirstLook && failures === 1;
    isFirstLook = false;

    const floats = failures > 1;
    if (floats || waits) {
      release();
      pageRules(document, roomRules(0));
      pageTail(document);
    }
    if (floats) setFloating(true);
    else spot = undefined;

    pin();
    // The menus of a bar must open over the banner beside it, even if the bar has no z-index.
    layer = Math.min(
      layerAmong(layers, floats || spillOf(viewport()) > 1 ? page.level : 0, host),
      ...(floats ? [] : bars).map(({ level }) => Math.max(level - 1, 0)),
    );
    writeHost(floats);

    for (const [box, top] of scrolled) {
      if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
    }
    return failures === 1 && !blocked;
  };

  const onScroll = (): void => {
    clearTimeout(timeout);
    // A card that dodged each control in passing would dart about, so it waits for the scroll to end.
    if (failures > 1) timeout = setTimeout(pin, 100);
    else if (inset || bars.length || host.offsetParent) pin();
  };

  writeHost(false);
  addEventListener('scroll', onScroll, true);
  const undos = [
    listen(window, 'beforeprint', release),
    listen(window, 'resize', () => {
      follows = new WeakMap();
      spot = undefined;
    }),
    watchLayout(host, place),
  ];

  return () => {
    for (const undo of undos) undo();
    removeEventListener('scroll', onScroll, true);
    clearTimeout(timeout);
    release();
    setFloating(false);
    hostRules(host.shadowRoot);
    pageRules(document);
    pageTail(document);
  };
}
