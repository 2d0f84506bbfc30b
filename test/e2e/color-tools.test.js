// Tools that read the page's colours: Dark Reader, which rewrites them, and html2canvas, which draws them.
/* global DarkReader, html2canvas, Contrast */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';
import { globalsScript } from '../support/bundle.js';

const site = useSite();
const URGENCIES = ['', 'warning="2h"', 'warning="3h" critical="2h"'];
const elementsOf = (tags) => tags.map((tag) => `<${tag}></${tag.split(' ')[0]}>`).join('');

const COUNTDOWNS = elementsOf([
  ...['blocks', 'flip', 'ring', 'digital', 'text'].flatMap((variant) =>
    URGENCIES.map((urgency) => `countdown-timer variant="${variant}" duration="1h" ${urgency}`),
  ),
  'countdown-timer duration="1h" controls autostart="false"',
  'countdown-bar position="inline" duration="1h"',
]);
const INTERVALS = elementsOf([
  ...['ring', 'digital', 'text'].flatMap((variant) =>
    ['work', 'rest', 'prepare', 'cooldown'].map(
      (kind) =>
        `interval-timer variant="${variant}" phases='[{"kind":"${kind}","duration":"1h"},{"duration":"1s"}]' autostart sound="false"`,
    ),
  ),
  'interval-timer preset="pomodoro" persist="a" stats history',
]);
const TRIAL = elementsOf([
  ...['04-15', '04-04', '04-02'].map(
    (day) => `trial-banner position="inline" upgrade-url="/up" trial-end-date="2027-${day}"`,
  ),
  'trial-widget upgrade-url="/up" trial-end-date="2027-04-15"',
  'trial-prompt open upgrade-url="/up" trial-end-date="2027-04-15"',
]);

let script;
async function open(elements, css = '') {
  script ??= await globalsScript({
    Contrast: './test/support/contrast.js',
    Testing: 'tickwell/testing',
    Tickwell: 'tickwell',
    Bar: 'tickwell/countdown-bar',
  });
  site.route('/app.js', script);
  return site.open(`<style>body{${css}}</style><script src="/app.js"></script>
    <script>Testing.createFakeClock('2027-04-01T12:00Z').install()</script>
    <main>${elements}</main>
    <script src="/node_modules/darkreader/darkreader.js"></script>
    <script src="/node_modules/html2canvas/dist/html2canvas.js"></script>`);
}

describe('under Dark Reader', () => {
  /** Runs in the page. It gives each text that misses WCAG AA. */
  const unreadable = () =>
    [...document.querySelector('main').children].flatMap((element) => {
      const texts = Contrast.contrasts(element);
      const bad = texts.length ? texts.filter(({ ratio }) => ratio < 4.5) : [{ text: 'no text' }];
      return bad.map(({ text, ratio }) => `${element.outerHTML} "${text}" ${ratio}`);
    });

  for (const css of ['', '--tickwell-accent:#fde047']) {
    it(`every text is readable with ${css || 'no colour set'}`, async () => {
      const page = await open(COUNTDOWNS + INTERVALS + TRIAL, css);
      await page.evaluate(() => DarkReader.enable({}));
      // It works through the shadow roots over several frames, and the elements then turn dark.
      const isSettled = `document.querySelector('trial-prompt').shadowRoot.querySelector('.dark') && !(${unreadable})().length`;
      await page.waitForFunction(isSettled, { polling: 500, timeout: 20_000 }).catch(() => {});
      assert.ok(await page.evaluate(() => Contrast.isOnDark(document.body)));
      assert.deepEqual(await page.evaluate(unreadable), []);
    });
  }
});

describe('with no colour set by the site', () => {
  for (const [theme, css] of [
    ['light', ''],
    ['dark', 'background:#111;color:#eee'],
  ]) {
    it(`every element has only plain colours on a ${theme} page`, async () => {
      const page = await open(COUNTDOWNS + INTERVALS + TRIAL, css);
      const spaces = await page.$$eval('main > *', (elements) =>
        elements
          .flatMap((element) => [...element.shadowRoot.querySelectorAll('*')])
          .flatMap((node) => [null, '::before', '::after'].map((to) => getComputedStyle(node, to)))
          .flatMap((style) => [style.color, style.backgroundColor, style.borderTopColor])
          .map((color) => color.replace(/a?\(.*/, '')),
      );
      assert.deepEqual(new Set(spaces), new Set(['rgb']));
    });
  }
});

describe('html2canvas', () => {
  for (const [css, wash] of [
    ['', [237, 239, 251]],
    ['--tickwell-accent:#0f766e', [233, 243, 242]],
  ]) {
    it(`draws a page with ${css || 'no colour set'}`, async () => {
      const elements = elementsOf([
        'trial-banner position="inline" upgrade-url="/up" trial-end-date="2027-04-15"',
        'countdown-timer variant="flip" duration="9s" controls',
        'countdown-timer variant="text" duration="1h" warning="2h"',
        'interval-timer variant="text" work="1h" autostart sound="false"',
      ]);
      const page = await open(elements, css);
      const inBanner = await page.evaluate(async () => {
        const canvas = await html2canvas(document.body, { logging: false, scale: 1 });
        return [...canvas.getContext('2d').getImageData(300, 13, 1, 1).data].slice(0, 3);
      });
      assert.deepEqual(inBanner, wash);
    });
  }
});
