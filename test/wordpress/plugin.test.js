// One site serves every suite, since starting it is the slow part. The first suite installs the zip.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { launch } from '../support/browser.js';
import { barTests } from './bar.js';
import { editorTests } from './editor.js';
import { pageTests } from './pages.js';
import { PASSWORD, startWordPress, VERSIONS } from './site.js';

const version = process.env.TEST_WORDPRESS ?? 'oldest';
const tabs = [];
const contexts = new Map();
let browser;

const wp = {
  /** Opens a path as a user, or as a visitor. `problems` gathers errors that name Tickwell, and `warnings` the rest. */
  async open(path, { user = 'visitor', prepare } = {}) {
    const isNew = !contexts.has(user);
    if (isNew) contexts.set(user, await browser.createBrowserContext());
    const page = await contexts.get(user).newPage();
    tabs.push(page);
    page.setDefaultTimeout(60_000);
    page.problems = [];
    page.warnings = [];
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on('console', (message) => {
      if (/tickwell/i.test(message.text())) page.problems.push(message.text());
      else if (/warn/.test(message.type())) page.warnings.push(message.text());
    });
    page.on('dialog', (dialog) => dialog.accept());
    // Any narrower, and the editor closes its sidebar to make room for the inserter.
    await page.setViewport({ width: 1500, height: 900 });
    await page.emulateTimezone('America/Los_Angeles');
    await prepare?.(page);

    if (isNew && user !== 'visitor') {
      await page.goto(`${wp.url}/wp-login.php`);
      await page.evaluate(
        async (log, pwd) => {
          const body = new URLSearchParams({ log, pwd });
          await fetch('/wp-login.php', { method: 'POST', body, redirect: 'manual' });
        },
        user,
        PASSWORD,
      );
    }
    await page.goto(new URL(path, wp.url).href);
    return page;
  },

  /** Publishes a post as a user would, so through kses for the author. Gives its id. */
  publish: (content, user = 'author') =>
    wp.php(
      `wp_set_current_user( get_user_by( 'login', $input['user'] )->ID );
      $post = array( 'post_title' => 'Sale', 'post_status' => 'publish', 'post_content' => $input['content'] );
      return wp_insert_post( wp_slash( $post ) );`,
      { content, user },
    ),
};

describe(`the plugin, in the ${version} WordPress`, () => {
  before(async () => {
    Object.assign(wp, await startWordPress(VERSIONS[version]));
    // WordPress's own screens link to pictures on other sites.
    browser = await launch({ args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
  });
  afterEach(() => Promise.all(tabs.splice(0).map((tab) => tab.close())));
  after(async () => {
    await browser?.close();
    wp.stop?.();
  });

  it('installs from its zip, and activates', async () => {
    const zip = join(wp.folder, 'tickwell.zip');
    execFileSync(process.execPath, ['scripts/build-wordpress.js', zip]);
    const page = await wp.open('/wp-admin/plugin-install.php?tab=upload', { user: 'admin' });
    await (await page.$('#pluginzip')).uploadFile(zip);
    await Promise.all([page.waitForNavigation(), page.click('#install-plugin-submit')]);
    await Promise.all([page.waitForNavigation(), page.click('a[href*="action=activate"]')]);
    assert.deepEqual(wp.php(`return get_option( 'active_plugins' );`), ['tickwell/tickwell.php']);

    const installed = (file) =>
      readFileSync(join(wp.folder, 'site/wp-content/plugins/tickwell', file), 'utf8');
    const [, release] = /^ \* Version: (.+)/m.exec(installed('tickwell.php'));
    assert.ok(installed('readme.txt').includes(`\nStable tag: ${release}\n`));
    assert.match(installed('assets/THIRD-PARTY-NOTICES.txt'), /Google LLC[^]*date-fns-tz/);
  });

  editorTests(wp);
  pageTests(wp);
  barTests(wp);

  it('raised no PHP notice', () => {
    const ours = wp
      .debugLog()
      .split('\n')
      .filter((line) => /plugins\/tickwell|tickwell[/_]|Fatal/.test(line));
    assert.deepEqual(ours, []);
  });
});
