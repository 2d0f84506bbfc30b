// A page's `var navigation` or `var innerWidth` replaces the browser's own, and its named elements
// can stand in for a global or for a property of the document. These give the real ones.

import { builtIn } from '../base/built-in.js';

/** The body, which is missing while the head is being read. */
export const pageBody = (): HTMLElement | null => builtIn(document, 'body');

/** The element whose `clientWidth`, `clientHeight` and `scrollTop` are the viewport's. */
export const viewport = (): Element => document.scrollingElement ?? document.documentElement;

/** `performance.now()`, read from an event's stamp, which is on the same clock. */
export const uptime = (): number => new CustomEvent('').timeStamp;

/** The Navigation API, if this page has it and it works. In a sandboxed frame it has no entries. */
export function navigationApi(): EventTarget | undefined {
  const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };
  // The tag is asked first, since a frame of that name from another origin throws on any property.
  const isReal = {}.toString.call(navigation) === '[object Navigation]';
  return isReal && navigation?.currentEntry ? navigation : undefined;
}
