import { pageBody, viewport } from '../../platform/globals.js';
import type { PerEdge, Scroller, View } from '../plan/page.js';

/** An element whose properties and methods are the browser's, even if it is a form with fields so named. */
export const unshadowed = <T extends Element>(element: T): T =>
  element instanceof HTMLFormElement
    ? new Proxy(element, {
        get(form, name) {
          // Only the prototype is asked, so that no field stands in for a method that is missing.
          const value: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
          return typeof value === 'function' ? value.bind(form) : value;
        },
      })
    : element;

export const rectOf = (element: Element): DOMRect => unshadowed(element).getBoundingClientRect();

/** Visits an element's children as they are drawn: through its shadow root, or into a slot. */
export function eachChild(element: Element, visit: (child: HTMLElement) => void): void {
  const parent = unshadowed(element);
  if (parent instanceof HTMLSlotElement) {
    for (const child of parent.assignedElements()) visit(child as HTMLElement);
  }
  let child = (parent.shadowRoot ?? parent).firstElementChild;
  for (; child; child = unshadowed(child).nextElementSibling) visit(child as HTMLElement);
}

export function readScroller(element: Element): Scroller {
  const { scrollTop, scrollHeight, clientHeight } = unshadowed(element);
  const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
  return { scrollTop, spill: scrollHeight - clientHeight, scrolls };
}

/** The `overflow-y` of `<html>` and of `<body>`, either of which can be the viewport's. */
export const rootOverflows = (): string =>
  [document.documentElement, pageBody()]
    .map((box) => box && getComputedStyle(box).overflowY)
    .join();

export function readView(room: PerEdge): View {
  const { clientWidth: width, clientHeight: height } = viewport();
  const scrolls = !/hidden|clip/.test(rootOverflows());
  return { ...readScroller(viewport()), scrolls, width, height, room };
}
