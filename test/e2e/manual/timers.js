// What the manual's snippets about the timers, their engines and their looks should do.
import assert from 'node:assert/strict';
import { EVERYTHING, inNode, NOW, part } from '../../support/manual.js';

const TIMER = 'countdown-timer';
const GYM = 'interval-timer';
const TIME = part(TIMER, 'time');
const lasting = (duration, more = '') =>
  `<countdown-timer duration="${duration}" ${more}></countdown-timer>`;
const styling = (site, css, markup) => site.open(`<style>${css}</style>${EVERYTHING}${markup}`);
const GERMAN = lasting('1m', 'lang="de-AT" controls autostart="false"');

export const notRun = {
  'README: Tickwell': 'demo.test.js runs it',
  'cms: Google Tag Manager': 'cms-recipes.test.js runs it',
  'server-rendering: Pages that Node does not render (2)': 'server.test.js runs it',
  'README: Tickwell (2)': 'needs a shell and the npm registry',
  'getting-started: Get the files': 'needs a shell and the npm registry',
  'frameworks: Running the examples': 'needs a shell and the npm registry',
  'wordpress: Install': 'needs a shell and the npm registry',
  'wordpress: Test': 'needs WordPress',
  'wordpress: Shortcodes': 'needs WordPress',
  'frameworks: Angular': 'needs Angular',
  'frameworks: Angular (2)': 'needs Angular',
  'cms: Shopify': 'needs Liquid',
};

export default {
  async 'getting-started: Getting started'(site, html) {
    const page = await site.open(html);
    await page.shows(TIME, '15minutes00seconds');
  },
  async 'getting-started: With a bundler'(site, module) {
    const page = await site.open('', { module });
    await page.shows(TIME, /10seconds$/);
    await page.advance('10s');
    await page.logged(['Time is up']);
  },
  async 'getting-started: In React or Next.js'(_, code) {
    const [html] = inNode(`${code}
      import { renderToStaticMarkup } from 'react-dom/server';
      console.log(renderToStaticMarkup(<Page />).replaceAll('\\n', ''));`);
    assert.match(html, /^<countdown-timer duration="15m">.*"15 minutes left"/);
  },
  async 'getting-started: If the tag name is taken'(site, module) {
    const page = await site.open(
      `<script>customElements.define('countdown-timer', class extends HTMLElement {})</script>
      <sale-countdown duration="5m"></sale-countdown>`,
      { module },
    );
    await page.shows(part('sale-countdown', 'time'), '05minutes00seconds');
  },

  async 'countdown-timer: What it counts'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.advance('10s');
    await page.shows(TIME, '1110days02hours59minutes50seconds');
    await page.shows(part('[stopwatch]', 'time'), '01minute40seconds');
    await page.shows(part('[duration]', 'time'), '25minutes00seconds');
    await page.press(part('[duration]', 'start'));
    await page.advance('10s');
    await page.shows(part('[duration]', 'time'), '24minutes50seconds');
  },
  async 'countdown-timer: At the end'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.advance('9s');
    await page.shows('p', 'not shown');
    await page.advance('1s');
    await page.shows('p', 'Sold out');
  },
  async 'countdown-timer: Repeating deadlines'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.shows(TIME, '9:00:00');
    await page.jump('34h'); // From Thursday at 08:00 to Friday at 18:00.
    await page.shows(TIME, '2d 23:00:00');
  },
  async 'countdown-timer: Remembering'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.shows(TIME, '15minutes00seconds');
    for (const [away, text] of [
      ['5m', '10minutes00seconds'],
      ['7d', '00minutes00seconds'],
      ['8d', '15minutes00seconds'],
    ]) {
      await page.evaluateOnNewDocument(`clock.set('${NOW}'); clock.sleep('${away}')`);
      await page.reload();
      await page.shows(TIME, text);
    }
  },
  async 'countdown-timer: Events and commands'(site, module) {
    const page = await site.open(EVERYTHING + lasting('1m'), { module });
    await page.shows(TIME, '01minute30seconds');
    await page.advance('90s');
    await page.logged(['warning', 'critical', 'expired']);
  },

  async 'interval-timer: Interval timer'(site, html) {
    const page = await site.open(html);
    await page.shows(part(GYM, 'time'), '00:10');
    await page.shows(part(GYM, 'stats'), /09:50/);
    await page.shows(part(GYM, 'settings'), /Rounds/);
    await page.press(part('[preset]', 'start'));
    await page.advance('1m');
    await page.gives('document.title', /^24:00.*Focus.*Test$/);
  },
  async 'interval-timer: Your own phases'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.press(part(GYM, 'start'));
    await page.styled(`${part(GYM, 'ring')} :last-child`, 'stroke', 'rgb(124, 58, 237)');
    for (const [label, length] of [
      ['Squats', '45s'],
      ['Plank', '1m'],
      ['Breathe', '6m 45s'], // The rest of four rounds, less the last one's rest.
      ['Finished', 0],
    ]) {
      await page.shows(part(GYM, 'phase'), label);
      await page.advance(length);
    }
  },
  async 'interval-timer: The face'(site, css) {
    const page = await styling(site, css, '<interval-timer preset="hiit"></interval-timer>');
    await page.gives(`document.querySelector('${GYM}').offsetWidth - document.body.offsetWidth`, 0);
    await page.press(part(GYM, 'start'));
    await page.styled(`${part(GYM, 'ring')} :last-child`, 'stroke', 'rgb(220, 20, 60)');
    await page.styled(part(GYM, 'phase'), 'fontStyle', 'normal');
    await page.advance('40s');
    await page.styled(part(GYM, 'phase'), 'fontStyle', 'italic');
  },
  'interval-timer: Without the element'(_, code) {
    const lines = inNode(`${code} clock.advance('110s');`);
    assert.deepEqual([lines[0], lines[20]], ['Work 00:20 1', 'Rest 00:10 1']);
    assert.deepEqual(lines.slice(-3).sort(), ['Done', 'Work 00:00 4', 'Work 00:01 4']);
  },

  'engines: Engines'(_, code) {
    const lines = inNode(`${code} clock.advance('5m');`);
    assert.deepEqual(lines.slice(0, 2), ['05:00', '04:59']);
    assert.deepEqual(lines.slice(-3).sort(), ['00:00', '00:01', 'Done']);
  },
  'engines: Timeouts and intervals'(_, code) {
    const lines = inNode(`${code} clock.advance('9m 59s'); console.log('|'); clock.advance('8m');`);
    assert.equal(lines.join(''), `${'poll'.repeat(19)}|${'poll'.repeat(4)}`);
  },
  async 'engines: The clock'(site, code) {
    site.route('/health', 'OK', { date: 'Thu, 01 Apr 2027 13:00:00 GMT' });
    const page = await site.open(
      `${EVERYTHING}<countdown-timer target="2027-04-01T15:00Z" variant="text"></countdown-timer>`,
      { module: `${code} window.result = [ok, Math.floor(offset / 1000), error ?? 'no error'];` },
    );
    await page.gives('result', [true, 3600, 'no error']);
    await page.shows(TIME, '2:00:00');
  },
  'engines: Testing'(_, code) {
    assert.deepEqual(inNode(`${code} console.log(timer.snapshot.status);`), ['finished']);
  },

  async 'theming: Theming'(site, css) {
    const page = await styling(site, css, lasting('1m', 'controls autostart="false"'));
    await page.styled(part(TIMER, 'start'), 'backgroundColor', 'rgb(15, 118, 110)');
  },
  async 'theming: Colours, size and shape'(site, css) {
    const page = await styling(site, css, lasting('100s'));
    await page.styled(part(TIMER, 'base'), 'fontSize', '24px');
    await page.styled(part(TIMER, 'unit'), 'borderRadius', '0px');
    await page.styled(part(TIMER, 'unit'), 'backgroundColor', 'rgb(30, 27, 75)');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(242, 243, 246)');
    await page.advance('80s');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(248, 187, 87)');
    await page.advance('15s');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(255, 148, 148)');
  },
  async 'theming: Extending an element'(site, module) {
    const page = await site.open('<offer-timer duration="100s"></offer-timer>', { module });
    await page.shows('offer-timer >>> p', '0% gone');
    await page.advance('25s');
    await page.shows('offer-timer >>> p', '25% gone');
    await page.styled('offer-timer >>> p', 'textAlign', 'center');
  },
  async 'theming: Parts and states'(site, css) {
    const page = await styling(site, css, lasting('100s'));
    await page.styled(part(TIMER, 'label'), 'textTransform', 'uppercase');
    await page.styled(part(TIMER, 'seconds'), 'outlineStyle', 'none');
    await page.advance('95s');
    await page.styled(part(TIMER, 'seconds'), 'outlineStyle', 'dashed');
  },

  async 'languages: Loading a pack'(site, module) {
    const page = await site.open(EVERYTHING + GERMAN, { module });
    await page.shows(part(TIMER, 'reset'), 'Zurücksetzen');
  },
  async 'languages: Loading a pack (2)'(site, html) {
    const page = await site.open(html + EVERYTHING + GERMAN);
    await page.shows(part(TIMER, 'reset'), 'Zurücksetzen');
  },
  async 'languages: Adding a language'(site, module) {
    const page = await site.open(
      `${EVERYTHING}<main lang="sv">${lasting('1m', 'controls autostart="false"')}
      <trial-banner trial-end-date="2027-04-15"></trial-banner></main>`,
      { module },
    );
    await page.shows(part(TIMER, 'start'), 'Starta');
    await page.shows(part('trial-banner', 'message'), '14 dygn kvar av provperioden');
  },

  async 'limits: Content Security Policy'(site, code) {
    const started = [];
    for (const line of code.trim().split('\n')) {
      // A worker starts only for an event that is due soon, on the real clock, in a hidden tab.
      const page = await site.open(EVERYTHING);
      started.push(
        await page.evaluate(`{
          restoreClock();
          Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
          const urls = [];
          Worker = class extends Worker { constructor(url) { super(url); urls.push(url); } };
          ${line}
          new Promise((done) => Tickwell.createTimeout(() => done(urls), 300));
        }`),
      );
    }
    assert.deepEqual(started, [['/tickwell-worker.js'], []]);
  },

  async 'cms: The embed page'(site, url) {
    const page = await site.visit(url.trim().replace('https://example.com/tickwell/', '/dist/'));
    await page.gives(`document.querySelector('${TIMER}').variant`, 'flip');
    await page.gives(
      `document.querySelector('${TIMER}').snapshot.target`,
      Date.UTC(2030, 10, 29, 8),
    );
  },

  async 'server-rendering: Server rendering'(site, code) {
    // It listens on a free port, answers one request and ends.
    const html = inNode(`Date.now = () => clock.now();
      ${code.replace('createServer((', 'const server = createServer((').replace('3000', "0, '127.0.0.1'")}
      server.on('listening', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
        server.close().closeAllConnections();
      });`).join('\n');
    assert.match(html, /<style>.*"14 days left"/s);
    const page = await site.open(html);
    await page.advance('1d');
    await page.gives(`document.querySelector('${TIMER}').snapshot.parts.days`, 13);
  },
  async 'server-rendering: Pages that Node does not render'(site, html) {
    const page = await site.open(html);
    await page.gives('document.body.innerText', 'Your seats are held for 15 minutes');
    await page.addScriptTag({ url: '/countdown-timer.min.js' });
    await page.shows(TIME, '15minutes00seconds');
    await page.gives('document.body.innerText', '');
  },
};
