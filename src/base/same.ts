import { MOST_ITEMS } from './limits.js';

/** Whether two option values say the same, though one was written inline and is a new object. */
export function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  // Dates of every library, and URLs, keep their value out of sight.
  if (typeof a.toJSON === 'function') return JSON.stringify(a) === JSON.stringify(b);
  // Any other instance, such as a DOM node, is only the same as itself.
  if (a.constructor !== Object && !Array.isArray(a)) return false;
  // A list over the limit is about to be refused, and is not worth comparing.
  if (Array.isArray(a) && (a.length !== b.length || a.length > MOST_ITEMS)) return false;
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value;

/** `next` for an `update()` that merges: an option that has gone is named, and so is cleared. */
export const replacing = <Options extends object>(previous: object, next: Options): Options => ({
  ...Object.fromEntries(Object.keys(previous).map((name) => [name, undefined])),
  ...next,
});
