import { tidy } from '../base/options.js';

/**
 * The query's parameters, by their kebab-case names in lower case. An address that has been through
 * an editor may have `&amp;` for `&`, and `timeZone` or `set_rest` for a name.
 */
export function readQuery(search: string, known: readonly string[]): Map<string, string> {
  const squash = (name: string): string => name.replace(/[-_]/g, '');
  const query = new Map<string, string>();
  for (const [typed, value] of new URLSearchParams(search.replace(/&(amp;|#0*38;)+/gi, '&'))) {
    const lower = tidy(typed).toLowerCase();
    const name = known.find((each) => squash(each) === squash(lower)) ?? lower;
    query.set(name, restorePlus(name, value));
  }
  return query;
}

/** A query reads `+` as a space, so a typed `17:30+02:00` or `UTC+2` arrives without its sign. */
function restorePlus(name: string, value: string): string {
  if (name === 'timezone') return value.replace(/^(utc|gmt|) (?=\d)/i, '$1+');
  return ['target', 'from', 'since', 'show-from'].includes(name)
    ? value.replace(/(\d:\d\d(?:\.\d+)?) (?=\d\d:\d\d$|[01]\d\d\d$)/, '$1+')
    : value;
}
