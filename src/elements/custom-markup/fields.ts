import { builtIn } from '../../base/built-in.js';
import { isOurs, tagFor } from '../base/define.js';

// Any element here may be a form, whose own fields hide its properties. So each is read by `builtIn`.

/** A child that has a `data-timer`, with that attribute's value. */
export type Field = [element: Element, name: string];

/** A timer that is not yet defined is known by its tag alone, with or without the prefix. */
const isTimer = (element: Element): boolean =>
  isOurs(element) ||
  /^(countdown-(timer|bar)|interval-timer)$/.test(
    builtIn(element, 'localName').replace(tagFor(''), ''),
  );

/** On a server an element has no children, or in Angular's DOM a list of them with no iterator. */
const childrenOf = (parent: Element): Element[] => Array.from(builtIn(parent, 'children') ?? []);

/** The fields under `parent`. Those inside another timer are that timer's. */
export function fieldsIn(parent: Element, fields: Field[] = []): Field[] {
  for (const child of childrenOf(parent)) {
    if (isTimer(child)) continue;
    const name = builtIn(child, 'getAttribute').call(child, 'data-timer');
    if (name !== null) fields.push([child, name.trim().toLowerCase()]);
    fieldsIn(child, fields);
  }
  return fields;
}

export const textIn = (node: Node): string => builtIn(node, 'textContent') ?? '';

const hasText = (node: Node): boolean => /\S/.test(textIn(node));

/** A browser's translator puts its words in a `<font>`. */
export const isTranslated = (element: Element): boolean =>
  !!builtIn(element, 'querySelector').call(element, 'font');

/**
 * Changes an element's text, and gives the text that it replaced. The nodes are kept, since React and
 * Vue hold on to those that they made. Text that a page builder has wrapped in a `<span>` is written
 * where it is.
 */
export function writeText(element: Element, text: string): string {
  const children = [...builtIn(element, 'childNodes')];
  const nodes = children.filter((node): node is Text => node.nodeType === 3);
  const wrapper = !nodes.some(hasText) && childrenOf(element).find(hasText);
  if (wrapper && !isTimer(wrapper)) return writeText(wrapper, text);
  const replaced = nodes.map(textIn).join('');
  if (!nodes.length) builtIn(element, 'append').call(element, text);
  for (const node of nodes) {
    if (node.data !== text) node.data = text;
    text = '';
  }
  return replaced;
}
