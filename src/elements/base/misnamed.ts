import type { ReactiveElement } from 'lit';
import { checkName, likelyName } from '../../base/unknown-names.js';

/** One word, or several that open as a date's name does. So `data-date` and `hx-target` are the page's. */
const COULD_BE_GOAL = /^((date|due|ends?|expir\w+|target|trial)-)*[a-z]+$/;

/** Lit works out a class's attributes afresh each time that it is asked. */
const attributesByClass = new WeakMap<object, string[]>();

const withoutHyphens = (name: string): string => name.replace(/[-_]/g, '');

/**
 * Tells the developer of attributes that were meant for the element and do nothing: one of its own
 * with other hyphens, such as `time-zone`. An element that has nothing to count gives the attributes
 * that it lacks as `goals`, and then another word for one of those, such as `date`, is named too.
 */
export function pointOutMisnamed(element: ReactiveElement, goals: string[]): void {
  if (!element.isConnected) return;
  const Class = element.constructor as typeof ReactiveElement;
  const known = attributesByClass.get(Class) ?? Class.observedAttributes;
  attributesByClass.set(Class, known);
  for (const name of element.getAttributeNames()) {
    if (known.includes(name)) continue;
    const meant =
      known.find((own) => withoutHyphens(own) === withoutHyphens(name)) ??
      (COULD_BE_GOAL.test(name) && likelyName(name, goals));
    if (!meant) continue;
    // Angular writes a static input as an attribute too, which its directive takes away at once.
    queueMicrotask(() => {
      if (element.hasAttribute(name)) checkName(`<${element.localName}>`, name, [meant]);
    });
  }
}
