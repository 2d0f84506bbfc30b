import { fail } from '../../../base/errors.js';
import { readJson } from '../../../base/json.js';
import { limited } from '../../../base/limits.js';
import { readList, type Maybe } from '../../../base/options.js';
import { checkNames } from '../../../base/unknown-names.js';
import { readUrl } from '../../../base/url.js';

interface OwnLink {
  label: string;
  url?: string;
  /** Runs in place of following `url`. The overlay steps aside until its promise settles. */
  onClick?(): unknown;
}

/** Links as an array or as JSON. */
export type Links = Maybe<string | readonly OwnLink[]>;

/** A link under the upgrade button. It has a message's `key`, or the app's own `label`. */
export interface Link extends Partial<OwnLink> {
  key?: 'contact' | 'exportData' | 'signOut';
}

interface LinkOptions {
  contactUrl: unknown;
  exportUrl: unknown;
  signOutUrl: unknown;
  links: unknown;
}

export function readLinks(options: LinkOptions): Link[] {
  const own = readList(readJson('links', options.links), undefined, 'links').map((link) => {
    const { label, url, onClick } = Object(link) as Link;
    checkNames('links', link, ['label', 'url', 'onClick']);
    return typeof label === 'string' && limited('links', label)
      ? { label, url: readUrl('links', url), onClick }
      : fail('invalid-option', 'links', link, 'is not a { label, url }');
  });
  const links: Link[] = [
    { key: 'contact', url: readUrl('contact-url', options.contactUrl) },
    { key: 'exportData', url: readUrl('export-url', options.exportUrl) },
    ...own,
    { key: 'signOut', url: readUrl('sign-out-url', options.signOutUrl) },
  ];
  return links.filter(({ url, onClick }) => url ?? onClick);
}
