import { isOurs } from '../base/define.js';

/** A child that has a `data-timer`, with that attribute's value. */
export type Field = [element: Element, name: string];

/** A timer that is not yet defined is known by its tag alone. */
const isTimer = (element: Element): boolean =>
  isOurs(element) || element.matches('countdown-timer,interval-timer');

/** The fields under `parent`. Those inside another timer are that timer's. */
export const fieldsIn = (parent: Element): Field[] =>
  // An element on a server has no children.
  [...(parent.children ?? [])].flatMap((child) => {
    if (isTimer(child)) return [];
    const name = child.getAttribute('data-timer')?.trim().toLowerCase();
    const inner = fieldsIn(child);
    return name === undefined ? inner : [[child, name] satisfies Field, ...inner];
  });

const hasText = (node: Node): boolean => /\S/.test(node.textContent ?? '');

/**
 * Changes an element's text and keeps its nodes, since React and Vue hold on to those that they
 * made. Text that a page builder has wrapped in a `<span>` is written where it is.
 */
export function writeText(element: Element, text: string): void {
  const nodes = [...element.childNodes].filter((node): node is Text => node.nodeType === 3);
  const wrapper = !nodes.some(hasText) && [...element.children].find(hasText);
  if (wrapper && !isTimer(wrapper)) return writeText(wrapper, text);
  if (!nodes.length) element.append(text);
  for (const node of nodes) {
    if (node.data !== text) node.data = text;
    text = '';
  }
}
