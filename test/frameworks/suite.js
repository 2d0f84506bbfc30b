// One suite for every example app. run.js starts it: `node suite.js <folder> <app>...`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launch, partText, seen } from '../support/browser.js';
import { testAngularBuild, testAngularManual } from './angular/checks.js';
import { APPS, startApp } from './apps.js';

const [folder, ...names] = process.argv.slice(2);
const DAY = 86_400_000;
const DEADLINE = Date.UTC(2040, 0, 1);

let browser;
process.on('SIGINT', () => process.exit(130));

/** Runs in the page, before its scripts. It notes layout shifts, and the timeouts now waiting. */
function watchPage() {
  window.shifts = [];
  // Once a minute, the centred label "seconds" becomes "second", which Chromium counts as a shift.
  // It names no node in a shadow root, and gives the label's box, which has not moved.
  const isRecentredLabel = ({ node, previousRect, currentRect }) =>
    !node && JSON.stringify(previousRect) === JSON.stringify(currentRect);
  new PerformanceObserver((list) => {
    for (const { value, sources } of list.getEntries()) {
      if (sources.length && sources.every(isRecentredLabel)) continue;
      window.shifts.push({ value, nodes: sources.map(({ node }) => node?.nodeName) });
    }
  }).observe({ type: 'layout-shift', buffered: true });

  const { setTimeout, clearTimeout } = window;
  const waiting = (window.waiting = new Set());
  window.setTimeout = (callback, ms = 0, ...values) => {
    const id = setTimeout(() => {
      waiting.delete(id);
      callback(...values);
    }, ms);
    // Tickwell never waits longer than a minute at a time, and frameworks do.
    if (ms <= 60_000) waiting.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    waiting.delete(id);
    clearTimeout(id);
  };
}

/** Opens the app with storage of its own. The page is closed when the test `t` ends. */
async function open(t, app, prepare) {
  const context = await browser.createBrowserContext();
  t.after(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    // Lit says this of itself under any development server.
    if (message.text().startsWith('Lit is in dev mode.')) return;
    if (/error|warn/.test(message.type())) page.problems.push(message.text());
  });
  await page.setViewport({ width: 800, height: 1200 });
  await page.evaluateOnNewDocument(watchPage);
  await prepare?.(page);
  await page.goto(app.url);
  return page;
}

/** Waits for an element's text, or the text of its `time` part, to match. */
const shows = (page, selector, pattern) =>
  page.waitForFunction(
    (selector, source) => {
      const element = document.querySelector(selector);
      const holder = element?.shadowRoot?.querySelector('[part~=time]') ?? element;
      return holder && new RegExp(source).test(holder.textContent);
    },
    {},
    selector,
    pattern.source,
  );

/** Only a page that has hydrated ticks. */
async function ticks(page) {
  await shows(page, '#headless', /^24:/);
  await shows(page, '#break', /^04:/);
  await shows(page, '#trial', /^Trial: 14 days$/);
}

async function go(page, link, selector) {
  await page.click(`nav a::-p-text(${link})`);
  await page.waitForSelector(selector);
}

/** A development server compiles on demand, and may reload the page when it has. */
function warmUp(served) {
  it('serves both routes', async (t) => {
    assert.equal((await fetch(`${served.app.url}/account`)).status, 200);
    await ticks(await open(t, served.app));
  });
}

function testServerHtml(served) {
  it('shows the time with scripts off', async (t) => {
    const page = await open(t, served.app, (page) => page.setJavaScriptEnabled(false));
    assert.equal(await page.$eval('#headless', (node) => node.textContent), '25:00');
    const days = parseInt(await partText(page, '#sale', 'days'));
    assert.ok(Math.abs(days - (DEADLINE - Date.now()) / DAY) < 2, `${days} days`);
    assert.equal(await partText(page, '#break', 'time'), '05:00');
    assert.match(await partText(page, '#workout', 'time'), /^00:\d\d$/);
  });
}

function testBehaviour(served) {
  it('follows a changed prop, and passes on an event', async (t) => {
    const page = await open(t, served.app);
    await ticks(page);
    await page.click('#longer');
    await shows(page, '#break', /^(10:00|09:)/);
    await page.click('#finish');
    await shows(page, '#note', /^The break is finished\.$/);
    assert.deepEqual(page.problems, []);
  });

  it('keeps one trial banner across routes, and keeps it dismissed', async (t) => {
    const page = await open(t, served.app);
    await ticks(page);
    const close = await seen(page, 'trial-banner >>> [part~=dismiss]');
    await go(page, 'Account', '#account');
    assert.equal((await page.$$('trial-banner')).length, 1);
    assert.ok(await close.isVisible(), 'It is the same banner.');
    await close.click();
    await go(page, 'Timers', '#sale');
    await ticks(page);
    await page.waitForSelector('trial-banner >>> [part~=dismiss]', { hidden: true });
    assert.deepEqual(page.problems, []);
  });
}

function testProduction(served) {
  it('hydrates and ticks, with a clean console and no layout shift', async (t) => {
    // Scripts are held until the server's HTML has been painted, or a shift could go unseen.
    const page = await open(t, served.app, async (page) => {
      await page.setRequestInterception(true);
      page.on('request', async (request) => {
        if (request.resourceType() === 'script') {
          await page.waitForFunction(() => performance.getEntriesByType('paint').length);
        }
        await request.continue();
      });
    });
    await ticks(page);
    await seen(page, 'trial-banner >>> [part~=upgrade]');
    const before = await partText(page, '#sale', 'time');
    await shows(page, '#sale', new RegExp(`^(?!${before})\\d`));
    assert.equal((await page.$$('#sale >>> [part~=base]')).length, 1);
    assert.deepEqual(await page.evaluate(() => window.shifts), []);
    assert.deepEqual(page.problems, []);
  });

  it('leaves no timer and no banner once unmounted', async (t) => {
    const page = await open(t, served.app);
    await ticks(page);
    await page.waitForFunction(() => window.waiting.size > 0);
    await go(page, 'Account', '#account');
    await page.click('#sign-out');
    await page.waitForFunction(() => !document.querySelector('trial-banner'));
    // A leaked timer sets its next timeout as the last one fires, so it is never seen without one.
    await page.waitForFunction(() => window.waiting.size === 0);
    assert.deepEqual(page.problems, []);
  });
}

describe('the example apps', () => {
  before(async () => (browser = await launch()));
  after(() => browser.close());

  for (const example of APPS.filter(({ name }) => names.includes(name))) {
    for (const script of example.development ? ['start', 'dev'] : ['start']) {
      describe(`${example.name}, in ${script === 'dev' ? 'development' : 'production'}`, () => {
        const served = {};
        before(async () => (served.app = await startApp(join(folder, example.name), script)));
        after(() => served.app?.stop());

        if (script === 'dev') warmUp(served);
        testServerHtml(served);
        if (script === 'start') testProduction(served);
        testBehaviour(served);

        it('logs no problem on the server', () => {
          assert.doesNotMatch(served.app.output, /\[tickwell\]|\[Vue warn\]|hydrat|Error\b/);
        });
      });
    }
    if (example.name.startsWith('angular')) {
      describe(`${example.name}, in Angular's own tools`, () => {
        testAngularBuild(join(folder, example.name));
        if (example.overlay) testAngularManual(join(folder, example.name));
      });
    }
  }
});
