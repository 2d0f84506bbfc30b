// App layouts in plain CSS, for the banner's tests. Each must dock, unless it says `floats`.

const links = (name, count) =>
  [...Array(count).keys()].map((at) => `<a href="#">${name} ${at}</a>`).join('');
const ROW = '<p><button>Row</button></p>';
const HEADER = `<header>${links('Nav', 3)}</header>`;
const SIDEBAR = `<aside>${links('Side', 3)}<button>Sign out</button></aside>`;
const MAIN = `<main>${ROW.repeat(16)}</main>`;
const FOOTER = '<footer><input aria-label="Message"><button>Send</button></footer>';
const CHAT = `<div id="app">${HEADER}${MAIN}${FOOTER}</div>`;
const COLUMN = '#app { display: flex; flex-direction: column } main { flex: 1; overflow: auto }';
const SHORT = `<div id="app">${HEADER}<main>Nothing yet</main>${FOOTER}</div>`;
const SHADOWING_FIELDS = `style matches closest animate firstElementChild nextElementSibling
  querySelector scrollTop scrollTo computedStyleMap assignedElements getAttribute`
  .split(/\s+/)
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');

const BASE = `* { box-sizing: border-box } body { margin: 0; font: 14px sans-serif }
  header, footer { display: flex; flex: none; gap: 12px; align-items: center; justify-content: space-between;
    height: 56px; padding: 0 12px; background: #dde }
  aside { display: flex; flex-direction: column; gap: 12px; width: 110px; padding: 12px; background: #edd }
  aside button { margin-top: auto }
  p { display: flex; align-items: end; height: 90px; margin: 0; padding: 4px 12px }`;

export const LAYOUTS = {
  'a fixed header and sidebar': {
    css: `header { position: fixed; inset: 0 0 auto; z-index: 100 }
      aside { position: fixed; top: 56px; height: calc(100vh - 56px) } main { margin: 56px 0 0 110px }`,
    body: HEADER + SIDEBAR + MAIN,
  },
  'a fixed header with no top': {
    css: 'header { position: fixed; width: 100%; z-index: 100 } main { padding-top: 56px }',
    body: HEADER + MAIN,
  },
  'a sticky header and sidebar': {
    css: `body { display: flex } #app { flex: 1 } header, aside { position: sticky; top: 0 } aside { height: 100vh }`,
    body: `${SIDEBAR}<div id="app">${HEADER}${MAIN}</div>`,
  },
  'a chat of 100vh': { css: `${COLUMN} #app { height: 100vh }`, body: CHAT },
  'a chat of 100vh, in an inline wrapper': {
    css: `${COLUMN} #app { height: 100vh }`,
    body: `<app-root>${CHAT}</app-root>`,
  },
  'a chat of 100%, in a page that cannot scroll': {
    css: `${COLUMN} html, body, #app { height: 100%; overflow: hidden }`,
    body: CHAT,
  },
  'a pane of calc(100vh - …) between two bars': {
    css: 'main { height: calc(100vh - 112px); overflow: auto }',
    body: CHAT,
  },
  'a pane that stops short of the fold': {
    css: 'body { overflow: hidden } main { height: calc(100vh - 130px); overflow: auto }',
    body: CHAT,
  },
  'a pane of calc(100vh - …), deep in wrappers of 100vh and of no height': {
    css: '.full { height: 100vh } main { height: calc(100vh - 112px); overflow: auto }',
    body: `${'<div class="full">'.repeat(12)}${HEADER}${'<div>'.repeat(12)}${MAIN}${'</div>'.repeat(12)}${FOOTER}`,
  },
  'a positioned root element with padding': {
    css: `${COLUMN} html { position: relative; height: 100%; padding: 4px } #app { position: absolute; inset: 0 }`,
    body: CHAT,
  },
  'a form whose fields hide its properties, beside globals of the same kind': {
    css: `${COLUMN} #app { position: fixed; top: 0; width: 100%; height: 100vh }`,
    body: `<form id="app">${HEADER}${MAIN}${FOOTER}${SHADOWING_FIELDS}</form>
      <script>var scrollY = 900, innerHeight = 0, innerWidth = 0, performance = null</script>`,
  },
  'a short page of min-height: 100vh': { css: `${COLUMN} #app { min-height: 100vh }`, body: SHORT },
  'a fixed shell at inset: 0': {
    css: `${COLUMN} #app { position: fixed; inset: 0; z-index: 10; background: #fff }`,
    body: CHAT,
  },
  'a body that is fixed and transformed': {
    css: `${COLUMN} html, body { height: 100% } #app { position: absolute; inset: 0 }
      body { position: fixed; width: 100%; overflow: hidden; transform: translateZ(0) }`,
    body: CHAT,
  },
  'absolute panes': {
    css: `header, aside, main { position: absolute } header { inset: 0 0 auto } aside { inset: 56px auto 0 0 }
      main { inset: 56px 0 0 110px; overflow: auto }`,
    body: HEADER + SIDEBAR + MAIN,
  },
  'a tab bar, and a button above it': {
    css: `footer { position: fixed; inset: auto 0 0 } main { padding-bottom: 56px }
      #add { position: fixed; right: 16px; bottom: 72px }`,
    body: `${MAIN}<button id="add" style="transform: translateY(-4px)">Add</button>${FOOTER}`,
  },
  'a pane in a shadow root': {
    css: '',
    body: `<div id="host">${ROW.repeat(16)}</div><script>document.getElementById('host').attachShadow({ mode: 'open' })
      .innerHTML = \`<style>${BASE} ${COLUMN} #app { height: 100dvh }</style>
      <div id="app">${HEADER}<main><slot></slot></main>${FOOTER}</div>\`</script>`,
  },
  'content with a z-index, and stretched links': {
    css: `p { position: relative } p:nth-child(odd) { z-index: 20 }
      button::after { content: ''; position: absolute; inset: 0; z-index: 1 }`,
    body: MAIN,
  },
  'content that overflows a body of 100%': { css: 'html, body { height: 100% }', body: CHAT },
  'an important height and top': {
    css: `${COLUMN} #app { height: 100vh !important; margin-left: 110px }
      aside { position: fixed !important; top: 0 !important; bottom: 0 !important }`,
    body: SIDEBAR + CHAT,
  },
  'an important margin': {
    css: `* { margin: 0 !important } aside { position: fixed; top: 0; bottom: 0 } main { padding-left: 110px }`,
    body: SIDEBAR + MAIN,
  },
  'an important min-height': {
    css: `${COLUMN} #app { min-height: 100vh !important }`,
    body: SHORT,
  },
  'an app that uses the banner’s height': {
    css: `${COLUMN} #app { height: calc(100vh - var(--tickwell-banner-height, 0px)); margin-left: 110px }
      aside { position: fixed; top: 0; bottom: 0 }`,
    body: SIDEBAR + CHAT,
  },
  'a shell that nothing can move': {
    css: `${COLUMN} #app { position: fixed; inset: 0 !important; margin: 0 !important; z-index: 50;
      min-height: 100vh !important; border: 0 !important; background: #fff }`,
    body: CHAT,
    floats: true,
  },
  'a page that only just fits': {
    css: 'p { height: calc((100vh - 122px) / 4) }',
    body: HEADER + ROW.repeat(4) + FOOTER,
    floats: true,
  },
};

export const WIDTHS = [390, 800, 1280];
export const HEIGHT = 700;

/** Skips the banner's short rests between looks at the page, so that no test waits for them. */
const HURRY = `{ const wait = setTimeout; setTimeout = (run, ms) => wait(run, ms < 400 ? 0 : ms) }`;

export const pageFor = ({ css, body }) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><style>${BASE} ${css}</style>
  <script>${HURRY}</script><script src="/dist/trial.min.js"></script><body>${body}</body></html>`;
