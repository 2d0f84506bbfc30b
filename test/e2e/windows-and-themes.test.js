// What needs another window, another system setting, or a page with no script.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToString } from 'tickwell/server';
import { partText, useSite } from '../support/browser.js';
import { readFileSync } from 'node:fs';

const site = useSite();
const SCRIPT = '<script src="/dist/tickwell.min.js"></script>';
const darkSystem = (page) =>
  page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);

/** For each element: whether its text is on a dark surface, and whether all of it is readable. */
function looks(page) {
  site.route('/contrast.js', readFileSync('test/support/contrast.js', 'utf8'));
  return page.evaluate(async () => {
    const { contrasts, isOnDark } = await import('/contrast.js');
    return [...document.querySelector('main').children].map((element) => {
      const isDark = isOnDark(
        element.shadowRoot.querySelector('[part~=value],[part~=phase],[part~=message]'),
      );
      const isReadable = contrasts(element).every(({ ratio }) => ratio >= 4.5);
      return `${isDark ? 'dark' : 'light'}${isReadable ? '' : ', unreadable'}`;
    });
  });
}

describe('light and dark', () => {
  const served = (theme) =>
    renderToString('countdown-timer', { duration: '1h', warning: '2h', controls: true, theme }) +
    renderToString('interval-timer', { preset: 'tabata', theme }) +
    renderToString('trial-banner', { trialEndDate: Date.now() + 9e8, theme });

  for (const [where, theme, style, expected] of [
    ['a white page', 'auto', '', 'light'],
    ['a page that follows the system', 'auto', ':root{color-scheme:light dark}', 'dark'],
    ['a page of dark colours', 'auto', 'body{background:#111;color:#ddd}', 'dark'],
    ['a white page', 'system', '', 'dark'],
    ['a dark tile colour', 'light', 'main{--tickwell-background:#1e1b4b}', 'dark'],
    ['a dark text colour', 'system', 'main{--tickwell-color:#222}', 'light'],
  ]) {
    it(`${theme} is ${expected} on a dark system with ${where}, before the script and after`, async () => {
      const page = await site.open(`<main>${served(theme)}</main>`, {
        head: `<style>${style}</style>`,
        prepare: darkSystem,
      });
      assert.deepEqual(await looks(page), Array(3).fill(expected));
      await page.addScriptTag({ url: '/dist/tickwell.min.js' });
      assert.deepEqual(await looks(page), Array(3).fill(expected));
    });
  }
});

describe('a picture-in-picture window', () => {
  it("keeps a timer's styles and run, and its ticks while the tab is hidden", async () => {
    const page = await site.open(
      `${SCRIPT}<countdown-timer duration="1h"></countdown-timer><button>Pop out</button>
      <script>
        const timer = document.querySelector('countdown-timer');
        document.querySelector('button').onclick = async () => {
          (await documentPictureInPicture.requestWindow()).document.body.append(timer);
          Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
          document.dispatchEvent(new Event('visibilitychange'));
          let ticks = 0;
          timer.addEventListener('timer-tick', () => (window.ticks = ++ticks));
        };
      </script>`,
    );
    await partText(page, 'countdown-timer', 'seconds');
    await page.evaluate('timer.setTime("30m")');
    await page.click('button');
    await page.waitForFunction('window.ticks >= 2', { polling: 100 });
    assert.deepEqual(
      await page.evaluate(`[
        timer.ownerDocument === document,
        timer.snapshot.remaining <= 30 * 60_000,
        getComputedStyle(timer.shadowRoot.querySelector('[part=time]')).display,
      ]`),
      [false, true, 'flex'],
    );
    assert.deepEqual(page.problems, []);
  });
});
