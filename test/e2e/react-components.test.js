/* global React, T, h, log, clock, advance, render, hydrate, timeOf */
import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { createElement, lazy, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import * as Tickwell from 'tickwell/react';
import { createFakeClock } from 'tickwell/testing';
import { partText } from '../support/browser.js';
import { NOW, useReactPage } from '../support/react.js';

const open = useReactPage();

/** Renders `app(h, T)` on a server whose time is `now`. The page gets the same function. */
async function serve(app, { now = NOW, prepare } = {}) {
  const uninstall = createFakeClock({ now }).install();
  const html = renderToString(app(createElement, Tickwell));
  uninstall();
  const page = await open(html, prepare);
  await page.evaluate(`window.app = () => (${app})(h, T)`);
  return Object.assign(page, { html, hydrate: () => page.evaluate('hydrate(app())') });
}

describe('a React component', () => {
  it('takes values of any type, and follows changed and removed props', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const seen = [];
      const show = async (props) => {
        await render(h(T.CountdownTimer, { variant: 'text', ...props }));
        const element = document.querySelector('countdown-timer');
        const hasControls = !!element.shadowRoot.querySelector('[part=controls]');
        seen.push([timeOf('countdown-timer'), element.getAttribute('format'), hasControls]);
      };
      await show({ duration: 90_000, format: 'MM:SS', controls: true });
      await show({ duration: { minutes: 2 }, format: ({ minutes }) => `${minutes}!` });
      await show({ target: new Date(clock.now() + 5000), format: 'SS', controls: false });
      return seen;
    });
    assert.deepEqual(seen, [
      ['01:30', 'MM:SS', true],
      ['2!', null, false],
      ['05', 'SS', false],
    ]);
  });

  it('keeps its run through renders, and tells the latest handler once', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const show = (name) =>
        render(
          h(T.CountdownTimer, {
            duration: { seconds: 10 },
            milestones: ['2s'],
            onTimerStart: () => log.push(`${name} start`),
            onTimerMilestone: name === 'first' ? () => log.push('milestone') : undefined,
            onTimerExpire: ({ detail }) => log.push(`${name} ${detail.alreadyExpired}`),
          }),
        );
      await show('first');
      await advance('6s');
      await show('second');
      await advance('4s');
      return log;
    });
    assert.deepEqual(seen, ['first start', 'second false']);
  });

  it('waits while an <Activity> hides it, and catches up when it is shown', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const show = async (mode, duration = '10s') => {
        const timer = { duration, variant: 'text', onTimerExpire: () => log.push('expire') };
        const ended = { trialEndDate: '2027-01-01T00:00:00Z', upgradeUrl: '/upgrade' };
        await render(
          h(React.Activity, { mode }, h(T.CountdownTimer, timer), h(T.TrialEnded, ended)),
        );
        await advance('4s');
        const isModal = !!document.querySelector('trial-ended').shadowRoot.querySelector(':modal');
        return [isModal, ...log];
      };
      const seen = [await show('visible'), await show('hidden'), await show('hidden')];
      seen.push(await show('visible'), timeOf('countdown-timer'));
      await show('visible', '1m');
      return [...seen, timeOf('countdown-timer')];
    });
    assert.deepEqual(seen, [[true], [false], [false], [true, 'expire'], '00:00', '00:56']);
  });

  it('gives a ref that has the commands, and leaves no timer when unmounted', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const ref = (element) => void log.push(element && element.snapshot.remaining);
      await render(h(T.CountdownTimer, { duration: '1m', className: 'a', hidden: false, ref }));
      const { className, hidden } = document.querySelector('countdown-timer');
      const before = clock.pending;
      await render(null);
      return [log[0], log.at(-1), className, hidden, before, clock.pending];
    });
    assert.deepEqual(seen, [60_000, null, 'a', false, true, false]);
  });

  it('reports a bad prop, and shows its children', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const onTimerError = ({ detail }) => log.push(detail.code);
      await render(h(T.CountdownTimer, { target: new Date(NaN), onTimerError }, 'Ends soon'));
      return [log, document.querySelector('main').innerText];
    });
    assert.deepEqual(seen, [['invalid-date'], 'Ends soon']);
    assert.equal(page.problems.splice(0).length, 1);
  });
});

describe('React on a server', () => {
  const sale = (h, T) =>
    h(
      T.CountdownTimer,
      {
        target: new Date('2027-04-01T12:10:00Z'),
        variant: 'text',
        format: 'MM:SS',
        autostart: false,
        dismissFor: 5000,
        className: 'sale',
        nonce: 'abc',
      },
      h('b', { slot: 'expired' }, 'Over'),
    );

  it('renders digits, and hydrates stale ones with no warning', async () => {
    const page = await serve(sale, { now: '2027-04-01T11:55:00Z' });
    assert.match(page.html, /<style nonce="abc">/);
    assert.equal(await partText(page, '.sale', 'time'), '15:00');
    await page.hydrate();
    assert.equal(await partText(page, '.sale', 'time'), '10:00');
    assert.equal((await page.$$('.sale >>> [part=base]')).length, 1);
  });

  it('keeps its digits when it is streamed into a Suspense boundary', async (t) => {
    t.after(createFakeClock({ now: '2027-04-01T11:55:00Z' }).install());
    let arrive;
    const Late = lazy(() => new Promise((resolve) => (arrive = resolve)));
    const body = new PassThrough();
    const tree = createElement('div', null, createElement(Suspense, null, createElement(Late)));
    const stream = renderToPipeableStream(tree, {
      onShellReady() {
        stream.pipe(body);
        arrive({ default: () => sale(createElement, Tickwell) });
      },
    });
    const page = await open(await text(body));
    await page.waitForSelector('.sale', { visible: true });
    assert.equal(await partText(page, '.sale', 'time'), '15:00');
    await page.evaluate(`window.Sale = () => (${sale})(h, T)`);
    await page.evaluate(() => hydrate(h('div', null, h(React.Suspense, null, h(window.Sale)))));
    assert.equal(await partText(page, '.sale', 'time'), '10:00');
  });

  it('hydrates in a browser that has no declarative shadow DOM', async () => {
    const page = await serve(sale);
    await page.evaluate((html) => {
      delete HTMLTemplateElement.prototype.shadowRootMode;
      // The attribute goes on afterwards, since Chromium warns when innerHTML meets it.
      document.querySelector('main').innerHTML = html.replace('shadowrootmode', 'id');
      document.querySelector('template').setAttribute('shadowrootmode', 'open');
    }, page.html);
    await page.hydrate();
    assert.equal(await partText(page, '.sale', 'time'), '10:00');
  });

  it('tells of an expiry that came before hydration, once', async () => {
    const late = (h, T) =>
      h(T.CountdownTimer, {
        target: '2027-03-01T00:00Z',
        onTimerExpire: ({ detail }) => log.push(detail.alreadyExpired),
      });
    for (const upgradedEarly of [false, true]) {
      const page = await serve(late);
      if (upgradedEarly) await page.addScriptTag({ url: '/dist/countdown-timer.min.js' });
      await page.hydrate();
      assert.deepEqual(await page.evaluate(() => log), [true]);
    }
  });

  it('renders hooks as hydration will, and then as they are', async () => {
    const page = await serve((h, T) =>
      h(function Hooks() {
        const serverNow = 1806580500000; // Five minutes before the page's clock.
        const target = '2027-04-01T12:10:00Z';
        const format = 'MM:SS';
        return [
          T.useCountdown({ target, format, serverNow }).text,
          T.useCountdown({ target, format }).text,
          T.useCountdown({ target: '2027-04-01 12:10', format, serverNow }).text,
          T.useTimer({ duration: '90s', format }).text,
          T.useStopwatch({ format }).text,
          T.useClock({ serverNow }).toISOString().slice(11, 16),
          T.useClock()?.getUTCHours(),
          T.useInterval(() => {}, '1s').status,
        ].join();
      }),
    );
    await page.emulateTimezone('UTC');
    assert.equal(page.html, '15:00,,,01:30,00:00,11:55,,running');
    await page.hydrate();
    assert.equal(
      await page.$eval('main', (main) => main.textContent),
      '10:00,10:00,10:00,01:30,00:00,12:00,12,running',
    );
  });

  it('does not touch a store', async () => {
    const touched = [];
    const store = { read: () => void touched.push('read'), write: () => touched.push('write') };
    const Offer = () => Tickwell.useCountdown({ duration: '5m', format: 'MM:SS', store }).text;
    assert.equal(renderToString(createElement(Offer)), '05:00');
    assert.deepEqual(touched, []);
  });
});
