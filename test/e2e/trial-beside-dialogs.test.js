// Our dialogs above those of the real focus-trap and Radix, by real mouse and keyboard input.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { seen, useSite } from '../support/browser.js';
import { bundle, DEVELOPMENT } from '../support/bundle.js';
import { focusOf, inHours, initWith, OVERLAY } from '../support/trial-page.js';

const site = useSite();
const PROMPT = 'trial-prompt >>> dialog[open]';

const radix = (modal) => `
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Content, Overlay, Portal, Root, Title } from '@radix-ui/react-dialog';
  const content = h(Content, { 'aria-describedby': undefined }, h(Title, null, 'Note'), h('input', { id: 'draft' }));
  createRoot(document.querySelector('main')).render(
    h(Root, { defaultOpen: true, modal: ${modal} }, h(Portal, null, h(Overlay), content)),
  );`;

/** Each opens a dialog with a `#draft` field, which is gone once that dialog has closed. */
const APPS = {
  'focus-trap': `
    import { createFocusTrap } from 'focus-trap';
    const main = document.querySelector('main');
    main.innerHTML = '<input id="draft"><button>Save</button>';
    createFocusTrap(main, { onDeactivate: () => main.remove() }).activate();`,
  'a modal Radix dialog': radix(true),
  'a Radix dialog that is not modal': radix(false),
};

/** Opens an app in which the user has begun a draft. `upgrades` counts the clicks on Upgrade. */
async function openDraft(source) {
  site.route('/app.js', (await bundle(source, { define: DEVELOPMENT })).code);
  const page = await site.open(`<main></main>${initWith({})}<script src="/app.js"></script>`);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluate('upgrades = 0; trial.update({ onUpgrade: async () => void upgrades++ })');
  await page.waitForFunction(`document.activeElement.id === 'draft'`);
  await page.keyboard.type('a');
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

for (const [name, source] of Object.entries(APPS)) {
  describe(`above ${name}`, () => {
    it('the prompt works by mouse and keyboard, and the user goes on with their draft', async () => {
      const page = await openDraft(source);
      let draft = 'a';
      for (const use of [
        () => page.click(`${PROMPT} [part="dismiss"]`),
        () => page.click(`${PROMPT} [part="upgrade"]`),
        () => page.mouse.click(5, 590),
        () => press(page, 'Escape'),
        () => press(page, 'Tab', 'Tab', 'Space'),
        () => press(page, 'Tab', 'Tab', 'Escape'),
        () => press(page, 'Tab', 'Enter'),
      ]) {
        await page.evaluate(`trial.triggerBlockedFeature('exports')`);
        assert.equal(await focusOf(page), 'title');
        await use();
        assert.equal(await page.$(PROMPT), null, String(use));
        await page.keyboard.type('b');
        assert.equal(await page.evaluate('window.draft?.value'), (draft += 'b'), String(use));
      }
      assert.equal(await page.evaluate('upgrades'), 2);
      await press(page, 'Escape');
      await page.waitForSelector('#draft', { hidden: true });
    });

    it('the overlay works by mouse and keyboard, and the draft is there after paying', async () => {
      const page = await openDraft(source);
      await page.evaluate((trialEndDate) => window.trial.update({ trialEndDate }), inHours(-1));
      await (await seen(page, `${OVERLAY} [part="upgrade"]`)).click();
      await seen(page, OVERLAY);
      await press(page, 'Escape', 'Tab', 'Enter');
      assert.equal(await page.evaluate('upgrades'), 2);
      await page.evaluate('trial.update({ paid: true })');
      assert.equal(await page.evaluate('window.draft?.value'), 'a');
    });
  });
}
