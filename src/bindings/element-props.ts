import { camelCase, kebabCase } from '../base/names.js';
import { attributeText } from './attribute-text.js';
import type { ElementClass } from './element-types.js';

export type Props = Readonly<Record<string, unknown>>;

/** A component's props, sorted by where they go. */
export interface SortedProps {
  /** By property name: the option's attribute form, or the value itself where there is none. */
  options: Record<string, unknown>;
  /** The options that have an attribute form, by attribute name. */
  attributes: Record<string, string>;
  /** By event type. */
  handlers: Record<string, unknown>;
  /** What the framework deals with, such as `id`, `style` and `onClick`. */
  rest: Record<string, unknown>;
}

/**
 * Options travel as text. That survives a server's HTML, and a `Date` or an array that is written
 * inline, and so is new in each render, changes nothing.
 */
export function sortProps(Element: ElementClass, props: Props): SortedProps {
  // Lit gathers a class's properties and styles when this is first read.
  void Element.observedAttributes;
  const sorted: SortedProps = { options: {}, attributes: {}, handlers: {}, rest: {} };
  for (const [key, value] of Object.entries(props)) {
    const name = camelCase(key);
    const option = Element.elementProperties.get(name);
    if (option) {
      const text = option.attribute ? attributeText(name, value) : undefined;
      if (text !== undefined) sorted.attributes[kebabCase(name)] = text;
      sorted.options[name] = text ?? value;
    } else if (/^on(Timer|Trial)[A-Z](?!.*(Once|Capture|Passive)$)/.test(name)) {
      sorted.handlers[kebabCase(name.slice(2))] = value;
    } else {
      sorted.rest[key] = value;
    }
  }
  return sorted;
}
