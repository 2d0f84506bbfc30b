import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { TEMPLATES } from '../../demo/builder/templates.js';
import { pageOf, partText, seen, useSite } from '../support/browser.js';
import { builderHelpers, choose, text } from '../support/builder.js';
import { seeItTick } from '../support/cms.js';

const site = useSite();
const { builder, codeFor, paste, render } = builderHelpers(site);

/** Words that would break out of HTML, a script, a URL, JSX or a template language. */
const WORDS = `"'</script><!-- <img src=x onerror=alert(1)> &amp; {{a}} {%b%} \\n #+%20 “c”`;
const DEADLINE = { target: '2099-04-15T17:30', timezone: 'Europe/Berlin' };
const INSTANT = Date.UTC(2099, 3, 15, 15, 30);

const frameOf = async (page) => (await page.$('iframe')).contentFrame();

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

  it('says when its code points at localhost, beside the code and in it', async () => {
    const page = await builder(DEADLINE);
    assert.match(await text(page, '#local'), /points at localhost/);
    assert.match(await text(page, '#code'), /^<!-- This loads from localhost/);
    for (const [files, isLocal] of [
      ['http://192.168.1.5:8000/dist', true],
      ['http://[::1]/dist', true],
      ['https://localhost.example/', false],
      ['https://10.shop.example/', false],
    ]) {
      await page.$eval(
        '#files',
        (input, value) => {
          input.value = value;
          input.dispatchEvent(new Event('input'));
        },
        files,
      );
      const said = [await text(page, '#local'), await text(page, '#code')];
      assert.deepEqual(
        said.map((each) => /visitors/.test(each)),
        [isLocal, isLocal],
        files,
      );
    }
  });

  it('points the code at its own site’s files, under a sub-path too', async () => {
    const serveUnder = (folder) => {
      for (const file of readdirSync(folder, { recursive: true })) {
        if (!/\.(html|css|js)$/.test(file)) continue;
        site.route(`/timers/${folder}/${file}`, (_, response) => {
          const type =
            { js: 'text/javascript', css: 'text/css' }[file.split('.').pop()] ?? 'text/html';
          response.writeHead(200, { 'content-type': type }).end(readFileSync(`${folder}/${file}`));
        });
      }
    };
    ['demo', 'dist'].forEach(serveUnder);
    const page = await site.visit('/timers/demo/builder.html?lang=de');
    await page.waitForSelector('#code:not(:empty)');
    const code = await text(page, '#code');
    assert.deepEqual(code.match(/(?<=src=")[^"]*/g), [
      site.url('/timers/dist/locales/de.min.js'),
      site.url('/timers/dist/countdown-timer.min.js'),
    ]);
    await seeItTick(await site.open(code));
  });

  it('counts to the next time of day or week when a deadline repeats, whatever the date was', async () => {
    const page = await builder({ ...DEADLINE, repeat: 'daily' });
    const shown = () =>
      page.$eval('#preview countdown-timer', ({ target, repeat, snapshot }) => ({
        is: `${repeat} ${target}`,
        days: snapshot.remaining / 86_400_000,
      }));
    const daily = await shown();
    assert.equal(daily.is, 'daily 17:30');
    assert.ok(daily.days < 1.1);
    await page.select('[name="repeat"]', 'weekly');
    const weekly = await shown();
    assert.equal(weekly.is, 'wed 17:30');
    assert.ok(weekly.days < 7.1);
  });

  it('warns of a date in the past, and still gives the code', async () => {
    const page = await builder({ target: '2020-01-01T00:00' });
    assert.match(await text(page, '#warning'), /has passed/);
    assert.match(await text(page, '#code'), /2020-01-01/);
    await page.select('[name="repeat"]', 'monthly');
    await page.waitForSelector('#warning:empty');
  });

  it('keeps the preview and Copy in view on a phone, wherever the focus goes', async () => {
    const page = await builder({ type: 'interval' }, (tab) =>
      tab.setViewport({ width: 390, height: 700 }),
    );
    for (const name of ['lang', 'heading', 'rest']) {
      await page.focus(`[name="${name}"]`);
      const covered = await page.evaluate(() =>
        ['#preview interval-timer', '#copy', ':focus'].filter((selector) => {
          const node = document.querySelector(selector);
          const { x, y, width, height } = node.getBoundingClientRect();
          return document.elementFromPoint(x + width / 2, y + height / 2) !== node;
        }),
      );
      assert.deepEqual(covered, [], name);
    }
  });

  for (const [settings, expected] of [
    [{ mode: 'duration', duration: '90' }, /needs a unit/],
    [{ target: '' }, /Fill in “Ends at”/],
    [{ timezone: 'Mars/Base' }, /is not a time zone/],
    [{ color: 'red}</style>' }, /“Text colour” is not a colour/],
    [{ end: 'redirect', 'redirect-url': 'javascript:alert(1)' }, /is not a relative/],
    [{ type: 'trial', 'upgrade-url': 'javascript:alert(1)' }, /is not a relative/],
    [{ type: 'trial', timezone: 'visitor' }, /Choose the time zone/],
    [{ type: 'interval', preset: 'phases', phases: '[{"duration":"45"}]' }, /with a unit/],
    [{ repeat: 'daily', except: '2030-02-30' }, /2030-02-30/],
    [{ 'show-within': 'soon' }, /"soon"/],
    [{ type: 'bar', 'button-url': 'javascript:alert(1)' }, /must be a path/],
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

  for (const [name, settings, scheme] of [
    ['countdown', { type: 'countdown', heading: 'Ends in' }, 'light'],
    ['interval', { type: 'interval', heading: 'Ends in' }, 'dark'],
    ['trial', { type: 'trial' }, 'light'],
    ['a workout', { type: 'interval', preset: 'phases' }, 'light'],
    ['the gallery', {}, 'dark'],
  ]) {
    it(`passes axe and fits 320 px, as ${name}, ${scheme}`, async () => {
      const page = await builder(settings, async (tab) => {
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

describe('the builder’s gallery', () => {
  const isOpen = (page) => page.$eval('#gallery', ({ open }) => open);

  it('opens first, and takes each template to copied code in two clicks', async () => {
    const page = await builder();
    await page
      .browserContext()
      .overridePermissions(site.url(), ['clipboard-read', 'clipboard-sanitized-write']);
    const codes = new Set();
    for (const { title } of TEMPLATES) {
      await page.locator(`#templates a::-p-text(${title})`).click();
      await page.click('#copy');
      await seen(page, '#copied::-p-text(Copied)');
      codes.add(await page.evaluate(() => navigator.clipboard.readText()));
      assert.deepEqual(
        [
          await isOpen(page),
          await text(page, '#problem'),
          await page.$('#link-problem:not([hidden])'),
        ],
        [false, '', null],
        title,
      );
      await page.evaluate(() => history.back());
      await page.waitForSelector('#gallery[open]');
    }
    assert.equal(codes.size, TEMPLATES.length);
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
    assert.deepEqual(page.problems, []);
  });

  it('is closed for a link that has settings', async () => {
    assert.equal(await isOpen(await builder(DEADLINE)), false);
  });
});

describe('the builder’s workout editor', () => {
  const workout = { type: 'interval', preset: 'phases' };
  const phasesOf = (page) =>
    page.$eval('#preview interval-timer', ({ phases }) => JSON.parse(phases));

  it('names, times, colours, moves and removes phases by keyboard, and the link shares them', async () => {
    const page = await builder(workout);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.focus('.phases .add');
    await press('Enter');
    await page.keyboard.type('Plank');
    await press('Tab');
    await page.keyboard.type('1m');
    // The focus follows the phase, so the same key moves it again. At the top it does nothing.
    await press('Tab', 'Tab', 'Enter', 'Enter', 'Enter');
    assert.equal(await text(page, '.phases [role=status]'), 'Plank is now 1 of 3.');
    await page.$eval('[aria-label="Colour of phase 1"]', (input) => {
      input.value = '#123456';
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await page.focus('[aria-label="Remove phase 2"]');
    await press('Space');
    assert.equal(await page.$eval(':focus', (node) => node.ariaLabel), 'Remove phase 2');

    const expected = [
      { label: 'Plank', duration: '1m', color: '#123456' },
      { label: 'Rest', duration: '20s', kind: 'rest' },
    ];
    assert.deepEqual(await phasesOf(page), expected);
    await page.waitForFunction(
      () => /123456/.test(location.search) && !/40s/.test(location.search),
    );
    assert.deepEqual(await phasesOf(await builder(new URL(page.url()).searchParams)), expected);
  });

  it('names a list in a link that it cannot show', async () => {
    for (const phases of ['[]', '[null]', '"a"', '[{"duration":"1m","color":"url(x)"}]']) {
      const page = await builder({ ...workout, phases });
      assert.match(await text(page, '#link-problem'), /Phases of a round/, phases);
      assert.equal((await phasesOf(page)).length, 2);
    }
  });
});

describe('the builder’s code, in a blank page', () => {
  const countdown = { ...DEADLINE, heading: WORDS, expired: WORDS, size: 20, color: '#aa0000' };
  const interval = { type: 'interval', work: '90s', 'work-name': WORDS, silent: 'on', lang: 'de' };
  const trial = { type: 'trial', ...DEADLINE, message: WORDS, accent: '#aa0000' };

  /** Each gives the page, and the frame in it that holds the timer. */
  const ways = {
    script: async (settings) => Array(2).fill(await paste(settings)),
    React: async (settings) => Array(2).fill(await render('react', settings)),
    Vue: async (settings) => Array(2).fill(await render('vue', settings)),
    Angular: async (settings) => Array(2).fill(await render('angular', settings)),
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

    it(`runs a workout’s own phases as ${way}`, async () => {
      const phases = JSON.stringify([
        { label: WORDS.slice(0, 40), duration: '75s', color: '#aa0000' },
      ]);
      const [page, frame] = await open({ type: 'interval', preset: 'phases', phases });
      assert.equal(await partText(frame, 'interval-timer', 'time'), '01:15');
      assert.equal(await partText(frame, 'interval-timer', 'phase'), WORDS.slice(0, 40));
      assert.deepEqual(page.problems, []);
    });

    if (way === 'iframe') continue;
    it(`runs a ready-made design as ${way}`, async () => {
      const [page] = await open({ design: 'terminal', mode: 'duration', duration: '2h' });
      await page.waitForFunction(() => /T-01h59m\d\ds/.test(document.body.innerText));
      assert.equal(
        await page.$eval('.clock', (clock) => getComputedStyle(clock).color),
        'rgb(255, 138, 226)',
      );
      assert.deepEqual(page.problems, []);
    });

    it(`shows a sale bar as ${way}`, async () => {
      const words = {
        'bar-message': WORDS,
        'bar-button': WORDS,
        'button-url': '/sale?a=1&copy={{2}}',
      };
      const [page] = await open({ type: 'bar', ...DEADLINE, ...words, position: 'bottom' });
      await seeItTick(page, 'countdown-bar');
      assert.deepEqual(
        await page.$eval('countdown-bar', (bar) => [
          bar.snapshot.target,
          bar.position,
          [...bar.childNodes]
            .filter((node) => node instanceof Text)
            .map(({ data }) => data)
            .join('')
            .trim(),
          bar.querySelector('a').textContent,
          bar.querySelector('a').getAttribute('href'),
        ]),
        [INSTANT, 'bottom', ...Object.values(words)],
      );
      assert.deepEqual(page.problems, []);
    });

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

  it('leaves a theme’s own <countdown-timer> alone, when the tags are prefixed', async () => {
    const head = `<script>customElements.define('countdown-timer', class extends HTMLElement {})</script>`;
    const page = await paste({ ...countdown, prefix: 'on' }, { head });
    await seeItTick(page, 'tickwell-countdown-timer');
    const banner = await paste({ ...trial, prefix: 'on' });
    const upgrade = await seen(banner, 'tickwell-trial-banner >>> [part~="upgrade"]');
    assert.equal(
      await upgrade.evaluate((link) => getComputedStyle(link).backgroundColor),
      'rgb(170, 0, 0)',
    );
    assert.deepEqual([...page.problems, ...banner.problems], []);
  });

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

  it('shows nothing, heading and all, until its time, though the preview does', async () => {
    const settings = { ...DEADLINE, heading: 'Ends in', 'show-within': '2h' };
    await seeItTick(await builder(settings));
    const page = await paste(settings);
    await page.waitForSelector('countdown-timer:defined');
    assert.equal(await page.$eval('body > div', (box) => box.offsetHeight), 0);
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
