// The clock's correction where only a browser shows it: a redirect, and a service worker.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { partText, useSite } from '../support/browser.js';
import { SCRIPT as TRIAL, statusIs } from '../support/trial-page.js';

const site = useSite();
const DAY = 86_400_000;

const aheadBy = (ms) => (page) =>
  page.evaluateOnNewDocument((ms) => {
    const { now } = Date;
    Date.now = () => now() + ms;
  }, ms);

describe('a redirect on a device a day fast', () => {
  /** The sync comes from another script file than the timer, and starts after the timer has ended. */
  async function openSale(target) {
    const asked = new Promise((resolve) => site.route('/time', (_, response) => resolve(response)));
    site.route('/over', 'Over');
    const page = await site.open(
      `<script src="/dist/countdown-timer.min.js"></script>
      <countdown-timer target="${target}" variant="text" format="HH" expire-action="redirect" redirect-url="/over"></countdown-timer>
      ${TRIAL}<script>
        sync = Tickwell.syncClock('/time');
        navigation.onnavigate = () => (window.isLeaving = true);
      </script>`,
      { prepare: aheadBy(DAY) },
    );
    await page.waitForSelector('countdown-timer:state(expired)');
    assert.equal(await page.evaluate('window.isLeaving'), undefined);
    return { page, response: await asked };
  }

  it('does not happen when the server says that time is left', async () => {
    const { page, response } = await openSale(Date.now() + DAY / 2 - 60_000);
    response.end();
    await page.evaluate('sync');
    assert.equal(await partText(page, 'countdown-timer', 'time'), '12');
    assert.equal(await page.evaluate('window.isLeaving'), undefined);
  });

  for (const [name, status] of [
    ['agrees', 200],
    ['fails', 502],
  ]) {
    it(`happens once the server ${name}`, async () => {
      const { page, response } = await openSale(Date.now() - 60_000);
      await Promise.all([page.waitForNavigation(), response.writeHead(status).end()]);
      assert.equal(page.url(), site.url('/over'));
    });
  }
});

describe('under a service worker', () => {
  /** Opens a page whose worker answers from its cache. That holds a `/stale` of three days ago. */
  async function openControlled(prepare) {
    site.route(
      '/worker.js',
      `onactivate = () => clients.claim();
      onfetch = (event) => event.respondWith(caches.match(event.request).then((hit) => hit ?? fetch(event.request)));`,
    );
    const page = await site.open(TRIAL, { prepare });
    await page.evaluate(
      async (date) => {
        const cache = await caches.open('app');
        await cache.put('/stale', Response.json({ paid: true }, { headers: { date } }));
        await new Promise((resolve) => {
          navigator.serviceWorker.oncontrollerchange = resolve;
          navigator.serviceWorker.register('/worker.js');
        });
      },
      new Date(Date.now() - 3 * DAY).toUTCString(),
    );
    return page;
  }
  const offsetInDays = (page) =>
    page.evaluate(
      (day) => Math.round(globalThis[Symbol.for('tickwell.clock')].scheduler.offset / day) + 0,
      DAY,
    );

  it('a replayed endpoint does not set the clock back', async () => {
    const page = await openControlled();
    await page.evaluate(`void (trial = Tickwell.init({ endpoint: '/stale' }))`);
    await statusIs(page, 'inactive');
    assert.equal(await offsetInDays(page), 0);
    await page.evaluate('trial.refresh()');
    assert.equal(await offsetInDays(page), 0);
  });

  it('a live endpoint corrects a fast device with its second reply', async () => {
    site.route('/live', (_, response) => response.end(`{"paid":true,"now":${Date.now()}}`));
    const page = await openControlled(aheadBy(DAY));
    await page.evaluate(`void (trial = Tickwell.init({ endpoint: '/live' }))`);
    await statusIs(page, 'inactive');
    await page.evaluate('trial.refresh()');
    assert.equal(await offsetInDays(page), -1);
  });

  it('syncClock gets past the cache', async () => {
    site.route('/stale', 'ok');
    const page = await openControlled(aheadBy(DAY));
    const { offset } = await page.evaluate(`Tickwell.syncClock('/stale')`);
    assert.equal(Math.round(offset / DAY), -1);
  });
});

describe("an endpoint function that goes through the browser's cache", () => {
  const ENDPOINTS = {
    'a Response': `() => fetch('/me')`,
    'its JSON': `() => fetch('/me').then((response) => response.json())`,
  };
  /** Asks the endpoint once, and gives the correction in hours. */
  async function ask(page, endpoint) {
    await page.evaluate(`void (trial = Tickwell.init({ endpoint: ${endpoint} }))`);
    await statusIs(page, 'inactive');
    return page.evaluate(
      () => Math.round(globalThis[Symbol.for('tickwell.clock')].scheduler.offset / 3_600_000) + 0,
    );
  }
  function serve(madeAt) {
    const served = { count: 0 };
    site.route('/me', (_, response) => {
      served.count++;
      response.writeHead(200, {
        'cache-control': 'private, max-age=86400',
        date: new Date(madeAt).toUTCString(),
      });
      response.end(JSON.stringify({ paid: true, now: madeAt }));
    });
    return served;
  }

  for (const [name, endpoint] of Object.entries(ENDPOINTS)) {
    it(`does not set the clock back by the age of a cached reply, given ${name}`, async () => {
      const served = serve(Date.now() - DAY / 2);
      const page = await site.open(TRIAL);
      await page.evaluate(`fetch('/me', { cache: 'reload' }).then((response) => response.text())`);
      assert.deepEqual([await ask(page, endpoint), served.count], [0, 1]);
    });

    it(`corrects a fast device with a reply from the server, given ${name}`, async () => {
      serve(Date.now());
      const page = await site.open(TRIAL, { prepare: aheadBy(DAY) });
      await page.setCacheEnabled(false);
      assert.equal(await ask(page, endpoint), -24);
    });
  }

  it('goes by the headers where the browser keeps no timing', async () => {
    serve(Date.now() - DAY / 2);
    const page = await site.open(TRIAL);
    await page.evaluate('performance.setResourceTimingBufferSize(0)');
    assert.equal(await ask(page, ENDPOINTS['a Response']), 0);
  });
});
