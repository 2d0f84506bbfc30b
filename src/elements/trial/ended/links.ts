import { fail } from '../../../base/errors.js';
import { readJson } from '../../../base/json.js';
import { readList, type Maybe } from '../../../base/options.js';
import { readUrl } from '../../../base/url.js';

/** Links as an array or as JSON. */
export type Links = Maybe<string | readonly { label: string; url: string }[]>;

/** A link under the upgrade button. It has a message's `key`, or the app's own `label`. */
export interface Link {
  url: string;
  key?: 'contact' | 'exportData' | 'signOut';
  label?: string;
}

interface LinkOptions {
  contactUrl: unknown;
  exportUrl: unknown;
  signOutUrl: unknown;
  links: unknown;
}

export function readLinks(options: LinkOptions): Link[] {
  const own = readList(readJson('links', options.links)).map((link) => {
    const { label, url } = Object(link) as Partial<Link>;
    return typeof label === 'string' && label
      ? { label, url: readUrl('links', url) }
      : fail('invalid-option', 'links', link, 'is not a { label, url }');
  });
  return [
    { key: 'contact', url: readUrl('contact-url', options.contactUrl) },
    { key: 'exportData', url: readUrl('export-url', options.exportUrl) },
    ...own,
    { key: 'signOut', url: readUrl('sign-out-url', options.signOutUrl) },
  ].filter((link): link is Link & typeof link => !!link.url) as Link[];
}
