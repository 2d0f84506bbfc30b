import { iframeCode, linkCode, scriptCode } from './html-code.js';
import { reactCode, shortcode } from './other-code.js';

const NO_FRAMED_TRIAL =
  'A trial banner links to your upgrade page, and the embed page takes no addresses. Use Script or React.';

const framed =
  (hint) =>
  ({ attributes }) =>
    [
      hint,
      attributes['expire-action'] === 'redirect' &&
        'An embedded timer cannot go to another page, so this one stays at the end.',
      attributes.theme === 'auto' &&
        'A frame cannot see your page’s colours, so this one follows the visitor’s device.',
    ]
      .filter(Boolean)
      .join(' ');

/** `hosted` code points at the files in dist. `noTrial` says why there is no trial banner in it. */
export const FORMATS = {
  script: {
    label: 'Script',
    write: scriptCode,
    hosted: true,
    hint: ({ type }) =>
      type === 'trial'
        ? 'Paste this into every page of your app, with each account’s own end date.'
        : 'Paste this into an HTML or custom code block.',
  },
  iframe: {
    label: 'Iframe',
    write: iframeCode,
    hosted: true,
    hint: framed('For a site that allows no scripts.'),
    noTrial: NO_FRAMED_TRIAL,
  },
  link: {
    label: 'Link',
    write: linkCode,
    hosted: true,
    hint: framed('For an embed block that asks for an address, as in Notion, Wix or Google Sites.'),
    noTrial: NO_FRAMED_TRIAL,
  },
  shortcode: {
    label: 'WordPress',
    write: shortcode,
    hint: () => 'Install the Tickwell plugin, then paste this into a Shortcode block.',
    noTrial:
      'The plugin has no trial banner, since each account has its own end date. Use Script or React.',
  },
  react: {
    label: 'React',
    write: reactCode,
    hint: () => 'For React 18 or 19, with the tickwell package installed.',
  },
};
