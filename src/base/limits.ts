import { fail } from './errors.js';

/** The most characters of any text, such as a URL, a label or a list in an attribute. */
const MOST_CHARACTERS = 100_000;
/** The most items of any list, and the most names of any object. */
export const MOST_ITEMS = 10_000;

/**
 * Refuses text, a list or an object that is too large to be meant, and returns any other value.
 * Call it before any work on the value. `most` counts characters for text, and otherwise items.
 */
export function limited<T>(name: string, value: T, most?: number): T {
  const isText = typeof value === 'string';
  const { length } = isText || Array.isArray(value) ? value : Object.keys(value ?? 0);
  most ??= isText ? MOST_CHARACTERS : MOST_ITEMS;
  if (length > most) {
    const unit = isText ? 'characters' : 'items';
    fail('limit-exceeded', name, value, `is over ${most.toLocaleString('en')} ${unit}`);
  }
  return value;
}
