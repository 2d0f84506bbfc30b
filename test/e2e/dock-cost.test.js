import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';

const HEAD = `<script src="/dist/trial.min.js"></script><style>
  body { margin: 0 } h2 { position: sticky; top: 0; margin: 0 } .full { min-height: 100vh }
  i { position: fixed; top: 0; width: 9px; height: 100vh } b { position: absolute; top: 9px }
</style>`;

const PAGES = {
  'sticky headings': (count) =>
    '<section><h2>Day</h2><button>Reply</button></section>'.repeat(count),
  'fixed and absolute boxes': (count) => '<i></i><b>New</b>'.repeat(count),
  'nested boxes as tall as the viewport': (count) => '<div class="full">'.repeat(count / 5),
};

describe('the layouts that the dock forces', () => {
  const site = useSite();

  /** Counts the layouts from `init()` until the banner has docked, with no frame in between. */
  async function layoutsToDock(body) {
    const page = await site.open(body, { head: HEAD });
    const count = async () => (await page.metrics()).LayoutCount;
    // With no frames, the dock never takes a second look.
    await page.evaluate(() => {
      window.requestAnimationFrame = () => 0;
      return document.body.offsetHeight;
    });
    const before = await count();
    await page.evaluate(async () => {
      Tickwell.init({ trialEndDate: Date.now() + 5 * 86_400_000 });
      while (!document.querySelector('trial-banner')?.offsetHeight) {
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    const layouts = (await count()) - before;
    assert.ok(await page.evaluate(() => document.getAnimations().length), 'Nothing was moved.');
    assert.deepEqual(page.problems, []);
    return layouts;
  }

  for (const [name, pageWith] of Object.entries(PAGES)) {
    it(`do not grow with the number of ${name}`, async () => {
      const few = await layoutsToDock(pageWith(50));
      const many = await layoutsToDock(pageWith(1000));
      // The browser's own frames may add a layout or two to either count.
      assert.ok(many <= few + 2 && many <= 16, `${few} layouts became ${many}.`);
    });
  }
});
