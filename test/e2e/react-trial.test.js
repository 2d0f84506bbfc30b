/* global T, h, log, clock, act, advance, render, hydrate, mountHook */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as Tickwell from 'tickwell/react';
import { useReactPage } from '../support/react.js';

const open = useReactPage();

/** A provider around a component that writes out the status. */
function createApp(h, T) {
  function Status() {
    const trial = (globalThis.trial = T.useTrialStatus());
    return `${trial.status} ${trial.daysRemaining}`;
  }
  return (props) => h(T.TrialProvider, { upgradeUrl: '/upgrade', ...props }, h(Status));
}

async function openApp(html) {
  const page = await open(html);
  await page.evaluate(`window.app = (${createApp})(h, T)`);
  await page.evaluate(() => {
    window.note = () => {
      const moments = [...document.querySelectorAll('body > :not(main, script)')];
      const tags = moments.map(({ localName }) => localName);
      log.push([document.querySelector('main').textContent, ...tags].join(' '));
    };
  });
  return page;
}

describe('TrialProvider', () => {
  it('shows one banner under StrictMode, follows time and props, and leaves nothing', async () => {
    const page = await openApp();
    const seen = await page.evaluate(async () => {
      const { app, note } = window;
      const trialEndDate = '2027-04-15T12:00:00Z';
      await render(app({ trialEndDate }));
      note();
      await act(() => clock.sleep('12d'));
      note();
      await render(app({ trialEndDate, paid: true }));
      note();
      await render(app({ trialEndDate }));
      log.push(await act(() => window.trial.triggerBlockedFeature('Export')));
      await render(null);
      note();
      return [...log, clock.pending];
    });
    const expected = ['active 14 trial-banner', 'ending_soon 2 trial-banner', 'inactive 0'];
    assert.deepEqual(seen, [...expected, true, '', false]);
  });

  it('does not ask an inline endpoint again on each render, nor block before its answer', async () => {
    const page = await openApp();
    const seen = await page.evaluate(async () => {
      let asked = 0;
      let answer;
      const answered = new Promise((resolve) => (answer = resolve));
      const endpoint = () => () => (asked++, answered);
      const show = () => render(window.app({ trialEndDate: '2027-03-01', endpoint: endpoint() }));
      await show();
      window.note();
      await act(() => answer({ plan: 'trial', paid: false, trialEndDate: '2027-04-11T12:00:00Z' }));
      const before = asked;
      await show();
      await advance('1s');
      window.note();
      return [...log, asked - before];
    });
    assert.deepEqual(seen, ['loading 0', 'active 10 trial-banner', 0]);
  });

  it('is loading on a server, unless it has serverNow, and hydrates with no warning', async () => {
    const trialEndDate = '2027-04-15T12:00:00Z';
    const rows = [
      [{ trialEndDate }, 'loading 0'],
      [{ trialEndDate, serverNow: '2027-03-31T12:00:00Z' }, 'active 15'],
    ];
    for (const [props, expected] of rows) {
      const html = renderToString(createApp(createElement, Tickwell)(props));
      assert.equal(html, expected);
      const page = await openApp(html);
      await page.evaluate((props) => hydrate(window.app(props)).then(window.note), props);
      assert.deepEqual(await page.evaluate(() => log), ['active 14 trial-banner']);
    }
  });
});

describe('useTrialStatus', () => {
  it('with options, needs no provider and shows nothing', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const hook = await mountHook(() =>
        T.useTrialStatus({ trialEndDate: '2027-04-01T12:00:05Z', onExpire: () => log.push('end') }),
      );
      log.push(hook.current.status);
      await advance('5s');
      return [...log, hook.current.isExpired, !!document.querySelector('trial-ended')];
    });
    assert.deepEqual(seen, ['last_day', 'end', true, false]);
  });

  it('gives what an app needs to draw its own banner', async () => {
    const page = await openApp();
    const seen = await page.evaluate(async () => {
      const note = ({ upgradeUrl, isLoading, shouldShowBanner, shouldShowWarning }) =>
        log.push([upgradeUrl, isLoading, shouldShowBanner, shouldShowWarning].join(' '));
      for (const props of [
        { endpoint: () => new Promise(() => {}) },
        { trialEndDate: '2027-04-15' },
        { trialEndDate: '2027-04-15', upgradeUrl: '/plans' },
        { trialEndDate: '2027-04-03' },
        { trialEndDate: '2027-04-03', autoRenews: true },
        { trialEndDate: '2027-03-01' },
      ]) {
        await render(window.app(props));
        note(window.trial);
      }
      const options = { trialEndDate: '2027-04-03', upgradeUrl: '/own' };
      note((await mountHook(() => T.useTrialStatus(options))).current);
      return log;
    });
    assert.deepEqual(seen, [
      '/upgrade true false false',
      '/upgrade false true false',
      '/plans false true false',
      '/upgrade false true true',
      '/upgrade false true false',
      '/upgrade false false false',
      '/own false true true',
    ]);
  });

  it('with neither, says so and locks nobody out', async () => {
    const page = await open();
    const status = await page.evaluate(
      async () => (await mountHook(() => T.useTrialStatus())).current.status,
    );
    assert.equal(status, 'inactive');
    assert.match(page.problems.splice(0)[0], /tickwell/);
  });
});

describe('the trial components', () => {
  it('pass on events, and values that have no text form', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const onTrialShow = ({ detail }) => log.push(detail.moment);
      const ended = (allowPaths) =>
        render(h(T.TrialEnded, { trialEndDate: '2027-03-01', allowPaths, onTrialShow }));
      await ended([/^\/$/]);
      log.push('allowed');
      await ended(['/billing']);
      return log;
    });
    assert.deepEqual(seen, ['allowed', 'ended']);
  });
});
