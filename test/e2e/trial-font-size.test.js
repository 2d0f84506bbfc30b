import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { partText, useSite } from '../support/browser.js';

describe('the size of the trial’s elements', () => {
  const site = useSite();
  const TAGS = ['trial-banner', 'trial-widget', 'trial-ended'];

  for (const [browserSize, sizes] of [
    [16, ['14px', '14px', '15px']],
    [24, ['21px', '21px', '22.5px']],
  ]) {
    it(`follows a browser set to ${browserSize} px, on a page that sets its own sizes`, async () => {
      const page = await site.open(
        TAGS.map((tag) => `<${tag} trial-end-date="2020-01-01"></${tag}>`).join(''),
        {
          head: `<script src="/dist/trial.min.js"></script>
            <style>html { font-size: 62.5% } body * { font-size: 11px }</style>`,
          async prepare(tab) {
            const session = await tab.createCDPSession();
            await session.send('Page.enable');
            await session.send('Page.setFontSizes', { fontSizes: { standard: browserSize } });
          },
        },
      );
      for (const tag of TAGS) await partText(page, tag, 'base');
      const found = await page.$$eval(TAGS.join(), (all) =>
        all.map(
          ({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector('[part~=base]')).fontSize,
        ),
      );
      assert.deepEqual(found, sizes);
    });
  }
});
