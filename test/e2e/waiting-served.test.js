// A page that a server drew, and a cache kept, while a countdown waited or showed.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToString } from 'tickwell/server';
import { useSite } from '../support/browser.js';

const DAY = 86_400_000;
const SCRIPT = '/dist/countdown-timer.min.js';
const heightOf = (page) => page.$eval('countdown-timer', (timer) => timer.offsetHeight);

describe('a served countdown with a schedule', () => {
  const site = useSite();

  for (const [name, optionsAt] of [
    ['show-from', (showsAt) => ({ target: showsAt + DAY, showFrom: new Date(showsAt) })],
    ['show-within', (showsAt) => ({ target: showsAt + DAY, showWithin: '1d' })],
  ]) {
    it(`takes no room while ${name} holds it, and appears in a page that was cached then`, async () => {
      const now = Date.now();
      const page = await site.open(
        renderToString('countdown-timer', optionsAt(now - DAY / 2), { now: now - DAY }),
      );
      assert.equal(await heightOf(page), 0);
      await page.addScriptTag({ url: SCRIPT });
      await page.waitForFunction(() => document.querySelector('countdown-timer').offsetHeight);
      assert.deepEqual(page.problems, []);
    });

    it(`appears under ${name} with no reload`, async () => {
      const showsAt = Date.now() + 2000;
      const page = await site.open(
        `${renderToString('countdown-timer', optionsAt(showsAt))}<script src="${SCRIPT}"></script>`,
      );
      const shown = await page.waitForFunction(
        () => document.querySelector('countdown-timer').offsetHeight && Date.now(),
      );
      assert.ok((await shown.jsonValue()) >= showsAt);
    });
  }

  it('serves a duration that waits to be seen as idle, at its full length', () => {
    const html = renderToString('countdown-timer', {
      duration: '5m',
      autostart: 'visible',
      controls: true,
    });
    assert.match(html, /aria-label="5 minutes left"/);
    assert.match(/<button[^>]*part="button pause"[^>]*>/.exec(html)[0], /hidden/);
  });

  it("keeps digits unseen where show-from depends on the viewer's zone", () => {
    const served = (showFrom) =>
      renderToString('countdown-timer', { target: '2099-01-01T00:00Z', showFrom });
    assert.match(served('2020-01-01 09:00'), /\.root{visibility:hidden}/);
    assert.doesNotMatch(served('2020-01-01T09:00Z'), /\.root{visibility:hidden}/);
  });
});
