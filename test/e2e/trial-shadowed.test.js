// A page's own variables and named elements can take the place of the browser's globals, and of
// properties of the document. The overlay must still follow the address.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';
import { inHours, initWith } from '../support/trial-page.js';

const script = (code) => `<script>${code}</script>`;
const NO_API = script('delete window.navigation');

const PAGES = {
  'an element with the id "navigation"': `${NO_API}<nav id="navigation"></nav>`,
  'a sandboxed frame named "navigation"': `${NO_API}<iframe name="navigation" sandbox></iframe>`,
  'var navigation, holding an element': script('var navigation = document.createElement("nav")'),
  'a Navigation class of its own': script(`function Navigation() { return new EventTarget(); }
    var navigation = Object.assign(new Navigation(), { currentEntry: '/' })`),
  'var URL, Event and performance': script(`var URL = '/api', performance = { sales: 1 };
    function Event() { throw new Error('This is the page’s own Event.'); }`),
  'elements named as the document’s properties': ['body', 'baseURI', 'scripts', 'head']
    .map((name) => `<form name="${name}" hidden></form>`)
    .join(''),
  'a form around the app, with fields named as its properties': `<form style="height:100vh">
    <input name="children"><input name="parentElement"><input name="assignedSlot"></form>`,
};

describe('the overlay', () => {
  const site = useSite();
  const overlayIs = (page, isUp) =>
    page.waitForFunction(
      (wanted) =>
        !!document.querySelector('trial-ended')?.shadowRoot?.querySelector(':modal') === wanted,
      { polling: 20 },
      isUp,
    );

  for (const [name, markup] of Object.entries(PAGES)) {
    it(`lifts on an allowed page beside ${name}`, async () => {
      const page = await site.open(
        markup + initWith({ trialEndDate: inHours(-1), allowPaths: ['/billing'] }),
      );
      for (const [path, isUp] of [
        ['/', true],
        ['/billing', false],
        ['/projects', true],
      ]) {
        await page.evaluate((path) => history.pushState(null, '', path), path);
        await overlayIs(page, isUp);
      }
      assert.deepEqual(page.problems, []);
    });
  }
});
