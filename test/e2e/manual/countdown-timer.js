// What the snippets of countdown-timer.md, own-markup.md and cms.md should do.
import { EVERYTHING, lasting, NOW, part } from '../../support/manual.js';

const TIMER = 'countdown-timer';
const TIME = part(TIMER, 'time');
const hosted = (code) => code.trim().replace('https://example.com/tickwell/', '/dist/');
const targetOf = `document.querySelector('${TIMER}').snapshot.target`;

export const notRun = {
  'cms: Google Tag Manager': 'cms-recipes.test.js runs it',
  'cms: Shopify': 'prefix.test.js runs it',
  'cms: Shopify (2)': 'prefix.test.js runs it',
  'cms: Shopify (3)': 'needs Liquid',
};

export default {
  async 'countdown-timer: `<countdown-timer>`'(site, html) {
    const page = await site.open(html);
    await page.shows(TIME, '01day03hours00minutes00seconds');
  },
  async 'countdown-timer: What it counts'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.advance('10s');
    await page.gives(targetOf, Date.UTC(2099, 3, 15, 15));
    await page.shows(part('[stopwatch]', 'time'), '01minute40seconds');
    await page.shows(part('[duration]', 'time'), '25minutes00seconds');
    await page.press(part('[duration]', 'start'));
    await page.advance('10s');
    await page.shows(part('[duration]', 'time'), '24minutes50seconds');
  },
  async 'countdown-timer: Counting up from a date'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.shows(TIME, '07years00months27days');
  },
  async 'countdown-timer: Skipping holidays'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.evaluate(`document.querySelector('${TIMER}').restart('2030-12-31 17:00')`);
    await page.gives(targetOf, Date.UTC(2031, 0, 3, 22));
  },
  async 'countdown-timer: Naming the units'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.shows(TIME, '02Hrs00min00sec');
  },
  async 'countdown-timer: Buttons elsewhere on the page'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.press('[command="--toggle"]');
    await page.advance('10s');
    await page.shows(TIME, '02minutes50seconds');
    await page.press('[command="--reset"]');
    await page.shows(TIME, '03minutes00seconds');
  },
  async 'countdown-timer: Events and commands (2)'(site, module) {
    const page = await site.open(`${EVERYTHING}${lasting('5s')}<button id="more">More</button>`, {
      module,
    });
    await page.advance('5s');
    await page.press('#more');
    await page.advance('10s');
    await page.shows(TIME, '00minutes50seconds');
  },

  async 'own-markup: Your own markup'(site, html) {
    const page = await site.open(html);
    await page.shows(TIMER, 'The weekend starts in 1 day, 03:00:00');
  },
  async 'own-markup: Buttons'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.press('[data-timer=toggle]');
    await page.advance('10s');
    await page.shows('b', '02:50');
    await page.press('[data-timer=reset]');
    await page.shows('b', '03:00');
  },
  async 'own-markup: Styling'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.advance('5m');
    await page.gives(`document.querySelector('.bar').offsetWidth / document.body.offsetWidth`, 0.5);
    await page.advance('4m');
    await page.styled('b', 'color', 'rgb(220, 20, 60)');
    await page.advance('1m');
    await page.shows('b', 'not shown');
    await page.shows('[slot]', 'Your seats were released.');
  },

  async 'cms: Site builders and embeds'(site, html) {
    const page = await site.open(hosted(html));
    await page.shows(TIME, '00days09hours00minutes00seconds');
  },
  async 'cms: The embed page'(site, url) {
    const page = await site.visit(hosted(url));
    await page.gives(`document.querySelector('${TIMER}').variant`, 'flip');
    await page.gives(targetOf, Date.UTC(2099, 10, 29, 8));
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
  async 'countdown-timer: When it shows and starts'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.shows('[show-within]', 'not shown');
    await page.jump('7h'); // From 08:00 to 15:00.
    await page.shows(part('[show-within]', 'time'), '00days02hours00minutes00seconds');
    await page.shows('[show-from]', 'not shown');
    await page.evaluate(`document.querySelector('dialog').showModal()`);
    await page.gives(`document.querySelector('[autostart]').snapshot.status`, 'running');
    await page.advance('10s');
    await page.shows(part('[autostart]', 'time'), '09minutes50seconds');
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
};
