// Prototype.js, MooTools and Datejs replace parts of `Array`, `Object` and `Date`, and a page's own
// variables replace globals. Such a page must show exactly what a plain one shows.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';

const script = (path) => `<script src="${path}"></script>`;
const OWN_NAMES = `navigation performance origin innerWidth innerHeight scrollX scrollY parent self
  screen event length frames focus open close URL CSS Event Text Option Notification`.split(/\s+/);
const LIBRARIES = {
  'Prototype.js': script('/node_modules/prototype-js-core/prototype.js'),
  MooTools: script('/node_modules/mootools/lib/mootools-core-1.5.2-server.js'),
  Datejs: script('/node_modules/datejs/lib/date-en-US.js'),
  'its own variables': `<script>var ${OWN_NAMES.map((name) => `${name} = 'mine'`)};</script>`,
};
const TICKWELL = script('/dist/tickwell.min.js') + script('/dist/locales/de.min.js');

const ELEMENTS = `
  <countdown-timer target="17:00" repeat="mon-fri" timezone="Europe/Berlin"></countdown-timer>
  <countdown-timer lang="de" variant="flip" target="15. März 2031, 18:00 MEZ" timezone="Europe/Berlin"
    units="years months days"></countdown-timer>
  <countdown-timer lang="de" variant="text" duration="1 Stunde 30" format="words" autostart></countdown-timer>
  <countdown-timer variant="ring" duration="90s" milestones="1m, 50%" persist="egg" controls autostart></countdown-timer>
  <countdown-timer variant="custom" duration="5m" autostart><b data-timer="text"></b></countdown-timer>
  <interval-timer phases='[{"label":"Run","duration":"5s"},{"kind":"rest","duration":"1m"}]' rounds="3"
    messages='{"skip":"Next"}' persist="run" autostart></interval-timer>
  <interval-timer preset="pomodoro" settings stats history persist="desk"></interval-timer>
  <trial-banner trial-end-date="2030-04-20T12:00Z"></trial-banner>
  <trial-widget trial-end-date="2030-04-20T12:00Z" trial-start-date="2030-04-06"></trial-widget>
  <trial-prompt trial-end-date="2030-04-20T12:00Z" feature="export" features='{"export":"Export"}' open></trial-prompt>
  <trial-ended trial-end-date="2030-04-01" links='[{"label":"Help","url":"/help"}]'></trial-ended>`;

const init = (options) =>
  `<script>window.trial = Tickwell.init({ upgradeUrl: '/billing', ${options} })</script>`;
const PAGES = {
  'every element': [ELEMENTS, /Run.*Upgrade to use Export.*Your trial has ended/s],
  'init() during a trial': [
    init(`trialEndDate: new Date(Date.UTC(2030, 3, 17)), widget: true, welcome: true, userId: 7,
      variants: { a: { upgrade: 'Buy' } }, prompt: { features: { export: 'Export' } }`),
    /2 days.*Buy/s,
  ],
  'init() after a trial': [
    init(
      `endpoint: '/trial.json', allowPaths: ['/account/*', /help/], ended: { contactUrl: '/contact' }`,
    ),
    /Your trial has ended/,
  ],
};

/** Stops the page's clock before any script loads. Datejs builds its `Date.now` on `new Date`. */
function stopClock() {
  const start = Date.UTC(2030, 3, 15, 12);
  window.elapsed = 0;
  window.Date = new Proxy(Date, {
    construct: (Real, values) => new Real(...(values.length ? values : [start + window.elapsed])),
  });
  Date.now = () => start + window.elapsed;
}

/** The words of every element, ten seconds on. */
async function wordsShown() {
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  window.elapsed = 10_000;
  document.dispatchEvent(new CustomEvent('visibilitychange'));
  await frame();
  await frame();
  const wordsIn = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
    if (/^(script|style)$/.test(node.localName)) return '';
    const children = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
    return children.map(wordsIn).filter(Boolean).join(' ');
  };
  return wordsIn(document.body);
}

describe('on a page with an old library', () => {
  const site = useSite();

  async function show(body, head, awaited) {
    site.route('/trial.json', '{"trialEndDate":"2030-04-01","paid":false,"plan":"trial"}', {
      'content-type': 'application/json',
      date: 'Mon, 15 Apr 2030 12:00:00 GMT',
    });
    const page = await site.open(body, {
      head,
      prepare: async (tab) => {
        await tab.setViewport({ width: 1000, height: 4000 });
        await tab.evaluateOnNewDocument(stopClock);
        await tab.evaluateOnNewDocument(`localStorage.clear(); window.wordsShown = ${wordsShown}`);
      },
    });
    // Puppeteer's own way to wait does not work beside these libraries.
    let words = '';
    for (let tries = 0; tries < 100 && !awaited.test(words); tries++) {
      words = await page.evaluate('wordsShown()');
    }
    words = await page.evaluate('wordsShown()');
    await page.close();
    return { words, problems: page.problems.filter((problem) => !/404/.test(problem)) };
  }

  for (const [name, [body, awaited]] of Object.entries(PAGES)) {
    let plain;
    for (const [library, head] of Object.entries(LIBRARIES)) {
      it(`${name} shows the same under ${library}`, async () => {
        plain ??= await show(body, TICKWELL, awaited);
        const { words, problems } = await show(body, head + TICKWELL, awaited);
        assert.deepEqual(problems, []);
        assert.match(words, awaited);
        assert.equal(words, plain.words);
      });
    }
  }
});
