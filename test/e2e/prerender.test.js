// A page that Chromium loads ahead of a visit. It does not do so while a debugger is attached, so the
// browser runs by itself here, and its pages take their commands from the server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { chromeArgs, ensureChrome } from '../../scripts/browsers.js';
import { serve } from '../../scripts/serve.js';
import { pageOf } from '../support/browser.js';
import { bundle, DEVELOPMENT } from '../support/bundle.js';

/** Prerenders the app, and goes there once that has reported. */
const HOME = pageOf(`
  <script type="speculationrules">{"prerender":[{"source":"list","urls":["/app"]}]}</script>
  <script>fetch('/may-visit').then(() => location.assign('/app'))</script>`);

const APP = `
  import { createElement as h } from 'react';
  import { createRoot } from 'react-dom/client';
  import 'tickwell';
  import { persisted } from 'tickwell/core';
  import { TrialProvider, useCountdown } from 'tickwell/react';
  import { createFakeClock } from 'tickwell/testing';

  const clock = createFakeClock('2027-04-01T12:00Z');
  clock.install();
  const heard = new Set();
  addEventListener('timer-start', () => heard.add('element starts'));
  // The trial becomes ending_soon while the page waits, which is an event for later.
  const options = {
    trialEndDate: '2027-04-04T12:02Z',
    upgradeUrl: '/upgrade',
    welcome: true,
    endpoint: () => (heard.add('request'), { trialEndDate: '2027-04-04T12:02Z', paid: false }),
    onEvent: ({ type, moment }) => heard.add([type, moment].join(' ').trim()),
  };
  function Offer() {
    const onStart = () => heard.add('hook starts');
    return useCountdown('10m', { store: persisted('hook'), onStart }).text;
  }
  document.body.innerHTML = '<main></main><countdown-timer duration="10m" persist="offer">';
  const main = document.querySelector('main');
  createRoot(main).render(h(TrialProvider, options, h(Offer)));

  const until = async (isDone) => {
    while (!isDone()) await fetch('/pause');
  };
  const report = () =>
    fetch('/report', {
      method: 'POST',
      body: JSON.stringify({
        prerendering: document.prerendering,
        heard: [...heard].sort(),
        stored: Object.keys(localStorage).map((key) => key.split(':')[1]).sort(),
        shown: [main.textContent, document.querySelector('countdown-timer').snapshot.text],
      }),
    });
  (async () => {
    await until(() => main.textContent);
    await fetch('/pause');
    clock.advance('3m');
    await report();
    await until(() => !document.prerendering && heard.has('show welcome'));
    await report();
  })();`;

it(
  'a prerendered page starts, stores and sends nothing until it is visited',
  { timeout: 90_000 },
  async (t) => {
    const { code } = await bundle(APP, { define: DEVELOPMENT });
    const reports = [];
    let allowVisit;
    let finish;
    const visitAllowed = new Promise((resolve) => (allowVisit = resolve));
    const finished = new Promise((resolve) => (finish = resolve));
    const replies = {
      '/': () => HOME,
      '/app': () => pageOf('<script src="/app.js"></script>'),
      '/app.js': () => code,
      '/may-visit': () => visitAllowed,
      async '/report'(request) {
        const count = reports.push(JSON.parse(await text(request)));
        (count === 1 ? allowVisit : finish)();
      },
    };
    const server = await serve({
      folders: [],
      async handle(request, response) {
        const type = request.url.endsWith('.js') ? 'text/javascript' : 'text/html';
        const body = await replies[request.url]?.(request);
        response.writeHead(200, { 'content-type': type }).end(body);
      },
    });
    const profile = await mkdtemp(join(tmpdir(), 'tickwell-prerender-'));
    const flags = [...chromeArgs, '--headless', `--user-data-dir=${profile}`];
    const browser = spawn(ensureChrome(), [...flags, server.url], { stdio: 'ignore' });
    const exited = once(browser, 'exit');
    t.after(async () => {
      browser.kill();
      await exited;
      server.close();
      await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    });

    await Promise.race([finished, exited]);
    const shown = ['10:00', '10:00'];
    assert.deepEqual(reports, [
      { prerendering: true, heard: [], stored: [], shown },
      {
        prerendering: false,
        heard: [
          'element starts',
          'hook starts',
          'request',
          'show banner',
          'show welcome',
          'status',
        ],
        stored: ['run', 'run', 'trial'],
        shown,
      },
    ]);
  },
);
