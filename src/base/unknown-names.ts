import { warnOnce } from './errors.js';

/**
 * Each pattern matches the words for one thing, ours and other libraries', in lower case and
 * without punctuation. So `onComplete` leads to `onExpire`, which it does not resemble.
 */
const SYNONYMS = [
  /^on.*(complete|finish|end|done|expire|timeout)/,
  /^(date|deadline|until|to$|due|expir|target|(trial)?end(?!ed|p))/,
  /^(duration|seconds|time$|length|work$)/,
  /^(lang|locale)/,
  /^(tz|(time)?zone)/,
];

const plain = (name: string): string => name.toLowerCase().replace(/[\W_]/g, '');

/** How many letters must be added, dropped or changed to turn one word into the other. */
function distance(a: string, b: string): number {
  let row = [0, ...b].map((_, at) => at);
  for (const letter of a) {
    let left = Infinity;
    row = row.map(
      (above, at, last) =>
        (left = Math.min(left + 1, above + 1, (last[at - 1] ?? above) + +(letter !== b[at - 1]))),
    );
  }
  return row[b.length] ?? 0;
}

/** The known name that was likely meant: a respelling, else a synonym, else a longer or shorter form. */
export function likelyName(name: string, known: readonly string[]): string | undefined {
  const given = plain(name.slice(0, 40));
  const find = (fits: (word: string) => boolean): string | undefined =>
    known.find((word) => fits(plain(word)));
  const letters = (word: string): string => [...word].sort().join();
  const within = (slips: number): string | undefined =>
    find((word) => distance(given, word) <= Math.min(slips, given.length / 3));
  return (
    within(0) ??
    // Swapped letters are the commonest slip.
    find((word) => letters(word) === letters(given)) ??
    within(1) ??
    find((word) => SYNONYMS.some((words) => words.test(given) && words.test(word))) ??
    within(2) ??
    find((word) => given.length > 3 && (word.includes(given) || given.includes(word)))
  );
}

/** Says once if `name` is unknown, and which was likely meant. */
export function checkName(where: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return;
  const likely = likelyName(name, known);
  warnOnce(
    `${where}: "${name.slice(0, 40)}" is unknown and ignored.${likely ? ` Did you mean "${likely}"?` : ''}`,
  );
}

/** `checkName` for each name in `given`. It never throws. */
export function checkNames(where: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== 'object' || !given) return;
  // The bound keeps a whole wrong object from flooding the console.
  for (const name of Object.keys(given).slice(0, 99)) checkName(where, name, known);
}
