import { fail } from './errors.js';
import { limited } from './limits.js';
import { isBlank } from './options.js';

const TRACKING = /^(utm_|mc_|_g[al]$|(ref|source|from|\w+clid)$)/i;

/** The `URL` class, by its second standard name, since a page's `var URL` replaces the first. */
const urlClass = (): typeof URL => globalThis.webkitURL ?? URL;

export const toUrl = (address: string | URL, base?: string): URL => new (urlClass())(address, base);

export const isUrl = (value: unknown): value is URL => value instanceof urlClass();

/** The parameters that say which page an address is, without those that say how one came to it. */
export const pageParameters = ({ search }: URL | Location): [string, string][] =>
  [...new URLSearchParams(search)].filter(([name]) => !TRACKING.test(name));

/** A relative, `http(s):` or `mailto:` URL. A blank value gives `undefined`. */
export function readUrl(name: string, value: unknown): string | undefined {
  if (isBlank(value)) return;
  // Only the ends are cleaned: a dash or a quote inside a URL is part of the address.
  const url =
    typeof value === 'string' || isUrl(value)
      ? limited(name, String(value)).replace(/^[\s"“”‘’„″\p{Cf}]+|[\s"“”‘’″\p{Cf}]{1,99}$/gu, '')
      : '';
  try {
    // The browser's own parser decides, since it skips tabs and newlines inside a scheme.
    if (url && /^(https?|mailto):/.test(toUrl(url, 'http://a').protocol)) return url;
  } catch {
    // Refused below.
  }
  fail('unsafe-url', name, value, 'is not a relative, http(s): or mailto: URL');
}
