import type { Edge } from './make-room.js';
import { spillOf } from './survey.js';

/**
 * The page's rules for a banner of this height. At an edge the room is a border on `<html>`, which
 * works whatever the layout of `<body>`. WebKit moves a fixed body with that border only when the
 * body's own style changes too, so it gets a `shape-margin`, which does nothing to it otherwise.
 */
export const roomRules = (height: number, edge?: Edge): string =>
  `:root{--tickwell-banner-height:${height}px}` +
  (edge
    ? `@media screen{:root{box-sizing:border-box;border-${edge}:${height}px solid #0000!important;` +
      `--_tickwell-${edge}:${height}px}:where(:root){scroll-padding-${edge}:${height}px}` +
      `:where(body){shape-margin:${height}px}}`
    : '');

/** Where content overflows a `height: 100%` body, the page ends below its border, so it is extended. */
export function tailRule(height: number): string {
  const { body, documentElement } = document;
  const spills =
    spillOf(body) > 1 &&
    [body, documentElement].some((box) => getComputedStyle(box).overflowY === 'visible');
  const end = Math.round(body.getBoundingClientRect().top + scrollY) + body.scrollHeight;
  return spills
    ? `@media screen{:root:after{content:"";position:absolute;top:${end}px;width:1px;height:${height}px}}`
    : '';
}
