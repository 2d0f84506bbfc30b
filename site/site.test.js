// Checks the built site in site/dist, served under the path that it was built for.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { BUILT_SITE, builtBase, serveBuiltSite } from '../scripts/serve-manual.js';
import { ROOT, serve } from '../scripts/serve.js';
import { launch, partText, seen } from '../test/support/browser.js';

const base = builtBase();
assert.ok(base, 'There is no site to check. Run "npm run build:site" first.');

const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
const files = readdirSync(BUILT_SITE, { recursive: true }).map((file) =>
  file.replaceAll('\\', '/'),
);
const pagesIn = (folder) => files.filter((file) => file.endsWith('.html') && folder.test(file));
const manualPages = pagesIn(/^(docs\/|(?!404)[^/]+$)/);

let server;
let browser;
before(async () => {
  server = await serve({ folders: [], handle: serveBuiltSite });
  browser = await launch();
});
after(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page of the site, and fails if it logs a problem or asks another host for anything. */
async function visit(path, { width = 1280, scheme = 'light' }, check) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => {
    if (/error|warn/.test(message.type()))
      problems.push(`${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(server.url)) problems.push(`It asked for ${url}.`);
  });
  try {
    await page.setViewport({ width, height: 800 });
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: scheme },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.goto(server.url + base + path);
    if (await page.$('#app > .Layout'))
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    await check(page);
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
  }
}

async function assertAccessible(page) {
  await page.evaluate(AXE);
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  });
  assert.deepEqual(faults, []);
}

describe('the site', () => {
  const linksByPage = new Map();
  const idsByPage = new Map();
  const noteLinks = async (path, page) => {
    linksByPage.set(path, await page.$$eval('a[href]', (links) => links.map(({ href }) => href)));
    idsByPage.set(path, await page.$$eval('[id]', (nodes) => nodes.map(({ id }) => id)));
  };

  // Pages share their layout, so they take turns at the two looks. The front page gets both.
  const LOOKS = [
    { width: 1280, scheme: 'light' },
    { width: 390, scheme: 'dark' },
  ];
  for (const [at, path] of manualPages.entries()) {
    for (const look of path === 'index.html' ? LOOKS : [LOOKS[at % 2]]) {
      it(`has nothing for axe to find in ${path}, ${look.scheme} at ${look.width} px`, () =>
        visit(path, look, async (page) => {
          if (path === 'index.html') await partText(page, 'countdown-timer', 'time');
          await noteLinks(path, page);
          await assertAccessible(page);
          assert.ok(
            (await page.evaluate(() => document.documentElement.scrollWidth)) <= look.width,
          );
        }));
    }
  }

  for (const path of pagesIn(/^demo\/[\w-]+\.html/)) {
    it(`runs ${path}, and links from it to the manual`, () =>
      visit(path, {}, async (page) => {
        await noteLinks(path, page);
        assert.ok(linksByPage.get(path).includes(`${server.url}${base}docs/`));
      }));
  }

  it('has no dead link, and a link to every page', () => {
    const dead = [];
    const unlinked = new Set(linksByPage.keys());
    for (const [from, links] of linksByPage) {
      for (const { origin, pathname, hash, href } of links.map((link) => new URL(link))) {
        if (origin !== server.url) continue;
        const to = pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html');
        const hasFile = pathname.startsWith(base) && existsSync(join(BUILT_SITE, to));
        const hasAnchor = !hash || idsByPage.get(to)?.includes(decodeURIComponent(hash.slice(1)));
        if (!hasFile || !hasAnchor) dead.push(`${from}: ${href}`);
        if (to !== from) unlinked.delete(to);
      }
    }
    assert.ok(linksByPage.size > 20);
    assert.deepEqual({ dead, unlinked: [...unlinked] }, { dead: [], unlinked: [] });
  });

  it("runs each of the manual's examples", async () => {
    const examples = pagesIn(/^examples\//);
    assert.ok(examples.length > 20);
    await visit(examples[0], {}, async (page) => {
      for (const path of examples) {
        await page.goto(server.url + base + path);
        await page
          .waitForFunction(
            () => [...document.querySelectorAll('body *')].some((node) => node.shadowRoot),
            { timeout: 10_000 },
          )
          .catch(() => assert.fail(`${path} has no timer.`));
      }
    });
  });

  it("shows an example beside its code, in the page's colours", () =>
    visit('docs/getting-started.html', { scheme: 'dark' }, async (page) => {
      const element = await page.$('.live-example iframe');
      await element.scrollIntoView();
      const frame = await element.contentFrame();
      assert.match(await partText(frame, 'countdown-timer', 'time'), /\d/);
      const scheme = () => getComputedStyle(document.documentElement).colorScheme;
      assert.equal(await frame.evaluate(scheme), 'dark');
      assert.match(
        await page.$eval('.live-example pre', (code) => code.textContent),
        /<countdown-timer/,
      );
    }));

  it("gives the builder's code an address that the site serves", () =>
    visit('demo/builder.html', {}, async (page) => {
      const found = await page.waitForFunction(
        () => /http[^"\s]+\.min\.js/.exec(document.body.textContent)?.[0],
      );
      const address = await found.jsonValue();
      assert.ok(address.startsWith(`${server.url}${base}dist/`), address);
      assert.match((await fetch(address)).headers.get('content-type'), /javascript/);
    }));

  for (const [question, answer] of Object.entries({
    'does it work with Stripe': 'billing',
    'how do I skip holidays': 'countdown-timer',
    'colors and size': 'theming',
  })) {
    it(`answers "${question}" through its search, on a phone`, () =>
      visit('', { width: 390 }, async (page) => {
        await page.locator('#local-search button').click();
        await page.locator('#localsearch-input').fill(question);
        const link = `#localsearch-list > li:nth-child(-n + 3) a[href*="/${answer}.html"]`;
        await seen(page, link);
        await page.locator(link).click();
        await page.waitForFunction(
          (name) => location.pathname.endsWith(`/${name}.html`),
          {},
          answer,
        );
      }));
  }
});
