import { fieldsIn, writeText } from '../elements/custom-markup/fields.js';

/** Holds the page's own text for a field, while the field has the time that a server wrote. */
export const PLACEHOLDER = 'data-timer-placeholder';

/**
 * Puts the page's own text back in a timer's fields. Otherwise the timer would take the server's time
 * for their placeholder, and show it again whenever it has nothing to count.
 */
export function restorePlaceholders(host: Element): void {
  for (const [field] of fieldsIn(host)) {
    const placeholder = field.getAttribute(PLACEHOLDER);
    if (placeholder === null) continue;
    field.removeAttribute(PLACEHOLDER);
    writeText(field, placeholder);
  }
}
