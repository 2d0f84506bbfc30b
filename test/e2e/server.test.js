import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { renderToString } from 'tickwell/server';
import { partText, useSite } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const site = useSite();
const now = '2027-04-01T12:00:00Z';
const target = '2027-04-15T17:30:00Z';

/** Opens server HTML, with no script yet, in a browser whose clock stands at `at`. */
const open = (html, { at = now, zone = 'UTC', headers } = {}) =>
  site.open(`<div>${html} after</div>`, {
    headers,
    async prepare(page) {
      await page.emulateTimezone(zone);
      await page.evaluateOnNewDocument((time) => (Date.now = () => time), +new Date(at));
    },
  });

/**
 * Runs in the page: the first element's box and content, without styles, Lit's markers or the empty
 * `<i>` that watches the page's colours.
 */
function describeElement() {
  const element = document.querySelector('div > *');
  const write = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.data
      : node.nodeType !== Node.ELEMENT_NODE || node.matches('style, i:empty')
        ? ''
        : `<${node.localName} ${[...node.attributes].map((a) => `${a.name}=${a.value}`).sort()}>` +
          `${[...node.childNodes].map(write).join('')}</>`;
  const time = element.shadowRoot.querySelector('[part~=time]');
  return {
    box: [element, element.parentNode].map((node) => node.getBoundingClientRect().toJSON()),
    content: [...element.shadowRoot.childNodes].map(write).join(''),
    time: time?.checkVisibility({ visibilityProperty: true }) ? time.textContent : undefined,
    light: element.innerText,
  };
}

/** Loads the script, and describes the element as the very next frame paints it. */
async function upgrade(page, src = '/dist/tickwell.min.js') {
  await page.evaluate(`window.describeElement = ${describeElement}`);
  return page.evaluate(
    (src) =>
      new Promise((resolve) => {
        const onload = () => requestAnimationFrame(() => resolve(window.describeElement()));
        document.head.append(Object.assign(document.createElement('script'), { src, onload }));
      }),
    src,
  );
}

describe("a server's element, on upgrade", () => {
  const rows = [
    ...['blocks', 'text', 'ring', 'flip', 'digital'].map((variant) => [
      'countdown-timer',
      { target, variant },
    ]),
    ['countdown-timer', { duration: 90_000, controls: true, dismissible: true, lang: 'de' }],
    ['countdown-timer', { stopwatch: true, controls: true, autostart: false }],
    ['countdown-timer', { target: '2027-03-01T00:00Z', expireAction: 'hide' }],
    ['countdown-timer', { target: '2027-03-01T00:00Z', overtime: true }],
    ['countdown-timer', { target: null }],
    ['countdown-bar', { target, position: 'inline', dismissible: true }],
    ['countdown-bar', { target, position: 'bottom' }],
    ['countdown-bar', { target: '2027-03-01T00:00Z' }],
    ['trial-banner', { trialEndDate: null }],
    ['trial-widget', { trialEndDate: null }],
    ['trial-widget', { trialEndDate: target }],
    ['trial-prompt', { trialEndDate: target, upgradeUrl: '/upgrade' }],
    ['trial-ended', { trialEndDate: target }],
    ['trial-banner', { trialEndDate: target, paid: true }],
    ...['ring', 'digital', 'text'].map((variant) => [
      'interval-timer',
      { preset: 'hiit', variant },
    ]),
    [
      'interval-timer',
      { work: 20_000, rest: { seconds: 5 }, rounds: 3, settings: true, stats: true },
    ],
    ['interval-timer', { phases: [{ label: '<Plank>', duration: 30_000 }], rounds: Infinity }],
  ];
  for (const [tag, attributes] of rows) {
    it(`has the same content in the same box: ${tag} ${JSON.stringify(attributes)}`, async () => {
      const page = await open(renderToString(tag, attributes, { now, text: 'Soon' }));
      const before = await page.evaluate(describeElement);
      const after = await upgrade(page);
      // A server leaves the theme to CSS, and the script settles it: light, on this page.
      const settled = (content) => content.replace(/(class=root(?: reset)?) auto/, '$1 light');
      assert.deepEqual(
        { ...after, content: settled(after.content) },
        { ...before, content: settled(before.content) },
      );
      assert.deepEqual(page.problems, []);
    });
  }

  const text = { variant: 'text', format: 'HH:MM' };

  it('is right on its first frame after sitting in a cache past the deadline', async () => {
    const unsafeHtml = '<b slot="expired">Over</b>';
    const html = renderToString('countdown-timer', { target, ...text }, { now, unsafeHtml });
    const page = await open(html, { at: '2027-05-01T00:00Z' });
    assert.equal((await page.evaluate(describeElement)).time, '341:30');
    const { time, light } = await upgrade(page);
    assert.deepEqual([time, light], [undefined, 'Over']);
  });

  it('holds its box from its definition to its first drawing', async () => {
    const page = await open(renderToString('countdown-timer', { target }, { now }));
    const { box } = await page.evaluate(describeElement);
    const measure = "window.height = document.querySelector('countdown-timer').offsetHeight;";
    site.route('/app.js', (await bundle(`import 'tickwell'; ${measure}`)).code);
    await upgrade(page, '/app.js');
    assert.equal(await page.evaluate(() => window.height), Math.round(box[0].height));
  });

  it("shows no guess at a time in the viewer's zone, and then the right one", async () => {
    const html = renderToString('countdown-timer', { target: '2027-04-02 09:00' }, { now });
    const page = await open(html, { zone: 'Asia/Tokyo' });
    const before = await page.evaluate(describeElement);
    const after = await upgrade(page);
    assert.equal(before.time, undefined);
    assert.match(after.time, /^00days12hours00minutes/);
    assert.deepEqual(after.box, before.box);
  });

  for (const order of ['before', 'after']) {
    it(`has one copy when Lit's hydrate support loads ${order} it`, async () => {
      const imports = ['@lit-labs/ssr-client/lit-element-hydrate-support.js', 'tickwell'];
      if (order === 'after') imports.reverse();
      site.route('/app.js', (await bundle(imports.map((id) => `import '${id}';`).join(''))).code);
      const html = renderToString('countdown-timer', { target, ...text }, { now });
      const page = await open(html, { at: '2027-04-15T17:00Z' });
      const { time, content } = await upgrade(page, '/app.js');
      assert.deepEqual([time, content.match(/part=base/g).length], ['00:30', 1]);
      await page.$eval('countdown-timer', (timer) => timer.setAttribute('format', 'MM'));
      assert.equal(await partText(page, 'countdown-timer', 'time'), '30');
      assert.deepEqual(page.problems, []);
    });
  }

  it("has one copy when a script file loads after the page's own hydrate support", async () => {
    const support = await bundle("import '@lit-labs/ssr-client/lit-element-hydrate-support.js';");
    site.route('/app.js', `${support.code};${readFileSync('dist/countdown-timer.min.js', 'utf8')}`);
    const html = renderToString('countdown-timer', { target, ...text }, { now });
    const page = await open(html, { at: '2027-04-15T17:00Z' });
    const { time, content } = await upgrade(page, '/app.js');
    assert.deepEqual([time, content.match(/part=base/g).length], ['00:30', 1]);
    await page.$eval('countdown-timer', (timer) => timer.setAttribute('format', 'MM'));
    assert.equal(await partText(page, 'countdown-timer', 'time'), '30');
    assert.deepEqual(page.problems, []);
  });

  for (const width of [320, 700, 1280]) {
    it(`keeps a banner's box at ${width} px, for a viewer in another zone`, async () => {
      const attributes = { trialEndDate: target, upgradeUrl: '/upgrade' };
      const html = renderToString('trial-banner', attributes, { now });
      const page = await open(html, { zone: 'Asia/Kolkata' });
      await page.setViewport({ width, height: 600 });
      const before = await page.evaluate(describeElement);
      const after = await upgrade(page);
      assert.deepEqual([before.time, after.time], ['15 days', '15 days']);
      assert.deepEqual(after.box, before.box);
    });
  }

  it('never shows a banner whose dismissal the server was given', async () => {
    const attributes = { trialEndDate: target, upgradeUrl: '/upgrade' };
    const first = await open(renderToString('trial-banner', attributes, { now }));
    await upgrade(first);
    const dismissal = await first.$eval('trial-banner', (banner) => {
      let value;
      banner.addEventListener('trial-dismiss', ({ detail }) => (value = detail.dismissal));
      banner.dismiss();
      return value;
    });
    const render = (now) => renderToString('trial-banner', { ...attributes, dismissal }, { now });
    const page = await open(render(now));
    for (const { box } of [await page.evaluate(describeElement), await upgrade(page)]) {
      assert.equal(box[0].height, 0);
    }
    assert.match(render('2027-04-01T16:00:00Z'), /part="message"/, 'It is back in four hours.');
  });

  it('is styled under a strict policy, by its nonce', async () => {
    const headers = {
      'content-security-policy':
        "default-src 'self'; style-src 'nonce-abc123'; require-trusted-types-for 'script'",
    };
    const html = renderToString('countdown-timer', { target }, { now, nonce: 'abc123' });
    const page = await open(html, { headers });
    const display = await page.$eval('countdown-timer', (timer) => getComputedStyle(timer).display);
    assert.deepEqual([display, page.problems], ['inline-block', []]);
  });
});

describe('a page that Node does not render', () => {
  it("does not move on upgrade, with the manual's CSS", async () => {
    const [, css] = /```css([^`]+)```/.exec(readFileSync('docs/server-rendering.md', 'utf8'));
    const timers = ['blocks', 'flip', 'digital', 'ring', 'text'].map(
      (variant) =>
        `<countdown-timer target="${target}" variant="${variant}">Soon</countdown-timer>`,
    );
    timers.push('<interval-timer preset="tabata">Tabata</interval-timer>');
    const page = await open(`${timers.join('<hr>')}<hr><style>${css}</style>`);
    const tops = () => page.$$eval('hr', (rules) => rules.map((rule) => rule.offsetTop));
    const before = await tops();
    assert.match((await upgrade(page)).time, /^14days/);
    assert.deepEqual(await tops(), before);
  });
});
