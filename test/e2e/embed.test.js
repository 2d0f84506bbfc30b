import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { partText, seen, useSite } from '../support/browser.js';
import { seeItTick } from '../support/cms.js';

const site = useSite();
const embed = (query, prepare) => site.visit(`/dist/embed.html?${query}`, prepare);
const snapshot = (page) => page.$eval('main > :last-child', (timer) => timer.snapshot);
const problem = async (page) =>
  (await page.waitForSelector('.problem')).evaluate((node) => node.textContent);

describe('the embed page', () => {
  it('shows a countdown with a heading, in the given zone, look and language', async () => {
    const page = await embed(
      'target=2099-04-15+17:30&timezone=Europe/Berlin&heading=Start+in&lang=de&color=aa0000&size=20',
    );
    await seeItTick(page);
    assert.equal((await snapshot(page)).target, Date.UTC(2099, 3, 15, 15, 30));
    assert.equal(await page.title(), 'Start in');
    assert.equal(await partText(page, 'countdown-timer', 'label'), 'Tage');
    const look = await page.$eval('countdown-timer >>> [part~="time"]', (node) => {
      const { color, fontSize } = getComputedStyle(node);
      return [color, fontSize];
    });
    assert.deepEqual(look, ['rgb(170, 0, 0)', '20px']);
    assert.deepEqual(page.problems, []);
  });

  for (const query of [
    'target=2099-04-15T17:30+02:00',
    'target=2099-04-15T17:30:00.000+0200',
    'target=2099-04-15T17:30%2B02:00',
    'target=2099-04-15T17:30&timezone=+02:00',
    'target=2099-04-15T17:30&timezone=UTC+2',
    'target=April+15+17:30+2099&timezone=UTC+2',
    'TARGET=“2099-04-15%C2%A017:30”&amp;timeZone=europe/BERLIN&amp;Variant=FLIP',
  ]) {
    it(`reads ${query}`, async () => {
      assert.equal((await snapshot(await embed(query))).target, Date.UTC(2099, 3, 15, 15, 30));
    });
  }

  for (const [query, expected] of [
    ['', /needs something to count/],
    ['taget=2099-01-01', /needs something to count.*Not known: taget/],
    ['type=interval', /preset=tabata/],
    ['target=soon', /target: "soon" is not a date/],
    ['preset=tabata&rounds=many', /rounds: "many" is not a whole number/],
    ['duration=90', /needs a unit/],
    ['target=2099-01-01&timezone=Mars/Base', /is not a time zone/],
    ['duration=1m&variant=huge', /variant: "huge" is not one of/],
    ['duration=1m&variant=custom', /needs markup/],
    ['duration=1m&type=trial', /type: "trial" is not one of countdown, interval/],
    ['duration=1m&size=9000', /size: "9000"/],
    ['duration=1m&accent=nocolour', /accent: "nocolour" is not a colour/],
    ['duration=1m&background=var(--x,url(/pixel))', /is not a colour/],
    [`duration=1m&heading=${'a'.repeat(201)}`, /over 200 characters/],
    ['target=<img src=x>', /"<img src=x>" is not a date/],
  ]) {
    it(`says what is wrong with "${query.slice(0, 50)}"`, async () => {
      const page = await embed(query);
      assert.match(await problem(page), expected);
      assert.equal(await page.$eval('main', (main) => main.querySelectorAll('*').length), 1);
    });
  }

  it('runs an interval timer, which takes no sound file from the query', async () => {
    const page = await embed('work=90s&rest=10s&rounds=3&sound=/horn.mp3');
    assert.equal(await partText(page, 'interval-timer', 'time'), '01:30');
    assert.equal(await page.$eval('interval-timer', (timer) => timer.sound), '');
    await page.locator('interval-timer >>> [part~="start"]').click();
    await seeItTick(page, 'interval-timer');
    assert.deepEqual(page.problems, []);
  });

  it('passes on the names of units, and the options of a Pomodoro', async () => {
    const page = await embed('duration=2m&unit-display=short&labels={"seconds":"s."}');
    assert.equal(await partText(page, 'countdown-timer', 'time'), '02min00s.');
    const pomodoro = await embed(
      'preset=pomodoro&auto-advance=rest&extend=5m&alarm=repeat&persist=a&history',
    );
    const names = await pomodoro.$eval('interval-timer', (timer) => timer.getAttributeNames());
    assert.equal(names.join(' '), 'preset auto-advance extend alarm persist history theme');
    assert.deepEqual([...page.problems, ...pomodoro.problems], []);
  });

  it('follows the visitor under theme=auto, as under system, since it cannot see its host', async () => {
    for (const theme of ['auto', 'system']) {
      const page = await embed(`duration=1h&heading=Soon&theme=${theme}&host-scheme=light`);
      const time = await seen(page, 'countdown-timer >>> [part~="time"]');
      for (const [value, color] of [
        ['dark', 'rgb(242, 243, 246)'],
        ['light', 'rgb(25, 28, 34)'],
      ]) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        const colors = await time.evaluate((time) =>
          [time, document.querySelector('h1')].map((node) => getComputedStyle(node).color),
        );
        assert.deepEqual(colors, [color, color], theme);
      }
    }
  });

  it('cannot be made to redirect', async () => {
    const refused = await embed('target=2020-01-01&expire-action=redirect&redirect-url=/away');
    assert.match(await problem(refused), /expire-action: "redirect" is not one of hide/);

    const page = await embed('target=2020-01-01&redirect-url=/away&onclick=go()&style=top:0');
    assert.deepEqual(await page.$eval('countdown-timer', (timer) => timer.getAttributeNames()), [
      'target',
      'theme',
    ]);
    assert.match(page.problems.join(), /ignores: redirect-url, onclick, style/);
  });

  it('runs on when the host adds parameters of its own', async () => {
    await seeItTick(await embed('duration=1h&utm_source=site&viewMode=preview'));
  });

  it('shows its words as text, and drops the heading for the closing words', async () => {
    const page = await embed('target=2020-01-01&heading=<b>Ends+in</b>&expired=<i>Over</i>');
    await page.waitForSelector('h1', { hidden: true });
    assert.equal(await page.$eval('main', (main) => main.innerText), '<i>Over</i>');
    assert.equal(await page.$eval('h1', (title) => title.textContent), '<b>Ends in</b>');
  });

  it('counts up from a date, and shows no heading while its timer waits', async () => {
    const since = await embed('since=2020-03-05T00:00+02:00&units=days');
    const days = Math.floor((Date.now() - Date.UTC(2020, 2, 4, 22)) / 86_400_000);
    assert.equal(await partText(since, 'countdown-timer', 'time'), `${days}days`);
    const waiting = await embed('target=2099-04-15&show-from=2099-04-01&heading=Ends+in');
    await waiting.waitForSelector('h1', { hidden: true });
    assert.deepEqual([...since.problems, ...waiting.problems], []);
  });

  it('keeps an evergreen run over a reload, apart from the rest of the site', async () => {
    const page = await embed('duration=1h&persist=offer');
    await seeItTick(page);
    const { remaining } = await snapshot(page);
    await page.reload();
    assert.ok((await snapshot(page)).remaining <= remaining);
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), [
      'tickwell:run:embed:offer',
    ]);
  });

  it('gives each timer with a bare persist its own run, and stores none under persist=false', async () => {
    const keyOf = async (query) =>
      (await embed(query)).$eval('countdown-timer', (timer) => timer.getAttribute('persist'));
    const offer = await keyOf('duration=1h&persist=true');
    assert.equal(await keyOf('duration=1h&persist&color=red'), offer);
    assert.notEqual(await keyOf('duration=2h&persist=true'), offer);
    assert.notEqual(await keyOf('duration=1h&persist=true&heading=Shoes'), offer);
    assert.equal(await keyOf('duration=1h&persist=false'), null);
  });

  it('carries on a run that was stored under persist=true, and takes it over only once', async () => {
    const page = await site.open(
      `<script src="/dist/countdown-timer.min.js"></script>
      <countdown-timer duration="1h" persist="embed:true"></countdown-timer>`,
    );
    await page.$eval('countdown-timer', (timer) => (timer.pause(), timer.setTime('7m')));
    await page.goto(site.url('/dist/embed.html?duration=1h&persist=true'));
    assert.equal((await snapshot(page)).remaining, 420_000);
    await page.$eval('countdown-timer', ({ persist }) =>
      localStorage.removeItem(`tickwell:run:${persist}`),
    );
    await page.reload();
    assert.equal((await snapshot(page)).status, 'running');
  });

  it('fits a narrow frame on one row', async () => {
    for (const variant of ['blocks', 'flip', 'digital']) {
      const page = await embed(`target=2099-01-01&size=40&variant=${variant}`, (tab) =>
        tab.setViewport({ width: 280, height: 120 }),
      );
      await page.waitForFunction(() => {
        const { left, top, right, bottom } = document.querySelector('main').getBoundingClientRect();
        return left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1;
      });
      const tops = await page.$$eval('countdown-timer >>> [part~="unit"]', (units) =>
        units.map((unit) => unit.getBoundingClientRect().top),
      );
      assert.deepEqual(tops, Array(4).fill(tops[0]), variant);
    }
  });

  it('runs in a sandboxed frame, under a strict policy, with no storage', async () => {
    site.route('/dist/embed.html', readFileSync('dist/embed.html', 'utf8'), {
      'content-security-policy':
        "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'",
    });
    const page = await site.open(
      `<iframe sandbox="allow-scripts"
        src="/dist/embed.html?duration=1h&persist=a&controls&lang=de&size=20"></iframe>`,
    );
    const frame = await (await page.$('iframe')).contentFrame();
    await seeItTick(frame);
    await seen(frame, 'countdown-timer >>> ::-p-text(Zurücksetzen)');
    assert.equal(await frame.$eval('main', (main) => getComputedStyle(main).display), 'grid');
    assert.deepEqual(page.problems, []);
  });
});

describe('the embed page is transparent', () => {
  /** The frame's corner looks the same as the host does with no frame. */
  async function cornerMatchesHost(page) {
    const corner = () => page.screenshot({ clip: { x: 1, y: 1, width: 4, height: 4 } });
    await seeItTick(await (await page.$('iframe')).contentFrame());
    const framed = await corner();
    await page.$eval('iframe', (frame) => frame.remove());
    return Buffer.compare(framed, await corner()) === 0;
  }

  for (const [host, visitor, query, transparent] of [
    ['normal', 'light', '', true],
    ['normal', 'dark', '', true],
    ['normal', 'light', 'theme=dark', true],
    ['normal', 'dark', 'theme=dark&host-scheme=light', true],
    ['dark', 'light', 'theme=light&host-scheme=dark', true],
    ['dark', 'dark', 'theme=dark', true],
    ['light dark', 'light', 'theme=auto', true],
    ['light dark', 'dark', 'theme=auto', true],
    // The case that `host-scheme` is for. It also shows that the check can see a backdrop.
    ['dark', 'dark', 'theme=light', false],
  ]) {
    it(`${transparent ? 'on' : 'but not on'} a ${host} host, for a ${visitor} visitor, with "${query}"`, async () => {
      const page = await site.open(
        `<iframe src="/dist/embed.html?duration=1h&${query}"></iframe>`,
        {
          head: `<style>html { color-scheme: ${host}; background: #c33 } * { margin: 0; border: 0 }</style>`,
          prepare: (tab) =>
            tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: visitor }]),
        },
      );
      assert.equal(await cornerMatchesHost(page), transparent);
    });
  }
});
