import { angularCode } from './angular-code.js';
import { iframeCode, linkCode, scriptCode } from './html-code.js';
import { reactCode } from './react-code.js';
import { shortcode } from './shortcode.js';
import { vueCode } from './vue-code.js';

const OTHER_WAYS = 'Use Script or React. Vue and Angular work too.';

const notInFrame = ({ type, design }) =>
  (type === 'trial' &&
    `A trial banner links to your upgrade page, and the embed page takes no addresses. ${OTHER_WAYS}`) ||
  (type === 'bar' && `A bar sticks to your page, which a frame cannot do. ${OTHER_WAYS}`) ||
  (design && `A design is markup, which an address cannot hold. ${OTHER_WAYS}`);

const notInWordPress = ({ type, design }) =>
  (type === 'trial' &&
    `The plugin has no trial banner, since each account has its own end date. ${OTHER_WAYS}`) ||
  (design && 'A design has its own CSS. Paste the Script code into a Custom HTML block.');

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

/** `hosted` code points at the files in dist. `lacks` says why a timer has no code of this kind. */
export const FORMATS = {
  script: {
    label: 'Script',
    write: scriptCode,
    hosted: true,
    hint: ({ type }) =>
      ({
        trial: 'Paste this into every page of your app, with each account’s own end date.',
        bar: 'Paste this just after <body> in your theme’s layout, so that it is on every page.',
      })[type] ?? 'Paste this into an HTML or custom code block.',
  },
  iframe: {
    label: 'Iframe',
    write: iframeCode,
    hosted: true,
    hint: framed('For a site that allows no scripts.'),
    lacks: notInFrame,
  },
  link: {
    label: 'Link',
    write: linkCode,
    hosted: true,
    hint: framed('For an embed block that asks for an address, as in Notion, Wix or Google Sites.'),
    lacks: notInFrame,
  },
  shortcode: {
    label: 'WordPress',
    write: shortcode,
    hint: ({ type }) =>
      `Install the Tickwell plugin, then paste this into a Shortcode block.${type === 'bar' ? ' For the whole site, use Settings → Countdown Bar.' : ''}`,
    lacks: notInWordPress,
  },
  react: {
    label: 'React',
    write: reactCode,
    hint: () => 'For React 18 or 19, with the tickwell package installed.',
  },
  vue: {
    label: 'Vue',
    write: vueCode,
    hint: () => 'For Vue 3.5 or Nuxt, with the tickwell package installed.',
  },
  angular: {
    label: 'Angular',
    write: angularCode,
    hint: () => 'For Angular 20 or later, with the tickwell package installed.',
  },
};
