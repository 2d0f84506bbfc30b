import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';

/** A value that opens with a curly quote. One with a space in it was properly quoted. */
const CUT_SHORT = /^[‘-„«″][^ ]*$/;
const ATTRIBUTE = /([\w-]+)(?:=(?:\0([^\0]*)\0|[‘-„«″](.*?)[‘-„»″"]\/?(?=\s|$)))?/g;

/**
 * The attributes as they were typed, if an editor mangled them. HTML takes no curly quote for a
 * quote, so `target=“2027-04-15 17:30”` falls in two and would count to midnight. Nor does it take
 * a no-break space for a space.
 */
function typedAttributes(element: Element): [name: string, value: string][] {
  // Names are read, not `attributes`, which would make an object for each.
  const names = element.getAttributeNames();
  const valueOf = (name: string): string => element.getAttribute(name) ?? '';
  if (!names.some((name) => /\s|&nbsp;/.test(name) || CUT_SHORT.test(valueOf(name)))) return [];
  const text = names
    .map((name) => {
      const value = valueOf(name);
      return !value ? name : CUT_SHORT.test(value) ? `${name}=${value}` : `${name}=\0${value}\0`;
    })
    .join(' ')
    .replace(/&nbsp;/g, ' ');
  return [...text.matchAll(ATTRIBUTE)].map(([, name = '', plain, curly]) => [
    name.toLowerCase(),
    plain ?? curly ?? '',
  ]);
}

/** Gives an element its attributes as they were typed, where a CMS's editor has mangled them. */
export const typedAttributesController = (host: Host): ReactiveController => ({
  hostConnected() {
    for (const [name, value] of host.hasUpdated ? [] : typedAttributes(host)) {
      if (value !== host.getAttribute(name)) host.attributeChangedCallback(name, null, value);
    }
  },
});
