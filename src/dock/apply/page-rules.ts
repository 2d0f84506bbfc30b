// The style rules that the dock adds to the page.

import { pageBody, viewport } from '../../platform/globals.js';
import { EDGES, type PerEdge } from '../plan/page.js';
import { readScroller, rectOf, rootOverflows } from '../survey/dom.js';

export const heightRule = (height: number): string => `:root{--tickwell-banner-height:${height}px}`;

/** The padding of `<html>`, if it is positioned. Read it while `roomRules` adds none. */
export function readRootPadding(): PerEdge | undefined {
  const { position, paddingTop, paddingBottom } = getComputedStyle(document.documentElement);
  if (position !== 'static')
    return { top: parseFloat(paddingTop), bottom: parseFloat(paddingBottom) };
}

/**
 * The room is a border on `<html>`, which works whatever the layout of `<body>`. If `<html>` is
 * positioned, a border would also move the origin of menus that are placed by page coordinates, so
 * the room is added to `rootPadding` instead.
 *
 * WebKit moves a fixed body with that border only when the body's own style changes too, so the body
 * gets a `shape-margin`, which does nothing to it otherwise.
 */
export const roomRules = (room: PerEdge, rootPadding: PerEdge | undefined): string =>
  EDGES.filter((edge) => room[edge])
    .map((edge) => {
      const height = `${room[edge]}px`;
      const space = rootPadding
        ? `padding-${edge}:${rootPadding[edge] + room[edge]}px`
        : `border-${edge}:${height} solid #0000`;
      return (
        `@media screen{:root{box-sizing:border-box;${space}!important;--_tickwell-${edge}:${height}}` +
        `:where(:root){scroll-padding-${edge}:${height}}` +
        `:where(body){shape-margin:${room.top + room.bottom}px}}`
      );
    })
    .join('');

/**
 * Where content overflows a `height: 100%` body, it runs past the room at the bottom, and a bar
 * would cover its last lines. This rule lengthens the page by the bar's `height`.
 */
export function tailRule(height: number): string {
  const body = pageBody();
  if (!height || !body || readScroller(body).spill < 2 || !/visible/.test(rootOverflows()))
    return '';
  const end = Math.round(rectOf(body).top + viewport().scrollTop) + body.scrollHeight;
  return `@media screen{:root:after{content:"";position:absolute;top:${end}px;width:1px;height:${height}px}}`;
}
