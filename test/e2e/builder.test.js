import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { transform } from 'esbuild';
import { pageOf, partText, seen, useSite } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { seeItTick } from '../support/cms.js';

const site = useSite();

/** Words that would break out of HTML, a script, a URL, JSX or a template language. */
const WORDS = `"'</script><!-- <img src=x onerror=alert(1)> &amp; {{a}} {%b%} \\n #+%20 “c”`;
const DEADLINE = { target: '2099-04-15T17:30', timezone: 'Europe/Berlin' };
const INSTANT = Date.UTC(2099, 3, 15, 15, 30);

async function builder(settings = {}, prepare) {
  const page = await site.visit(`/demo/builder.html?${new URLSearchParams(settings)}`, prepare);
  await page.waitForSelector('#hint:not(:empty)');
  return page;
}

const text = (page, selector) => page.$eval(selector, (node) => node.textContent);
const choose = (page, name, value) => page.click(`[name="${name}"][value="${value}"]`);
const codeFor = async (settings) => text(await builder(settings), '#code');

/** Pastes the builder's code into a blank page. */
const paste = async (settings, options) => site.open(await codeFor(settings), options);
const frameOf = async (page) => (await page.$('iframe')).contentFrame();

async function renderReact(settings) {
  const { code: module } = await transform(await codeFor({ ...settings, code: 'react' }), {
    loader: 'jsx',
    jsx: 'automatic',
  });
  const { code } = await bundle(
    `${module.replace('export default function', 'const App = function')}
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('main')).render(createElement(App));`,
  );
  site.route('/app.js', code);
  return site.open('<main></main><script src="/app.js"></script>');
}

describe('the builder', () => {
  it('previews each change, and keeps it in an address that restores it', async () => {
    const page = await builder();
    await seeItTick(page);
    await choose(page, 'variant', 'flip');
    await page.select('[name="timezone"]', 'Asia/Tokyo');
    await page.type('[name="heading"]', 'Doors open in');
    await page.type('[name="color"]', 'A00');
    await choose(page, 'code', 'shortcode');
    await page.waitForFunction(() => location.search.includes('code=shortcode'));
    assert.deepEqual(
      await page.$eval('#preview countdown-timer', (timer) => [
        timer.variant,
        timer.timezone,
        timer.style.cssText,
      ]),
      ['flip', 'Asia/Tokyo', '--tickwell-color: #aa0000;'],
    );

    const code = await text(page, '#code');
    assert.match(code, /^\[tickwell_countdown target="[\dT:-]+" timezone="Asia\/Tokyo" variant=/);
    const elsewhere = await builder(new URL(page.url()).searchParams, (tab) =>
      tab.emulateTimezone('America/Lima'),
    );
    assert.equal(await text(elsewhere, '#code'), code);
    assert.deepEqual(page.problems, []);
  });

  it('offers every language pack, and previews it', async () => {
    const page = await builder({ type: 'interval', lang: 'de' });
    await seen(page, 'interval-timer >>> ::-p-text(Zurücksetzen)');
    const packs = readdirSync('dist/locales').flatMap(
      (file) => file.match(/.*(?=\.min\.js$)/) ?? [],
    );
    const offered = await page.$$eval('[name="lang"] option', (all) =>
      all.map(({ value }) => value),
    );
    assert.deepEqual(offered.sort(), ['', 'en', ...packs].sort());
  });

  it('names the units, and sets up a Pomodoro', async () => {
    const names = {
      mode: 'duration',
      duration: '2m',
      'unit-display': 'short',
      'seconds-name': 'Sek',
    };
    assert.match(await partText(await paste(names), 'countdown-timer', 'time'), /^0\dmin\d\dSek$/);
    const page = await builder({
      type: 'interval',
      preset: 'pomodoro',
      'auto-advance': 'rest',
      alarm: 'on',
      extend: '5m',
      remember: 'on',
      persist: 'day',
      history: 'on',
      theme: 'system',
    });
    assert.match(
      (await text(page, '#code')).replace(/\s+/g, ' '),
      /auto-advance="rest" alarm="repeat" extend="5m" persist="day" history theme="system"/,
    );
    assert.deepEqual(page.problems, []);
  });

  it('copies the code', async () => {
    const page = await builder();
    await page
      .browserContext()
      .overridePermissions(site.url(), ['clipboard-read', 'clipboard-sanitized-write']);
    await page.click('#copy');
    await seen(page, '#copied::-p-text(Copied)');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied, await text(page, '#code'));
  });

  it('points the code at the user’s own files, which no link can set', async () => {
    const page = await builder({ files: 'https://other.example/' });
    assert.ok((await text(page, '#code')).includes(site.url('/dist/countdown-timer.min.js')));
    await page.type('#files', 'shop');
    assert.match(await text(page, '#hint'), /full address/);
    await page.locator('#files').fill('https://shop.example/my timers');
    assert.match(await codeFor(), /src="https:\/\/shop.example\/my%20timers\/countdown-timer.min/);
  });

  for (const [settings, expected] of [
    [{ mode: 'duration', duration: '90' }, /needs a unit/],
    [{ target: '' }, /Fill in “Ends at”/],
    [{ timezone: 'Mars/Base' }, /is not a time zone/],
    [{ color: 'red}</style>' }, /“Text colour” is not a colour/],
    [{ end: 'redirect', 'redirect-url': 'javascript:alert(1)' }, /is not a relative/],
    [{ type: 'trial', 'upgrade-url': 'javascript:alert(1)' }, /is not a relative/],
    [{ type: 'trial', timezone: 'visitor' }, /Choose the time zone/],
    [{ type: 'interval', rounds: 'many' }, /is not a whole number/],
  ]) {
    it(`gives a reason and no code for ${JSON.stringify(settings)}`, async () => {
      const page = await builder(settings);
      assert.match(await text(page, '#problem'), expected);
      assert.equal(await text(page, '#code'), '');
      assert.ok(await page.$('#copy:disabled'));
    });
  }

  it('names the settings of a link that it could not read', async () => {
    const page = await builder({ target: 'soon', variant: '<b>', lang: '../x', code: 'toString' });
    assert.match(await text(page, '#link-problem'), /: Ends at, Style, Language\.$/);
    await seeItTick(page);
  });

  it('never leaves its own page, or stores a run', async () => {
    const away = { end: 'redirect', 'redirect-url': '/away', heading: WORDS, expired: WORDS };
    const page = await builder({ mode: 'duration', duration: '0s', remember: 'on', ...away });
    await page.waitForSelector('#preview countdown-timer:state(expired)');
    assert.equal(await page.$('#preview [expire-action], #preview [persist], img'), null);
    assert.equal(await page.$eval('#preview', (box) => box.innerText), WORDS);

    const trial = await builder({ type: 'trial', 'upgrade-url': '/away' });
    await trial.evaluate(() =>
      navigation.addEventListener('navigate', ({ destination }) => {
        if (!destination.sameDocument) window.left = true;
      }),
    );
    await trial.locator('trial-banner >>> [part~="upgrade"]').click();
    assert.deepEqual(await trial.evaluate(() => [location.pathname, !!window.left]), [
      '/demo/builder.html',
      false,
    ]);
  });

  it('says why a trial banner has no iframe or shortcode', async () => {
    for (const code of ['iframe', 'shortcode']) {
      assert.match(
        await text(await builder({ type: 'trial', code }), '#hint'),
        /Use Script or React/,
      );
    }
  });

  for (const [type, scheme] of [
    ['countdown', 'light'],
    ['interval', 'dark'],
    ['trial', 'light'],
  ]) {
    it(`passes axe and fits 320 px, as ${type}, ${scheme}`, async () => {
      const page = await builder({ type, heading: 'Ends in' }, async (tab) => {
        await tab.setViewport({ width: 320, height: 640 });
        await tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      });
      await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });
  }
});

describe('the builder’s code, in a blank page', () => {
  const countdown = { ...DEADLINE, heading: WORDS, expired: WORDS, size: 20, color: '#aa0000' };
  const interval = { type: 'interval', work: '90s', 'work-name': WORDS, silent: 'on', lang: 'de' };
  const trial = { type: 'trial', ...DEADLINE, message: WORDS, accent: '#aa0000' };

  /** Each gives the page, and the frame in it that holds the timer. */
  const ways = {
    script: async (settings) => Array(2).fill(await paste(settings)),
    React: async (settings) => Array(2).fill(await renderReact(settings)),
    async iframe(settings) {
      const page = await paste({ ...settings, code: 'iframe' });
      return [page, await frameOf(page)];
    },
  };

  for (const [way, open] of Object.entries(ways)) {
    it(`runs a countdown as ${way}`, async () => {
      const [page, frame] = await open(countdown);
      await seeItTick(frame);
      assert.equal(await text(frame, 'strong, h1'), WORDS);
      assert.equal(await text(frame, '[slot]'), WORDS);
      assert.deepEqual(
        await frame.$eval('countdown-timer', (timer) => {
          const { color, fontSize } = getComputedStyle(timer.shadowRoot.querySelector('.time'));
          return [timer.snapshot.target, color, fontSize];
        }),
        [INSTANT, 'rgb(170, 0, 0)', '20px'],
      );
      assert.deepEqual(page.problems, []);
    });

    it(`runs an interval timer as ${way}`, async () => {
      const [page, frame] = await open(interval);
      assert.equal(await partText(frame, 'interval-timer', 'time'), '01:30');
      await frame.locator('interval-timer >>> [part~="start"]').click();
      await seeItTick(frame, 'interval-timer');
      assert.equal(await partText(frame, 'interval-timer', 'phase'), WORDS);
      await seen(frame, 'interval-timer >>> ::-p-text(Zurücksetzen)');
      assert.deepEqual(page.problems, []);
    });

    if (way === 'iframe') continue;
    it(`shows a trial banner as ${way}`, async () => {
      const [page] = await open(trial);
      assert.equal(await partText(page, 'trial-banner', 'message'), WORDS);
      assert.deepEqual(
        await page.$eval('trial-banner >>> [part~="upgrade"]', (link) => [
          link.pathname,
          getComputedStyle(link).backgroundColor,
        ]),
        ['/upgrade', 'rgb(170, 0, 0)'],
      );
      assert.deepEqual(page.problems, []);
    });
  }

  it('holds nothing for Liquid or Tag Manager to expand', async () => {
    for (const settings of [countdown, interval, trial]) {
      assert.doesNotMatch(await codeFor(settings), /{[{%]/);
    }
  });

  it('shows the deadline, and not the closing words, without JavaScript', async () => {
    const page = await paste(
      { ...DEADLINE, expired: 'Over' },
      { prepare: (tab) => tab.setJavaScriptEnabled(false) },
    );
    const shown = await page.$eval('body', (body) => body.innerText);
    assert.match(shown, /^April 15, 2099 at 5:30\sPM \(Europe\/Berlin\)$/);
  });

  it('swaps the heading for the closing words, or redirects, at the end', async () => {
    const over = { target: '2020-01-01T00:00' };
    const page = await paste({ ...over, heading: 'Ends in', expired: 'Over' });
    await page.waitForFunction(() => document.body.innerText.trim() === 'Over');

    site.route('/away', pageOf('Away'));
    const leaving = await paste({ ...over, end: 'redirect', 'redirect-url': '/away?a=1&copy=2' });
    await leaving.waitForFunction(() => location.search === '?a=1&copy=2');
  });

  for (const [theme, host] of [
    ['light', 'dark'],
    ['dark', 'normal'],
    ['auto', 'normal'],
  ]) {
    it(`has a see-through ${theme} iframe of the right height, on a ${host} page`, async () => {
      const page = await paste(
        { theme, code: 'iframe', heading: 'Ends in' },
        {
          head: `<style>html { color-scheme: ${host}; background: #c33 }</style>`,
          prepare: (tab) =>
            tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]),
        },
      );
      const frame = await frameOf(page);
      await seeItTick(frame);
      assert.equal(await frame.$eval('main', (main) => main.style.scale), '1');
      const patch = (x) => page.screenshot({ clip: { x, y: 10, width: 4, height: 4 } });
      assert.deepEqual(await patch(12), await patch(0));
    });
  }
});
