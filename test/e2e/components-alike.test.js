// What <CountdownTimer> does in React and in Vue alike. Both take a function as the child of `h`.
/* global clock, log, act, advance, rerender, unmount */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { partText } from '../support/browser.js';
import { useFrameworkPages } from '../support/frameworks.js';

for (const [name, { serve }] of useFrameworkPages()) {
  describe(`in ${name}, a countdown bar`, () => {
    it("makes the action's link its button", async () => {
      const page = await serve((h, T) => {
        // Vue Router's link has an empty class.
        const link = { href: '#sale', className: '' };
        return T.provideTrial
          ? h(T.CountdownBar, { duration: '5m' }, { action: () => h('a', link, 'Shop') })
          : h(T.CountdownBar, { duration: '5m' }, h('a', { ...link, slot: 'action' }, 'Shop'));
      });
      await page.hydrate();
      assert.equal(await page.$eval('a', (link) => getComputedStyle(link).fontWeight), '600');
      await page.click('a');
      assert.equal(await page.evaluate(() => location.hash), '#sale');
    });

    it("has the server's digits, hydrates with no warning, docks and leaves", async () => {
      const page = await serve((h, T) =>
        h(T.CountdownBar, { duration: '5m', onTimerExpire: () => log.push('expire') }),
      );
      const room = () =>
        page.evaluate(() => getComputedStyle(document.documentElement).borderTopWidth);
      assert.equal(await partText(page, 'countdown-bar', 'time'), '05m00s');
      await page.hydrate();
      assert.notEqual(await room(), '0px');
      await page.evaluate(() => advance('5m'));
      assert.deepEqual([await room(), await page.evaluate(() => log)], ['0px', ['expire']]);
      assert.deepEqual(page.problems, []);
    });
  });

  describe(`in ${name}, a function child`, () => {
    it("has the server's digits, hydrates with no warning, and follows the element", async () => {
      const page = await serve((h, T, target = '2027-04-01T12:10Z') =>
        h(
          T.CountdownTimer,
          {
            target,
            clock: globalThis.clock && (() => clock.now()),
            onTimerExpire: () => log.push('expire'),
          },
          ({ minutes, seconds, isFinished, restart, error }) =>
            h(
              'button',
              { onClick: restart },
              error?.code ?? (isFinished ? 'Over' : `${minutes}:${seconds}`),
            ),
        ),
      );
      const shows = async (text) => {
        assert.equal(await page.text(), text);
        assert.ok(await page.$eval('button', (button) => button.checkVisibility()));
      };
      await shows('15:0');
      await page.hydrate();
      await shows('10:0');
      await page.evaluate(() => advance('61s'));
      await shows('8:59');
      await page.evaluate(() => advance('9m'));
      await shows('Over');
      await page.evaluate(() => act(() => document.querySelector('countdown-timer').restart('1m')));
      await page.evaluate(() => advance('5s'));
      await shows('0:55');
      await page.evaluate(() => act(() => document.querySelector('button').click()));
      await shows('1:0');
      await page.evaluate(() => rerender('soon'));
      await shows('invalid-date');
      assert.equal(page.problems.splice(0).length, 1);
      await page.evaluate(() => rerender('2027-04-01T13:00Z'));
      await shows('49:54');
      await page.evaluate(() => unmount());
      assert.deepEqual(await page.evaluate(() => [...log, clock.pending]), ['expire', false]);
    });

    it('takes since and except, on a server too', async () => {
      const page = await serve((h, T) => {
        const draw = ({ text }) => h('p', null, `${text};`);
        const since = { since: '2020-03-05', units: 'years months' };
        const order = { target: '17:00', repeat: 'daily', except: ['2027-04-01'], units: 'hours' };
        return h(
          'div',
          null,
          h(T.CountdownTimer, since, draw),
          h(T.CountdownTimer, { ...since, timezone: 'UTC' }, draw),
          h(T.CountdownTimer, { ...order, timezone: 'UTC' }, draw),
        );
      });
      assert.equal(await page.text(), ';7y 0m;30h;');
      await page.hydrate();
      assert.equal(await page.text(), '7y 0m;7y 0m;29h;');
    });

    it("is idle on a server for a target in the viewer's zone, and serves a stopwatch", async () => {
      const page = await serve((h, T) => {
        const draw = ({ status, text }) => h('p', null, `${status} ${text};`);
        return h(
          'div',
          null,
          h(T.CountdownTimer, { target: '2027-04-01 12:10' }, draw),
          h(T.CountdownTimer, { stopwatch: true, offset: 5000 }, draw),
        );
      });
      await page.emulateTimezone('UTC');
      assert.equal(await page.text(), 'idle ;running 00:05;');
      await page.hydrate();
      await page.evaluate(() => advance('1s'));
      assert.equal(await page.text(), 'running 09:59;running 00:06;');
    });
  });

  describe(`in ${name}, own markup`, () => {
    for (const isDefinedFirst of [false, true]) {
      it(`hydrates with no warning and outlives renders${isDefinedFirst ? ', after a script tag' : ''}`, async () => {
        const page = await serve((h, T, note = 'a') => {
          const children = [
            h('b', { key: 1, 'data-timer': 'minutes' }, '00'),
            h('i', { key: note, 'data-timer': 'seconds' }, '00'),
            note,
          ];
          const props = { variant: 'custom', target: '2027-04-01T12:10:30Z', title: note };
          // React takes the children themselves, and Vue a function that gives them.
          return h(T.CountdownTimer, props, T.provideTrial ? () => children : children);
        });
        if (isDefinedFirst) await page.addScriptTag({ url: '/dist/countdown-timer.min.js' });
        await page.hydrate();
        assert.equal(await page.text(), '1030a');
        await page.evaluate(() => rerender('b'));
        assert.equal(await page.text(), '1030b');
        await page.evaluate(() => advance('61s'));
        assert.equal(await page.text(), '0929b');
      });
    }
  });

  describe(`in ${name}, a numeric duration`, () => {
    it('renders the same on a server as in the browser', async () => {
      const lengths = { a: '01:30.000', b: '00:01.800', c: '00:00.046', d: '00:00.000' };
      const page = await serve((h, T) =>
        h(
          'div',
          null,
          ...Object.entries({ a: 90_000, b: 1800, c: 45.5, d: 0 }).map(([id, duration]) =>
            h(T.CountdownTimer, {
              id,
              duration,
              lang: 'de',
              variant: 'text',
              format: 'MM:SS.SSS',
              autostart: false,
            }),
          ),
        ),
      );
      for (const step of [() => {}, page.hydrate]) {
        await step();
        for (const id in lengths) assert.equal(await partText(page, `#${id}`, 'time'), lengths[id]);
      }
    });
  });
}
