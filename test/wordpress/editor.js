/* global wp */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seen } from '../support/browser.js';
import { seeItTick } from '../support/cms.js';

/** The sidebar's control with this label. */
async function control(page, label) {
  const handle = await page.waitForFunction(
    (text) =>
      [...document.querySelectorAll('.block-editor-block-inspector label')].find(
        (node) => node.textContent === text,
      )?.control,
    {},
    label,
  );
  return handle.asElement();
}

/** Gives a control its value in one step. Typed digits would depend on the browser's date format. */
async function set(page, label, value) {
  const input = await control(page, label);
  await input.evaluate((node, text) => {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(node), 'value').set.call(node, text);
    node.dispatchEvent(new Event(node.options ? 'change' : 'input', { bubbles: true }));
  }, value);
}

/** Where the post is drawn: a frame in newer editors, and the page itself in older ones. */
async function canvasOf(page) {
  const found = await page.waitForSelector('[name="editor-canvas"], .editor-post-title__input');
  return (await found.contentFrame()) ?? page;
}

const INSERTER = '[class*="__inserter-toggle"]';

async function insert(page, title, name) {
  await page.locator(INSERTER).click();
  await page.locator('.block-editor-inserter__search input').fill(title);
  // The results replace the whole list a moment later, and an item of the old list cannot be clicked.
  await page.waitForSelector('.editor-block-list-item-paragraph', { hidden: true });
  await page
    .locator(`:is([class$="item-tickwell-${name}"], [class*="item-tickwell-${name}/"])`)
    .click();
  await page.locator(INSERTER).click();
}

export function editorTests(site) {
  async function openEditor(path, user) {
    site.php(
      `update_user_meta( get_user_by( 'login', $input )->ID, 'wp_persisted_preferences',
        array( 'core/edit-post' => array( 'welcomeGuide' => false, 'isComplementaryAreaVisible' => true ), '_modified' => '2099-01-01T00:00:00Z' ) );`,
      user,
    );
    return site.open(path, { user });
  }

  it('lets an author insert both blocks, set them up, publish, and watch the page tick', async () => {
    const page = await openEditor('/wp-admin/post-new.php', 'author');
    const canvas = await canvasOf(page);
    await canvas.locator('.editor-post-title__input').fill('Spring sale');

    await insert(page, 'Countdown', 'countdown');
    await seeItTick(canvas, '.wp-block countdown-timer');
    await set(page, 'Ends at', '2099-04-15T17:30');
    await set(page, 'Style', 'flip');
    await (await control(page, 'Closing words')).type('Sold out &copy gone');
    await canvas.waitForFunction(() =>
      document.querySelector('countdown-timer[variant="flip"]')?.textContent.endsWith('gone'),
    );

    await insert(page, 'Interval Timer', 'interval-timer');
    await set(page, 'Work', '90');
    await seen(canvas, '.wp-block .components-notice ::-p-text(needs a unit)');
    await set(page, 'Work', '90s');
    await canvas.waitForSelector('.wp-block .components-notice', { hidden: true });
    await seen(canvas, '.wp-block interval-timer[work="90s"] >>> [part~="time"]');

    assert.deepEqual(
      page.warnings.filter((text) => /deprecated/i.test(text)),
      [],
    );

    await page.locator('.editor-post-publish-panel__toggle').click();
    await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
    const link = await page.waitForSelector('.post-publish-panel__postpublish-header a');

    const post = await site.open(await link.evaluate(({ href }) => href));
    await seeItTick(post);
    assert.deepEqual(
      await post.$eval('countdown-timer', (timer) => [
        timer.snapshot.target,
        timer.variant,
        timer.querySelector('[slot]').textContent,
      ]),
      // Berlin is the site's zone, and the visitor is in Los Angeles.
      [Date.UTC(2099, 3, 15, 15, 30), 'flip', 'Sold out &copy gone'],
    );
    await post.locator('interval-timer >>> [part~="start"]').click();
    await seeItTick(post, 'interval-timer');
    assert.deepEqual(post.problems, []);
  });

  it('redraws the preview for each setting', async () => {
    const id = site.publish(
      '<!-- wp:tickwell/countdown {"target":"2099-04-15T17:30"} /--><!-- wp:tickwell/interval-timer {"preset":"pomodoro"} /-->',
    );
    const page = await openEditor(`/wp-admin/post.php?action=edit&post=${id}`, 'author');
    const canvas = await canvasOf(page);
    const shows = (selector) =>
      canvas.waitForFunction(
        (wanted) => document.querySelector(wanted)?.snapshot,
        { polling: 100 },
        selector,
      );
    const select = (at) =>
      page.evaluate((at) => {
        const id = wp.data.select('core/block-editor').getBlockOrder()[at];
        wp.data.dispatch('core/block-editor').selectBlock(id);
      }, at);
    const reads = (selector, pattern) =>
      canvas.waitForFunction(
        (wanted, source) => {
          const timer = document.querySelector(wanted);
          return new RegExp(source).test(timer?.shadowRoot?.textContent + timer?.textContent);
        },
        { polling: 100 },
        selector,
        pattern.source,
      );

    await shows('countdown-timer');
    await select(0);
    await set(page, 'Theme', 'system');
    // The block is drawn again at once, and the preview must not forget the change.
    await page.evaluate(() => wp.data.dispatch('core/block-editor').clearSelectedBlock());
    await shows('countdown-timer[theme="system"]');
    await select(0);
    await set(page, 'Only in the last', '2h');
    await set(page, 'Repeat', 'daily');
    // The date in 2099 would hold back the first deadline, and the editor shows a timer that waits.
    await shows('countdown-timer[repeat]:not([show-within], [target^="2099"])');
    await set(page, 'Name for hours', 'Hrs & so');
    await set(page, 'Length of names', 'short');
    await reads('countdown-timer', /Hrs & so\d+min\d+sec/);
    await set(page, 'Language', 'de');
    await reads('countdown-timer', /Sek\./);
    await set(page, 'Style', 'custom');
    await reads('countdown-timer', /\d+ Tg\.\s\d\d:\d\d:\d\d/);

    await select(1);
    await set(page, 'Starts by itself', 'rest');
    await set(page, 'Button that adds time', '5m');
    for (const label of ['Repeat the sound until someone answers', 'History of finished work']) {
      await (await control(page, label)).click();
    }
    await shows(
      'interval-timer[auto-advance="rest"][extend="5m"][alarm="repeat"][history][persist]',
    );
    assert.deepEqual(
      [page.problems, page.warnings.filter((text) => /deprecated/i.test(text))],
      [[], []],
    );
  });

  it('previews a bar in the content, and docks it only on the page', async () => {
    const page = await openEditor('/wp-admin/post-new.php', 'author');
    const canvas = await canvasOf(page);
    await canvas.locator('.editor-post-title__input').fill('Summer sale');
    await insert(page, 'Countdown Bar', 'countdown-bar');
    await set(page, 'Position', 'bottom');
    await set(page, 'Button', 'Shop now');
    await seen(canvas, '.wp-block .components-notice ::-p-text(address)');
    await set(page, 'Button’s address', '/sale');
    await seen(canvas, 'countdown-bar[position=inline] a[href="/sale"]');
    await seeItTick(canvas, '.wp-block countdown-bar');
    assert.deepEqual(page.problems, []);

    const content = await page.evaluate(() => wp.data.select('core/editor').getEditedPostContent());
    await seeItTick(
      await site.open(`/?p=${site.publish(content)}`),
      'countdown-bar[position=bottom]',
    );
  });

  it('gives a duplicated block its own storage key, and leaves those that were there', async () => {
    const saved =
      '<!-- wp:tickwell/countdown {"mode":"duration","duration":"1h","persist":"wp-a"} /-->';
    const id = site.publish(saved + saved);
    const page = await openEditor(`/wp-admin/post.php?action=edit&post=${id}`, 'author');
    await seeItTick(await canvasOf(page));
    await page.evaluate(() => {
      const [, last] = wp.data.select('core/block-editor').getBlockOrder();
      wp.data.dispatch('core/block-editor').duplicateBlocks([last]);
    });
    const keys = await page.waitForFunction(() => {
      const all = wp.data
        .select('core/block-editor')
        .getBlocks()
        .map(({ attributes }) => attributes.persist);
      return new Set(all).size > 1 && all.join();
    });
    assert.match(await keys.jsonValue(), /^wp-a,wp-a,wp-\w{2,}$/);
  });

  it('never hides or redirects in the editor, and previews inside an iframed canvas', async () => {
    const block = (settings) =>
      `<!-- wp:tickwell/countdown ${JSON.stringify({ target: '2020-01-01T00:00', ...settings })} /-->`;
    const id = site.publish(
      block({ expireAction: 'redirect', redirectUrl: '/?p=1' }) + block({ expireAction: 'hide' }),
    );
    const page = await openEditor(`/wp-admin/post.php?action=edit&post=${id}`, 'author');
    const bothShowZeros = () => {
      const canvas = document.querySelector('[name="editor-canvas"]')?.contentDocument ?? document;
      const timers = [...canvas.querySelectorAll('countdown-timer')];
      return (
        timers.filter((timer) => timer.shadowRoot?.querySelector('[part="time"]')).length === 2
      );
    };
    await page.waitForFunction(bothShowZeros);
    assert.equal(await page.$('[expire-action], [redirect-url]'), null);

    await page.evaluate(() =>
      wp.data.dispatch('core/edit-post').__experimentalSetPreviewDeviceType('Tablet'),
    );
    await page.waitForSelector('[name="editor-canvas"]');
    await page.waitForFunction(bothShowZeros);

    // The Query Loop and Latest Posts blocks put this rendering of a post into the editor.
    const { content } = await page.evaluate((path) => wp.apiFetch({ path }), `/wp/v2/posts/${id}`);
    assert.match(content.rendered, /<countdown-timer/);
    assert.doesNotMatch(content.rendered, /expire-action/);
    assert.deepEqual(page.problems, []);

    const post = await site.open(`/?p=${id}`);
    await post.waitForFunction(() => location.search === '?p=1');
  });
}
