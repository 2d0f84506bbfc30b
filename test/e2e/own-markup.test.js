// variant="custom" where only a whole page shows it: a parser, a CSP, and frameworks that hydrate.
/* global React, ReactDOM, Vue, T */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import * as TickwellReact from 'tickwell/react';
import * as TickwellVue from 'tickwell/vue';
import { pageOf, useSite } from '../support/browser.js';
import { globalsScript } from '../support/bundle.js';

const site = useSite();
const SCRIPT = '<script src="/dist/countdown-timer.min.js"></script>';
const shows = (page, text) =>
  page.waitForFunction(
    (text) => document.querySelector('countdown-timer').textContent === text,
    { polling: 50 },
    text,
  );

describe('own markup', () => {
  it('is filled as the parser delivers it, with its progress, under a strict CSP', async () => {
    let finish;
    const [first, rest] = pageOf(
      `${SCRIPT}<countdown-timer variant="custom" target="2020-01-01" from="2019-01-01"><b data-timer="days">7|7</b>:<b data-timer="hours"></b></countdown-timer>`,
      '<link rel="icon" href="data:,">',
    ).split('|');
    site.route('/', (_, response) => {
      response.writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy':
          "default-src 'self'; img-src data:; require-trusted-types-for 'script'",
      });
      response.write(first);
      finish = () => response.end(rest);
    });
    const page = await site.visit('/', (page) =>
      Promise.all([
        page.exposeFunction('finish', () => void finish()),
        page.evaluateOnNewDocument(() => addEventListener('timer-expire', () => window.finish())),
      ]),
    );
    await shows(page, '0:00');
    const progress = await page.$eval('b', (field) =>
      getComputedStyle(field).getPropertyValue('--tickwell-progress'),
    );
    assert.deepEqual([progress, page.problems], ['1', []]);
  });

  /** The same tree for both frameworks, on the server and in the page. */
  const tree = (h, Timer, wrap, placeholder) =>
    h(
      Timer,
      { variant: 'custom', duration: '2d 3h', autostart: false },
      wrap([
        h('b', { key: 1, 'data-timer': 'days' }, placeholder),
        h('b', { key: 2, 'data-timer': 'hours' }),
      ]),
    );

  for (const [name, modules, serve, hydrate] of [
    [
      'React',
      { React: 'react', ReactDOM: 'react-dom/client', T: 'tickwell/react' },
      () => renderReact(tree(createElement, TickwellReact.CountdownTimer, (all) => all, '-')),
      (tree) => {
        const app = (text) => tree(React.createElement, T.CountdownTimer, (all) => all, text);
        const root = ReactDOM.hydrateRoot(document.querySelector('main'), app('-'));
        window.rerender = () => root.render(app('?'));
      },
    ],
    [
      'Vue',
      { Vue: 'vue', T: 'tickwell/vue' },
      () =>
        renderVue(createSSRApp(() => tree(h, TickwellVue.CountdownTimer, (all) => () => all, '-'))),
      (tree) => {
        const text = Vue.ref('-');
        const app = () => tree(Vue.h, T.CountdownTimer, (all) => () => all, text.value);
        Vue.createSSRApp(app).mount('main');
        window.rerender = () => (text.value = '?');
      },
    ],
  ]) {
    it(`is hydrated by ${name} with no warning, and outlasts its next render`, async () => {
      site.route('/app.js', await globalsScript(modules));
      const page = await site.open(
        `<main>${await serve()}</main>${SCRIPT}<script src="/app.js"></script>`,
      );
      // The element has been defined and drawn by now, well before the framework looks.
      await page.$eval('countdown-timer', (timer) => timer.updateComplete);
      await page.evaluate(`(${hydrate})(${tree})`);
      await shows(page, '203');
      await page.evaluate(
        () =>
          new Promise((resolve) => {
            const changes = { subtree: true, childList: true, characterData: true };
            new MutationObserver(() => resolve()).observe(document.body, changes);
            window.rerender();
          }),
      );
      await shows(page, '203');
      assert.deepEqual(page.problems, []);
    });
  }
});
