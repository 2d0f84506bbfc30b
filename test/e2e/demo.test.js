import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { serveManual } from '../../scripts/serve-manual.js';
import { partText, seen, useSite } from '../support/browser.js';

const site = useSite();

describe("the README's snippet", () => {
  it('gives a live countdown, and a banner whose dismissal survives a reload', async () => {
    const [, snippet] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
    const page = await site.open(snippet, {
      prepare: (page) =>
        page.evaluateOnNewDocument(() => {
          const { now } = Date;
          // It is years from now, to show that the snippet has no date that can pass.
          const shift = Date.UTC(2038, 3, 1, 12) - now();
          window.Date = class extends Date {
            static now = () => now() + shift;
            constructor(...values) {
              super(...(values.length ? values : [now() + shift]));
            }
          };
        }),
    });
    assert.match(await partText(page, 'countdown-timer', 'time'), /^01days?0[23]hours/);
    assert.match(await partText(page, 'trial-banner', 'message'), /14 days left/);
    await page.locator('trial-banner >>> [part~=dismiss]').click();
    await page.reload();
    await page.waitForSelector('trial-banner:state(dismissed)');
    assert.equal(await page.$eval('trial-banner', (banner) => banner.offsetHeight), 0);
    assert.deepEqual(page.problems, []);
  });
});

describe('the demo', () => {
  it('is served by the start script, at the URL that it prints', async (t) => {
    const server = spawn(process.execPath, ['scripts/start.js'], {
      env: { ...process.env, PORT: '0' },
    });
    t.after(() => server.kill());
    const [url] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);
    assert.match(await (await fetch(url)).text(), /<title>Tickwell/);
    assert.equal((await fetch(new URL('/package.json', url))).status, 404);
  });

  for (const [path, drawn, scheme, width] of [
    ['/demo/', 'trial-banner >>> [part~=message]', 'light', 1200],
    ['/demo/', 'trial-banner >>> [part~=message]', 'dark', 320],
    ['/demo/own-markup.html', '.tea:state(idle)', 'dark', 320],
  ]) {
    it(`runs every example of ${path}, ${scheme} at ${width} px, with nothing for axe to find`, async () => {
      const page = await site.visit(path, async (page) => {
        await page.setViewport({ width, height: 800 });
        await page.emulateMediaFeatures([
          { name: 'prefers-color-scheme', value: scheme },
          // Widths and colours are measured at rest, and not in the middle of a turn or a fade.
          { name: 'prefers-reduced-motion', value: 'reduce' },
        ]);
      });
      await seen(page, drawn);
      await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
      const found = await page.evaluate(async () => ({
        empty: [...document.querySelectorAll('.live')].filter((live) => !live.offsetHeight).length,
        width: document.documentElement.scrollWidth,
        faults: (await window.axe.run()).violations.map(
          ({ id, nodes }) => `${id} ${nodes[0].target}`,
        ),
      }));
      assert.deepEqual([found, page.problems], [{ empty: 0, width, faults: [] }, []]);
      site.route('/docs/', serveManual);
      for (const href of await page.$$eval('a[href]', (links) => links.map((link) => link.href))) {
        assert.equal((await fetch(href)).status, 200, href);
      }
    });
  }
});
