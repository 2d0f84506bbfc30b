import { renderShadow } from '#server-shadow';
import { kebabCase } from '../base/names.js';
import { sortProps, type Props } from '../bindings/element-props.js';
import type { ElementClass } from '../bindings/element-types.js';

/** One of Tickwell's tags in the DOM of Angular's server, where it is never upgraded. */
export interface ServedHost {
  /** A real element with the same options, which is in no page. */
  standIn(inputs: Props): HTMLElement;
  /** Writes the inputs as attributes, and the drawing as a declarative shadow root. */
  draw(inputs: Props): void;
}

export function createServedHost(
  host: Element,
  Class: ElementClass,
  nonce: string | null,
): ServedHost | undefined {
  const render = renderShadow;
  if (!render) return;
  const template = host.ownerDocument.createElement('template');
  template.setAttribute('shadowrootmode', 'open');

  // A static `unit-display` is no input, so the attributes count too.
  const options = (inputs: Props): Props => {
    const attributes = host.getAttributeNames().map((name) => [name, host.getAttribute(name)]);
    return {
      ...sortProps(Class, Object.fromEntries(attributes)).options,
      ...sortProps(Class, inputs).options,
    };
  };

  return {
    standIn: (inputs) => Object.assign(new Class(), options(inputs)),
    draw(inputs) {
      // The element may be upgraded long before its `@defer` block hydrates, and then runs on these.
      const { attributes } = sortProps(Class, inputs);
      for (const name of Object.keys(inputs).map(kebabCase)) {
        const text = attributes[name];
        if (text === undefined) host.removeAttribute(name);
        else host.setAttribute(name, text);
      }
      const lang = host.closest('[lang]')?.getAttribute('lang');
      template.innerHTML = render(Class, options(inputs), { nonce, lang, host });
      // A browser's parser takes the template out. As the last child it moves no node that hydration looks for.
      host.appendChild(template);
    },
  };
}
