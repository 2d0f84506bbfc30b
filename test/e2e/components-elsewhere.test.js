// Components that are first rendered outside the page's document, as portals and dialogs do.
/* global clock, log, act, advance, mountTree, unmount, place, tree */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useFrameworkPages } from '../support/frameworks.js';

const timers = (h, T) =>
  h(
    'p',
    null,
    h(
      T.CountdownTimer,
      { duration: '1m', onTimerExpire: () => log.push('expire') },
      ({ totalSeconds }) => h('b', null, totalSeconds),
    ),
    h(T.IntervalTimer, { work: '2m', autostart: true, sound: false }),
    h('i', null, 'after'),
  );

/** Each runs in the page, and mounts `tree` in a new `place`. */
const PLACES = {
  'a container that joins the page afterwards': async () => {
    await mountTree(tree, (window.place = document.createElement('div')));
    await act(() => document.body.append(place));
  },
  'an iframe': async () => {
    const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
    await mountTree(tree, (window.place = body.appendChild(document.createElement('div'))));
  },
};

for (const [name, { open }] of useFrameworkPages()) {
  describe(`${name} components`, () => {
    for (const [where, mount] of Object.entries(PLACES)) {
      it(`run in ${where}`, async () => {
        const page = await open();
        await page.evaluate(`window.tree = ${timers}`);
        await page.evaluate(mount);
        await page.evaluate(() => advance('15s'));
        const shown = await page.evaluate(() => {
          const time = place.querySelector('interval-timer').shadowRoot?.querySelector('.time');
          const weight = time && getComputedStyle(time).fontWeight;
          return [place.textContent, time?.textContent, weight];
        });
        assert.deepEqual(shown, ['45after', '01:45', '700']);

        await page.evaluate(() => advance('45s'));
        await page.evaluate(() => unmount());
        assert.deepEqual(await page.evaluate(() => [...log, clock.pending]), ['expire', false]);
      });
    }

    it('make no room in the outer page for a banner in an iframe', async () => {
      const page = await open();
      await page.evaluate(() => {
        window.tree = (h, T) => h(T.TrialBanner, { trialEndDate: '2027-04-10', position: 'top' });
      });
      await page.evaluate(PLACES['an iframe']);
      const seen = await page.evaluate(() => [
        place.firstChild.shadowRoot.querySelector('[part=time]').textContent,
        getComputedStyle(document.documentElement).borderTopWidth,
      ]);
      assert.deepEqual(seen, ['9 days', '0px']);
    });

    it("keep a widget in an iframe in its corner, whatever is in the outer page's", async () => {
      const page = await open();
      await page.evaluate(() => {
        const launcher = document.body.appendChild(document.createElement('button'));
        launcher.style.cssText = 'position:fixed;left:100px;top:90px;width:200px;height:50px';
        window.tree = (h, T) => h(T.TrialWidget, { trialEndDate: '2027-04-10' });
      });
      await page.evaluate(PLACES['an iframe']);
      const gap = await page.evaluate(() => {
        const { bottom } = place.firstChild.getBoundingClientRect();
        return place.ownerDocument.defaultView.innerHeight - bottom;
      });
      assert.equal(gap, 16);
    });

    it('leave the app running where other code has taken the tag', async () => {
      const page = await open();
      await page.evaluate(`window.tree = ${timers}`);
      await page.evaluate(() => {
        customElements.define('countdown-timer', class extends HTMLElement {});
        return mountTree(tree);
      });
      assert.equal(await page.$eval('main', (main) => main.textContent), '60after');
      const others = page.problems.splice(0).filter((text) => !/already defined/.test(text));
      assert.deepEqual(others, []);
    });
  });
}
