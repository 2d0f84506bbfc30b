import { PLACEHOLDER, restorePlaceholders } from '../bindings/served-fields.js';
import { unitsIn, type CustomMarkupController } from '../elements/custom-markup/controller.js';
import { writeText } from '../elements/custom-markup/fields.js';
import { fieldTexts } from '../elements/custom-markup/texts.js';

/** Writes the time into the `data-timer` children of `host`, which is a node of a server's DOM. */
export function fillFields(markup: CustomMarkupController, host: Element): void {
  // A server may draw the same node more than once.
  restorePlaceholders(host);
  markup.parent = host;
  const values = markup.readValues();
  if (typeof values !== 'object') return;
  const fields = markup.scan();
  const textOf = fieldTexts(values, unitsIn(fields)[0]);
  for (const [field, name] of fields) {
    const text = textOf(name);
    if (text === undefined) continue;
    // `writeText` would add the missing node with `append`, which Angular's DOM lacks.
    if (!field.textContent?.trim()) field.appendChild(host.ownerDocument.createTextNode(''));
    field.setAttribute(PLACEHOLDER, writeText(field, text));
  }
}
