// `data-prefix` on a script file's tag, beside a theme that has a <countdown-timer> of its own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { partText, useSite } from '../support/browser.js';
import { seeItTick } from '../support/cms.js';
import { inHours } from '../support/trial-page.js';

const site = useSite();
const script = (file, attributes = 'data-prefix="tickwell"') =>
  `<script src="/dist/${file}.min.js" ${attributes}></script>`;
const TAGS = {
  'countdown-timer': ['countdown-timer'],
  'countdown-bar': ['countdown-bar'],
  'interval-timer': ['interval-timer'],
  trial: ['trial-banner', 'trial-widget', 'trial-prompt', 'trial-ended'],
};
const ALL_TAGS = Object.values(TAGS).flat();
const definedWith = (page, prefix) =>
  page.evaluate(
    (tags, prefix) => tags.filter((tag) => customElements.get(prefix + tag)),
    ALL_TAGS,
    prefix,
  );

describe('the Shopify recipe', () => {
  const [timer, bar] = readFileSync('docs/cms.md', 'utf8').match(/(?<=```liquid)[^`]*/g);
  // Without `async` the scripts run in the order of the page.
  const recipe = (bar + timer)
    .replace(/{{ '(.*?)' \| asset_url }}/g, '/dist/$1')
    .replaceAll(' async', '');
  /** Like a real theme's, this script registers its tag with no check, and sets up the cart after. */
  const THEME = `<countdown-timer></countdown-timer><script>
    customElements.define('countdown-timer', class extends HTMLElement {
      connectedCallback() { this.textContent = 'The theme’s own'; }
    });
    window.cart = 'ready';</script>`;

  for (const [order, markup] of [
    ['before', recipe + THEME],
    ['after', THEME + recipe],
  ]) {
    it(`works ${order} a theme's own <countdown-timer>, and so does the theme`, async () => {
      const page = await site.open(markup);
      await seeItTick(page, 'tickwell-countdown-timer');
      await seeItTick(page, 'tickwell-countdown-bar');
      const theme = await page.$eval('countdown-timer', (own) => [own.textContent, window.cart]);
      assert.deepEqual([...theme, page.problems], ['The theme’s own', 'ready', []]);
    });
  }

  it('is what the console suggests when the tag is taken', async () => {
    const page = await site.open(THEME + script('countdown-timer', ''));
    assert.match(page.problems.join(), /data-prefix="tickwell".*<tickwell-countdown-timer>/);
  });
});

describe('data-prefix', () => {
  for (const [file, tags] of [...Object.entries(TAGS), ['tickwell', ALL_TAGS]]) {
    it(`renames every tag of ${file}.min.js`, async () => {
      const page = await site.open(script(file));
      const found = [await definedWith(page, 'tickwell-'), await definedWith(page, '')];
      assert.deepEqual([...found, page.problems], [tags, [], []]);
    });
  }

  for (const [attributes, prefix, problem = /^$/] of [
    ['type="module" data-prefix="shop"', 'shop-'],
    ['async data-prefix=“My-Shop-”', 'my-shop-'],
    ['data-prefix=""', ''],
    ['data-prefix="7 up"', 'tickwell-', /data-prefix: "7 up" is not a word.*"tickwell" is used/],
  ]) {
    it(`gives <${prefix}countdown-timer> with ${attributes}`, async () => {
      const page = await site.open(script('countdown-timer', attributes));
      assert.deepEqual(await definedWith(page, prefix), ['countdown-timer']);
      assert.match(page.problems.join(), problem);
    });
  }

  it('is followed by the elements that a trial mounts', async () => {
    const trial = `data-prefix="shop" data-upgrade-url="/up" data-trial-end-date="${inHours(240)}"`;
    const page = await site.open(script('trial', trial) + '<h1>App</h1>');
    assert.match(await partText(page, 'shop-trial-banner', 'message'), /10 days/);
    await page.waitForFunction(() => document.querySelector('h1').getBoundingClientRect().top > 40);
    await page.evaluate(() => Tickwell.triggerBlockedFeature('exports'));
    assert.equal(await partText(page, 'shop-trial-prompt', 'title'), 'Upgrade to use exports');
    await page.evaluate(
      () => void Tickwell.init({ trialEndDate: '2020-01-01', upgradeUrl: '/up' }),
    );
    assert.match(await partText(page, 'shop-trial-ended', 'title'), /ended/);
    assert.deepEqual([await definedWith(page, ''), page.problems], [[], []]);
  });

  it('leaves the fields of a nested timer to it, even before its script has come', async () => {
    const page = await site.open(`${script('countdown-timer')}
      <tickwell-countdown-timer variant="custom" duration="10m" autostart="false">
        <b data-timer="text"></b>
        <tickwell-interval-timer variant="custom" work="20s"><b data-timer="text">…</b></tickwell-interval-timer>
      </tickwell-countdown-timer>`);
    const texts = () => page.$$eval('b', (fields) => fields.map((field) => field.textContent));
    assert.deepEqual(await texts(), ['10:00', '…']);
    await page.evaluate(
      (tag) => document.body.append(document.createRange().createContextualFragment(tag)),
      script('interval-timer'),
    );
    await page.waitForFunction(() => !document.body.textContent.includes('…'));
    assert.deepEqual(await texts(), ['10:00', '00:20']);
  });

  it('shares a page with a plain copy: the same looks, language pack and stored run', async () => {
    const attributes = 'lang="de" duration="10m" autostart="false" controls persist="offer"';
    const page = await site.open(
      script('countdown-timer') +
        script('locales/de', '') +
        script('tickwell', '') +
        `<tickwell-countdown-timer ${attributes}></tickwell-countdown-timer>
        <countdown-timer ${attributes}></countdown-timer>`,
    );
    await page.$eval('tickwell-countdown-timer', (timer) => timer.start());
    const [prefixed, plain] = await page.$$eval('[persist]', (timers) =>
      timers.map(({ snapshot, shadowRoot, offsetHeight }) => ({
        status: snapshot.status,
        reset: shadowRoot.querySelector('[part~=reset]').textContent.trim(),
        offsetHeight,
      })),
    );
    assert.deepEqual(prefixed, plain);
    assert.deepEqual([plain.status, plain.reset, page.problems], ['running', 'Zurücksetzen', []]);
  });

  it('docks a bar above the page', async () => {
    const page = await site.open(`${script('countdown-bar')}<h1>Shop</h1>
      <tickwell-countdown-bar duration="1h">Sale ends in</tickwell-countdown-bar>`);
    await seeItTick(page, 'tickwell-countdown-bar');
    const [heading, bar] = await page.$$eval('h1, [duration]', (boxes) =>
      boxes.map((box) => box.getBoundingClientRect().toJSON()),
    );
    assert.ok(bar.top === 0 && bar.bottom > 40 && heading.top >= bar.bottom, JSON.stringify(bar));
  });
});
