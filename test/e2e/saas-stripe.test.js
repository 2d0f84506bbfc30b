// examples/saas-stripe, with its server and its pages on fake clocks that move together.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, before, beforeEach, describe, it } from 'node:test';
import { ms } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { createApp } from '../../examples/saas-stripe/app.js';
import { createBilling } from '../../examples/saas-stripe/billing.js';
import { listen } from '../../examples/saas-stripe/http.js';
import { startStandIn } from '../../examples/saas-stripe/stand-in/index.js';
import { seen, useSite } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { becomes, part } from '../support/manual.js';
import { BANNER, OVERLAY } from '../support/trial-page.js';

const site = useSite();
// A day ahead, so that the real `Date` header is never the newest time in a reply.
const START = Date.now() + ms.days(1);
let clockScript;
let clock;
let url;
let stop;

before(async () => {
  // Each new page starts at START, and has to learn the time from the endpoint.
  ({ code: clockScript } = await bundle(`import { createFakeClock } from 'tickwell/testing';
    (window.clock = createFakeClock(${START})).install();`));
});

beforeEach(async () => {
  clock = createFakeClock(START);
  const restoreClock = clock.install();
  const server = createServer();
  url = await listen(server, 0);
  const standIn = await startStandIn(url);
  server.on('request', createApp(createBilling({ ...standIn, appUrl: url })));
  stop = () => {
    restoreClock();
    for (const one of [server, standIn.server]) one.close().closeAllConnections();
  };
});
afterEach(() => stop());

/** Signs up in a new tab. */
async function signUp() {
  const page = await site.tab();
  await page.evaluateOnNewDocument(clockScript);
  const textOf = (node) => (node.checkVisibility() ? node.innerText.trim() : 'not shown');
  Object.assign(page, {
    shows: (selector, text) => becomes(() => page.$eval(selector, textOf), text),
    async follow(selector) {
      await seen(page, selector);
      await Promise.all([page.waitForNavigation(), page.locator(selector).click()]);
    },
    /** Lets time pass for the server and the page alike. */
    async pass(time) {
      clock.sleep(time);
      await page.evaluate((time) => window.clock.sleep(time), time);
    },
    statusOf: (path) => page.evaluate(async (path) => (await fetch(path)).status, path),
  });
  await page.goto(url);
  await page.follow('button');
  return page;
}

const TIME = part('trial-banner', 'time');
/** The browser logs each 401 and 402, which here are right answers. */
const problemsOf = (page) => page.problems.filter((text) => !/status of 40[12]/.test(text));

describe('the Stripe example', { timeout: 300_000 }, () => {
  it('takes a customer through the whole life of an account', async () => {
    const page = await signUp();
    await page.shows(TIME, '14 days');
    await page.locator('input').fill('<b>Order more paper</b>');
    await page.locator('form button').click();
    await page.shows('#notes li', '<b>Order more paper</b>');

    await page.pass('13d 19h');
    await page.shows(TIME, '5 hours');
    assert.equal(await page.statusOf('/api/notes'), 200);

    await page.pass('5h');
    await seen(page, OVERLAY);
    assert.equal(await page.statusOf('/api/notes'), 402);

    await page.follow(part('trial-ended', 'upgrade'));
    await page.shows('#plan', 'Your trial has ended.');
    await page.follow('#billing');
    await page.shows('.notice', /local stand-in/);
    await page.follow('#pay');

    // The customer is back, and the webhook is not.
    await seen(page, OVERLAY);
    await page.shows(OVERLAY, /We are confirming your payment/);
    await page.evaluate('window.isSamePage = true');
    await page.pass('9s');
    assert.equal(await page.statusOf('/api/notes'), 402);
    assert.ok(await page.$(OVERLAY));
    await page.pass('1s');
    await becomes(() => page.statusOf('/api/notes'), 200);
    // The page asks again every few seconds.
    await becomes(
      () =>
        page
          .pass('1s')
          .then(() => page.$(OVERLAY))
          .then(Boolean),
      false,
    );
    await page.shows('#notes li', '<b>Order more paper</b>');
    assert.equal(await page.evaluate('window.isSamePage'), true);

    await page.pass('150d');
    await page.follow('nav [href="/account"]');
    await page.shows('#billing', 'Manage billing');
    await page.follow('#billing');
    await page.follow('#cancel');
    await page.shows('#plan', 'Your subscription has ended.');
    await page.follow('nav [href="/"]');
    await page.shows('#closed', /Your notes are safe/);
    assert.equal(await page.evaluate('Tickwell.getTrial().snapshot.status'), 'inactive');
    assert.deepEqual([await page.$(OVERLAY), await page.$(BANNER)], [null, null]);

    await page.follow('[href="/sign-out"]');
    assert.equal(page.url(), `${url}/sign-in`);
    assert.equal(await page.statusOf('/api/trial'), 401);
    assert.deepEqual(problemsOf(page), []);
  });

  it('lets a visitor skip ahead, and sign out from under the overlay', async () => {
    const page = await signUp();
    const skip = async (button) => {
      await page.follow(part('trial-banner', 'upgrade'));
      await page.follow('#billing');
      await page.follow(button);
    };
    await skip('::-p-text(last day)');
    await page.shows(TIME, '5 hours');
    await skip('::-p-text(End it now)');
    await page.follow('trial-ended >>> [href$="/sign-out"]');
    assert.equal(page.url(), `${url}/sign-in`);
    assert.deepEqual(problemsOf(page), []);
  });

  it('keeps someone who paid during the trial, when that trial is cancelled', async () => {
    const page = await signUp();
    await page.follow(part('trial-banner', 'upgrade'));
    await page.follow('#billing');
    await page.follow('#pay');
    await page.shows('#confirming', /confirming your payment/);
    await page.pass('10s');
    await page.shows('#confirming', 'not shown');
    await page.pass('20d');
    await page.reload();
    await page.shows('#notes li', /venue/);
  });

  it('refuses a webhook that is not signed with its secret', async () => {
    const body = JSON.stringify({ type: 'customer.subscription.updated' });
    for (const headers of [{}, { 'stripe-signature': 't=1,v1=00' }]) {
      const response = await fetch(`${url}/webhooks/stripe`, { method: 'POST', body, headers });
      assert.equal(response.status, 400);
    }
  });

  it('starts with one command and no account', async (t) => {
    const child = spawn(process.execPath, ['examples/saas-stripe/server.js'], { env: { PORT: 0 } });
    t.after(() => child.kill());
    const [address] = /http:\S+/.exec(await once(child.stdout, 'data'));
    assert.match(await (await fetch(address)).text(), /Try it free for 14 days/);
  });
});
