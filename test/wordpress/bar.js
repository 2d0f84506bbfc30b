import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seen } from '../support/browser.js';
import { seeItTick } from '../support/cms.js';

const INSTANT = Date.UTC(2099, 3, 15, 15, 30);
const WORDS = '<b>30%</b> & [more] end in';

/** What a visitor gets: the deadline, the message, the button's address, and whether it is at the top. */
const barOf = (page) =>
  page.$eval('countdown-bar', (bar) => [
    bar.snapshot.target,
    bar.firstChild.textContent,
    bar.querySelector('[slot=action]')?.getAttribute('href'),
    document.elementFromPoint(4, 4) === bar,
  ]);

export function barTests(site) {
  const html = async (path) => (await fetch(site.url + path)).text();

  it('docks a post’s bar on the post’s own page, and nowhere else', async () => {
    const id = site.publish(
      '[Tickwell-Countdown-Bar target=2099-04-15 17:30 message=“Sale ends in” button="Shop" button_url="/?a=1&b=2"]',
    );
    const page = await site.open(`/?p=${id}`);
    await seeItTick(page, 'countdown-bar');
    assert.deepEqual(await barOf(page), [INSTANT, 'Sale ends in', '/?a=1&b=2', true]);
    assert.deepEqual(page.problems, []);
    assert.match(await html('/?feed=rss2'), /<countdown-bar [^>]*position="inline"/);
  });

  it('gives a bar no button for an address that is not a link', async () => {
    const settings = { target: '2099-04-15T17:30', button: 'Go', buttonUrl: 'javascript:alert(1)' };
    const id = site.publish(`<!-- wp:tickwell/countdown-bar ${JSON.stringify(settings)} /-->`);
    assert.match(await html(`/?p=${id}`), /<countdown-bar [^>]*><\/countdown-bar>/);
  });

  it('shows a bar on the whole site, from its settings page', async (test) => {
    test.after(() => site.php(`delete_option( 'tickwell_bar' );`));
    const admin = await site.open('/wp-admin/options-general.php?page=tickwell-bar', {
      user: 'admin',
    });
    async function save(values) {
      await admin.bringToFront();
      for (const [name, value] of Object.entries(values)) {
        await admin.$eval(
          `#tickwell-${name}`,
          (input, value) => (input[input.type === 'checkbox' ? 'checked' : 'value'] = value),
          value,
        );
      }
      await Promise.all([admin.waitForNavigation(), admin.click('#submit')]);
    }

    await save({ target: '2020-01-01T00:00' });
    await seen(admin, 'countdown-bar ::-p-text(has ended)');
    await save({ target: '2099-04-15T17:30', 'show-within': 'soon' });
    await seen(admin, '#tickwell-problem ::-p-text(soon)');
    assert.doesNotMatch(await html('/?p=1'), /tickwell/);

    await save({
      enabled: true,
      'show-within': '',
      message: WORDS,
      button: 'Shop',
      'button-url': '/sale',
    });
    await seeItTick(admin, 'countdown-bar[position=inline]');
    for (const path of ['/?p=1', '/?s=nothing']) {
      const page = await site.open(path);
      await seeItTick(page, 'countdown-bar');
      assert.deepEqual(await barOf(page), [INSTANT, WORDS, '/sale', true]);
      assert.equal((await page.$$('countdown-bar')).length, 1);
      assert.deepEqual(page.problems, []);
    }
  });
}
