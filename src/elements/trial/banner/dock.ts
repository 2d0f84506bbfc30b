import { listen, type Undo } from '../../../base/listeners.js';
import { createRules } from '../../../platform/page.js';
import type { BannerPosition } from '../../../trial-rules/moments.js';

type Edge = 'top' | 'bottom';

/** How far a box's two sides are from an edge of the viewport. */
function reach(element: Element, edge: Edge): [near: number, far: number] {
  const { top, bottom } = element.getBoundingClientRect();
  const { clientHeight } = document.scrollingElement ?? document.documentElement;
  return edge === 'top' ? [top, bottom] : [clientHeight - bottom, clientHeight - top];
}

/** The app's own fixed or sticky bar, if one lies where the banner would. */
function barAt(host: Element, edge: Edge, height: number): Element | undefined {
  const y = edge === 'top' ? height / 2 : innerHeight - height / 2;
  return document.elementsFromPoint(innerWidth / 2, y).find((element) => {
    const box = element.getBoundingClientRect();
    const isBar = element !== host && box.width > innerWidth / 2 && box.height < innerHeight / 3;
    if (!isBar) return false;
    const style = getComputedStyle(element);
    // A sticky bar that already keeps clear of the banner, or is only scrolling by, is not in the way.
    const isPinned =
      /fixed|sticky/.test(style.position) ||
      (style.position === 'absolute' && (element as HTMLElement).offsetParent === document.body);
    return isPinned && parseFloat(style[edge]) < height / 2;
  });
}

/** Where content overflows a `height: 100%` body, the page ends below its border, so it is extended. */
function tailRule(height: number): string {
  const { body, documentElement } = document;
  const spills =
    body.scrollHeight > body.clientHeight &&
    [body, documentElement].some((box) => getComputedStyle(box).overflowY === 'visible');
  const end = Math.round(body.getBoundingClientRect().top + scrollY) + body.scrollHeight;
  return spills
    ? `:root:after{content:"";position:absolute;top:${end}px;width:1px;height:${height}px}`
    : '';
}

/**
 * Publishes a banner's height and, at an edge, pins it there and makes room for it. The room is a
 * border on `<html>`, which works whatever the layout of `<body>`. No attribute is written anywhere,
 * so a framework that hydrates the whole document finds it as the server left it.
 */
export function dock(host: HTMLElement, position: BannerPosition): Undo {
  const pageRules = createRules();
  const hostRules = createRules();
  const edge = position === 'inline' ? undefined : position;
  let inset = 0;

  const pin = (layer = 1): void =>
    hostRules(
      host.shadowRoot,
      edge &&
        `:host{position:fixed!important;inset:auto 0!important;${edge}:${inset}px!important;` +
          `width:auto!important;margin:0!important;z-index:var(--tickwell-z-index,${layer})!important}`,
    );

  const place = (): void => {
    const height = Math.ceil(host.getBoundingClientRect().height);
    const room = edge
      ? `@media screen{:root{box-sizing:border-box;border-${edge}:${height}px solid #0000!important;` +
        `--_tickwell-${edge}:${height}px}:where(:root){scroll-padding-${edge}:${height}px}` +
        `${edge === 'bottom' ? tailRule(height) : ''}}`
      : '';
    pageRules(document, `:root{--tickwell-banner-height:${height}px}${room}`);
    if (!edge || !height) return;

    const bar = barAt(host, edge, height);
    // Under an ancestor with a transform, "fixed" is measured from that ancestor, and is corrected.
    const drift = host.offsetParent ? reach(host, edge)[0] - inset : 0;
    inset = Math.round((bar ? reach(bar, edge)[1] : 0) - drift);
    // The menus of a bar that has no z-index of its own must still open over the banner.
    pin(bar && !(+getComputedStyle(bar).zIndex > 0) ? 0 : 1);
  };

  pin();
  place();
  // Resizing the page from inside an observer's callback raises a "ResizeObserver loop" error.
  let frame = 0;
  const placeSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  };
  const observer =
    typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(placeSoon);
  observer?.observe(host);
  // The app's bar may come later than the banner, and then changes the size of the page.
  if (edge) observer?.observe(document.body);
  const undos = edge
    ? ['scroll', 'resize', 'load', 'transitionend'].map((type) => listen(window, type, placeSoon))
    : [];

  return () => {
    for (const undo of undos) undo();
    observer?.disconnect();
    cancelAnimationFrame(frame);
    hostRules(host.shadowRoot);
    pageRules(document);
  };
}
