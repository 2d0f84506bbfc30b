import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import { readList, type Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { readUrl } from '../base/url.js';

/** A way out of the trial-ended overlay. */
export interface Link {
  label: string;
  url?: string;
  /** Runs in place of following `url`. The overlay steps aside until its promise settles. */
  onClick?(): unknown;
}

/** Links as an array or as JSON. */
export type Links = Maybe<string | readonly Link[]>;

export const readLinks = (value: Links): Link[] =>
  readList(readJson('links', value), undefined, 'links').map((link) => {
    const { label, url, onClick } = Object(link) as Partial<Link>;
    checkNames('links', link, ['label', 'url', 'onClick']);
    return typeof label === 'string' && limited('links', label)
      ? { label, url: readUrl('links', url), onClick }
      : fail('invalid-option', 'links', link, 'is not a { label, url }');
  });
