// Part of the guesser: see guess.ts.

/** One value of a backend's reply, however deep it lies. */
export interface ReplyField {
  /** As the developer would write it: `user.subscriptions.0.stripeStatus`. */
  path: string;
  /** The path as lower-case words: "user subscriptions stripe status". */
  name: string;
  /** The name without the wrappers that lead to this user's own data: "status". */
  ownName: string;
  value: unknown;
  /** The object that it is in. A plan's fields count as those of the object that has the plan. */
  holder: unknown;
}

/** Envelopes, words for the signed-in user or their account, and words for their billing. */
const WRAPPERS =
  /^((data|results?|payload|attributes|items|rows|edges|nodes?|(app |public )?meta(data)?|current|me|viewer|user|profile|account|customer|team|org|organi[sz]ation|workspace|company|tenant|billing|stripe|subscriptions?|free) )+/;

/** Text in any style as lower-case words, so that `pastDue`, `PAST_DUE` and "Past due" are one. */
export const asWords = (text: unknown): string =>
  String(text)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase();

/** Every value in a reply. An empty array or object counts as `null`. */
export function fieldsOf(body: unknown): ReplyField[] {
  const fields: ReplyField[] = [];
  // An endpoint function can give objects that refer to each other.
  const seen = new Set();
  const visit = (value: unknown, path: string, holder?: unknown): void => {
    const name = asWords(path);
    // The dates of every library have `toJSON`, and are values in their own right.
    if (typeof value === 'object' && value && !(path && 'toJSON' in value)) {
      if (seen.has(value)) return;
      seen.add(value);
      const entries = Object.entries(value);
      for (const [key, inner] of entries) {
        visit(inner, path ? `${path}.${key}` : key, /\bplan$/.test(name) ? holder : value);
      }
      if (entries.length) return;
      value = null;
    }
    // No word that is read is long, and a long text such as an avatar would break an option's limit.
    if (typeof value === 'string') value = value.slice(0, 200);
    if (value !== undefined) {
      fields.push({ path, name, ownName: name.replace(WRAPPERS, ''), value, holder });
    }
  };
  visit(body, '');
  return fields;
}
