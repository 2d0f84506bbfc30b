import { fail, guard } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import { readList, type Maybe } from '../base/options.js';
import { pageParameters, readUrl, toUrl } from '../base/url.js';

/** A path, where `*` stands for any text; a pattern for the path; or a test of the address. */
export type PathRule = string | RegExp | ((url: URL) => boolean);
/** Rules as an array, or as text separated by commas or spaces. */
export type Paths = Maybe<PathRule | readonly PathRule[]>;

export function readPaths(value: Paths): readonly PathRule[] {
  const given =
    typeof value === 'string' && /^\s*\[/.test(value) ? readJson('allowPaths', value) : value;
  return readList(given as Paths, undefined, 'allowPaths').map((rule) =>
    typeof rule === 'string'
      ? // "billing" is the path from the root, not from wherever the user happens to be.
        (readUrl(
          'allowPaths',
          limited('allowPaths', rule)
            .trim()
            .replace(/^(?![/#?.]|https?:)/i, '/'),
        ) ?? '/')
      : rule instanceof RegExp || typeof rule === 'function'
        ? rule
        : fail('invalid-option', 'allowPaths', rule, 'is not a path, a RegExp or a function'),
  );
}

/** One spelling for those that servers redirect between: case, a last slash, ".html" and "index". */
const plain = (path: string): string =>
  path.toLowerCase().replace(/(\/index)?\.(html?|php|aspx?)$|(?<!\/)\/+$/, '');

/** `path` is `pattern` or lies below it. The root stands only for itself. */
function isWithin(path: string, pattern: string): boolean {
  const wanted = plain(pattern.replace(/(.)\/\*+$/, '$1'));
  if (!wanted) return !plain(path);
  // With a slash after each, the pattern can end only where a segment of the path does.
  const text = `${plain(path)}/`;
  const [first = '', ...pieces] = `${wanted}/`.split('*');
  let from = first.length;
  // The first place for each piece leaves the most room for the rest, so one pass is enough.
  return (
    text.startsWith(first) &&
    pieces.every((piece) => {
      const at = text.indexOf(piece, from);
      from = at + piece.length;
      return at >= 0;
    })
  );
}

const routeOf = ({ hash }: URL): string => hash.replace(/^#!?\/?|\?.*/g, '');
const siteOf = ({ host }: URL): string => host.replace(/^www\./, '');

/** Whether the page at `here` is one that `rule` names. In doubt it is, so that nothing blocks it. */
export function matches(rule: PathRule, here: URL, base: string): boolean {
  if (typeof rule === 'function') return guard(() => !!rule(here)) ?? true;
  if (typeof rule !== 'string') return here.pathname.search(rule) >= 0;

  const to = toUrl(rule, base);
  if (siteOf(to) !== siteOf(here)) return false;
  // Under a hash router, "/billing" is the route "#/billing".
  if (plain(to.pathname) && /^#!?\//.test(here.hash) && isWithin(`/${routeOf(here)}`, to.pathname))
    return true;
  const [name, value] = pageParameters(to)[0] ?? [];
  // "/app?upgrade" is one view of that page, but "/billing?plan=a" has its checkout below it.
  const isView = name && !/upgrad|billing|checkout|pricing|plan|subscri|pay/i.test(to.pathname);
  if (isView ? plain(here.pathname) !== plain(to.pathname) : !isWithin(here.pathname, to.pathname))
    return false;
  // Where the path is the same for the whole app, the hash or the query is what names a page.
  const isShell = !plain(to.pathname) || /^[#?]/.test(rule);
  if (isShell || /^#[!/]/.test(to.hash)) {
    if (routeOf(to)) return isWithin(routeOf(here), routeOf(to));
    return name ? here.searchParams.get(name) === value : !/^[#?]/.test(rule);
  }
  return true;
}
