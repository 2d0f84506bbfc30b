import type { Maybe } from '../base/options.js';

/** The language in which each date or duration was first read, the one used longest ago first. */
export type TextLanguages = Map<string, Maybe<string>>;

/** Room for the longest list of phases, beside a timer's other options. */
const MOST_TEXTS = 2000;

let inUse: TextLanguages | undefined;

/**
 * Runs `readOptions`, in which any text that `languages` knows is read in the same language as before.
 * A browser's translator changes the page's `lang`, but leaves "10. Mai 2028" in an attribute as it is.
 */
export function keepingLanguages(languages: TextLanguages, readOptions: () => void): void {
  const outer = inUse;
  inUse = languages;
  try {
    readOptions();
  } finally {
    inUse = outer;
  }
}

/** Calls `read` with `locale`, or inside `keepingLanguages` with the one that first read `text`. */
export function readInItsLanguage<T>(
  text: string,
  locale: Maybe<string>,
  read: (locale: Maybe<string>) => T,
): T {
  const languages = inUse;
  if (languages?.has(text)) locale = languages.get(text);
  // A reader throws on text that it refuses, so only a language that worked is kept.
  const result = read(locale);
  if (languages) {
    languages.delete(text);
    languages.set(text, locale);
    if (languages.size > MOST_TEXTS) languages.delete(languages.keys().next().value as string);
  }
  return result;
}
