// The manual's fenced snippets, and ways to run one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterEach, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { transformSync } from 'esbuild';
import { pageOf, seen, useSite } from './browser.js';
import { bundle, DEVELOPMENT } from './bundle.js';

export const NOW = '2027-04-01T12:00:00Z';

/** Each snippet's code by "page: heading". A later one under the same heading has " (2)" and on. */
export function readSnippets() {
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  const snippets = new Map();
  for (const file of ['README.md', ...pages.map((page) => `docs/${page}`)]) {
    const blocks = /^#+ ([^\n]+)|^[ >]*(`{3,}|~{3,})[^\n]*\n(.*?)^[ >]*\2$/gms;
    let section;
    for (const [, heading, , code] of readFileSync(file, 'utf8').matchAll(blocks)) {
      if (heading) section = `${basename(file, '.md')}: ${heading}`;
      else {
        let name = section;
        for (let count = 2; snippets.has(name); count++) name = `${section} (${count})`;
        snippets.set(name, code);
      }
    }
  }
  return snippets;
}

const FAKE_CLOCK = `import { createFakeClock as createPageClock } from 'tickwell/testing';
  globalThis.clock = createPageClock({ now: '${NOW}' });
  globalThis.restoreClock = globalThis.clock.install();`;

/** Runs a module in Node, on a fake `clock` at NOW. Gives the lines that it prints. */
export function inNode(source) {
  const { code } = transformSync(FAKE_CLOCK + source, { loader: 'tsx', jsx: 'automatic' });
  const options = { input: code, encoding: 'utf8', timeout: 20_000 };
  return execFileSync(process.execPath, ['--input-type=module'], options).trim().split('\n');
}

/** Waits until `read()` gives `expected`, or text that matches it. Fails with what it last gave. */
export async function becomes(read, expected) {
  const isPattern = expected instanceof RegExp;
  for (const end = performance.now() + 10_000; ; await sleep(20)) {
    const actual = await read().catch(String);
    if (isPattern ? expected.test(actual) : isDeepStrictEqual(actual, expected)) return;
    if (performance.now() > end) assert[isPattern ? 'match' : 'deepEqual'](actual, expected);
  }
}

/** Gives a site that hosts the script files wherever the manual says, and ways to open pages on it. */
export function useManualSite() {
  const site = useSite();
  const pages = [];
  let clockScript;
  before(async () => void (clockScript = (await bundle(FAKE_CLOCK)).code));
  afterEach(() =>
    assert.deepEqual(
      pages.splice(0).flatMap((page) => page.problems),
      [],
    ),
  );

  /** Opens a path in New York, on a fake `clock` at NOW. Any problem that it logs fails the test. */
  async function visit(path) {
    const page = await site.visit(path, async (page) => {
      pages.push(page);
      page.logs = [];
      page.on('console', (message) => message.type() === 'log' && page.logs.push(message.text()));
      await page.emulateTimezone('America/New_York');
      await page.evaluateOnNewDocument(clockScript);
    });
    const textOf = (node) =>
      node.checkVisibility() ? node.textContent.replace(/\s+/g, ' ').trim() : 'not shown';
    return Object.assign(page, {
      advance: (time) => page.evaluate((time) => window.clock.advance(time), time),
      jump: (time) => page.evaluate((time) => window.clock.sleep(time), time),
      press: (selector) => seen(page, selector).then(() => page.locator(selector).click()),
      shows: (selector, text) => becomes(() => page.$eval(selector, textOf), text),
      gives: (expression, value) => becomes(() => page.evaluate(expression), value),
      logged: (lines) => becomes(async () => page.logs, lines),
      styled: (selector, name, value) =>
        becomes(() => page.$eval(selector, (n, name) => getComputedStyle(n)[name], name), value),
    });
  }

  /** Serves `body` at `/`, and opens it. `module` is bundled, and runs after it. */
  async function open(body, { module } = {}) {
    for (const file of readdirSync('dist').filter((file) => /(\.min|-worker)\.js$/.test(file))) {
      site.route(`/${file}`, readFileSync(`dist/${file}`));
    }
    if (module) {
      const { code } = transformSync(module, { loader: 'tsx', jsx: 'automatic' });
      site.route('/app.js', (await bundle(code, { format: 'esm', define: DEVELOPMENT })).code);
      body += '<script type="module" src="/app.js"></script>';
    }
    site.route('/', pageOf(body));
    return visit('/');
  }

  return { route: site.route, visit, open };
}

export const EVERYTHING = '<script src="/tickwell.min.js"></script>';

/** The selector of a part of an element. */
export const part = (selector, name) => `${selector} >>> [part~="${name}"]`;

export const lasting = (duration, more = '') =>
  `<countdown-timer duration="${duration}" ${more}></countdown-timer>`;

/** Opens `markup` under a snippet of CSS. */
export const styling = (site, css, markup) =>
  site.open(`<style>${css}</style>${EVERYTHING}${markup}`);
