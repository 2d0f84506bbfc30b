import assert from 'node:assert/strict';
import { it } from 'node:test';
import { partText, seen, useSite } from '../support/browser.js';
import { BANNER, OVERLAY, violations } from '../support/trial-page.js';

const site = useSite();

it('the sample app goes from sign-up to payment, and its funnel counts the way', async () => {
  const page = await site.visit('/demo/saas.html', async (tab) => {
    await tab.setViewport({ width: 1100, height: 1000 });
    await tab.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  });
  const app = await page.waitForFrame((frame) => frame.url().includes('saas.app'));
  const click = async (selector) => (await seen(app, selector)).click();
  const statusIs = (status) => seen(page, `#status::-p-text(${status})`);

  await click('trial-prompt >>> dialog[open] [part="dismiss"]');
  assert.equal(await partText(app, 'trial-banner', 'time'), '14 days');
  assert.deepEqual([await violations(page), await violations(app)], [[], []]);
  await click('[data-feature="reports"]');
  await click('[data-tickwell="prompt"] >>> [part="dismiss"]');
  await click('trial-banner >>> [part="dismiss"]');

  // A day later the dismissal has run out.
  await page.focus('#travel');
  await page.keyboard.press('ArrowRight');
  await seen(app, BANNER);
  assert.equal(await partText(app, 'trial-banner', 'time'), '13 days');

  await page.keyboard.press('End');
  await statusIs('expired');
  await click(`${OVERLAY} [part="upgrade"]`);
  await click('#pay');
  await statusIs('inactive');

  const rows = await page.$$eval('#funnel tr', (lines) =>
    lines.map((line) => [...line.cells].map((cell) => cell.textContent.split(',')[0]).join(' ')),
  );
  assert.deepEqual(rows, [
    'banner 2 1 0',
    'ended 1 0 1',
    'prompt 1 1 0',
    'welcome 1 1 0',
    'widget 1 0 0',
  ]);
  assert.deepEqual(page.problems, []);
});

it('the sample app keeps its banner docked and clear of its links in each layout', async () => {
  const page = await site.visit('/demo/saas.html', (tab) =>
    tab.setViewport({ width: 1100, height: 1000 }),
  );
  const app = await page.waitForFrame((frame) => frame.url().includes('saas.app'));
  await seen(app, BANNER);
  for (const layout of ['sidebar', 'tabs', 'header']) {
    await page.select('[name="layout"]', layout);
    await app.waitForFunction(
      (layout) => {
        const [banner, bar] = ['trial-banner', '.bar'].map((selector) =>
          document.querySelector(selector).getBoundingClientRect(),
        );
        const isClear = banner.top === 0 && bar.top >= banner.bottom && bar.bottom <= innerHeight;
        return document.documentElement.dataset.layout === layout && isClear;
      },
      {},
      layout,
    );
  }
  assert.deepEqual(page.problems, []);
});
