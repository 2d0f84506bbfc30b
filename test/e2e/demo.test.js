import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { serveManual } from '../../scripts/serve-manual.js';
import { seen, useSite } from '../support/browser.js';

const site = useSite();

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
