import assert from 'node:assert/strict';
import { EventEmitter, on, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { partText, seen, useSite } from '../support/browser.js';
import { BANNER, inHours, initWith, OVERLAY, statusIs } from '../support/trial-page.js';

const site = useSite();
const trialUntil = (hours) => ({ plan: 'trial', trialEndDate: inHours(hours) });

/** Opens a page whose endpoint answers only when told. `next()` waits for its next request. */
async function openWithEndpoint(options) {
  const server = new EventEmitter();
  const requests = on(server, 'request');
  site.route('/api/trial', (_, response) => server.emit('request', response));
  const page = await site.open(initWith({ endpoint: '/api/trial', ...options }));
  const next = async () => {
    const [response] = (await requests.next()).value;
    const closed = once(response, 'close');
    const reply = (body, status = 200, headers = {}) =>
      response
        .writeHead(status, headers)
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    return { closed, reply };
  };
  return { page, next };
}

const returnToTab = (page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

describe('a trial from an endpoint', { timeout: 300_000 }, () => {
  it('shows nothing while the reply is slow, and then the banner', async () => {
    const { page, next } = await openWithEndpoint();
    const request = await next();
    await statusIs(page, 'loading');
    assert.equal(await page.$(BANNER), null);
    request.reply(`\ufeff${JSON.stringify(trialUntil(119))}`);
    assert.equal(await partText(page, 'trial-banner', 'time'), '5 days');
    // This reply has a plan and no `paid`, which is worth one warning.
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], /reply has no "paid"/);
  });

  for (const [name, body, status, message] of [
    ['a 401', trialUntil(-1), 401, /answered 401/],
    ['a 502', '<h1>Bad Gateway</h1>', 502, /answered 502/],
    [
      'HTML in place of JSON',
      '<!doctype html><title>Sign in</title>',
      200,
      /did not answer with JSON/,
    ],
    ['JSON of another shape', { error: 'no' }, 200, /has no plan or trialEndDate/],
  ]) {
    it(`fails open on ${name}, and tries again`, async () => {
      const { page, next } = await openWithEndpoint({ trialEndDate: inHours(-1) });
      (await next()).reply(body, status);
      await statusIs(page, 'inactive');
      assert.match(await page.evaluate('errors[0]'), message);
      assert.equal(await page.$(OVERLAY), null);
      (await next()).reply(trialUntil(47));
      await statusIs(page, 'ending_soon');
    });
  }

  it('aborts a request that a newer one has overtaken', async () => {
    const { page, next } = await openWithEndpoint();
    const stale = await next();
    await returnToTab(page);
    const fresh = await next();
    await stale.closed;
    fresh.reply(trialUntil(119));
    stale.reply(trialUntil(-1));
    await statusIs(page, 'active');
    assert.deepEqual(await page.evaluate('errors'), []);
  });

  it('ignores replies out of order from a function that cannot be aborted', async () => {
    const { page, next } = await openWithEndpoint({ endpoint: null });
    await page.evaluate(`bodies = []; trial.update({
      endpoint: () => fetch('/api/trial?' + Math.random()).then((r) => r.json()).then((b) => (bodies.push(b), b)),
    })`);
    const stale = await next();
    await returnToTab(page);
    (await next()).reply({ plan: 'team' });
    await statusIs(page, 'inactive');
    stale.reply(trialUntil(-1));
    await page.waitForFunction('bodies.length === 2');
    await statusIs(page, 'inactive');
  });

  it('goes by the server’s time when the device is a month fast', async () => {
    const { page, next } = await openWithEndpoint();
    const date = new Date(inHours(-720)).toUTCString();
    (await next()).reply(trialUntil(-720 + 119), 200, { date });
    assert.equal(await partText(page, 'trial-banner', 'time'), '5 days');
  });

  it('asks again just before blocking, and does not block someone who has paid', async () => {
    const { page, next } = await openWithEndpoint();
    await page.evaluate(`shown = []; trial.on('show', (event) => shown.push(event.moment))`);
    // The server's time, not the test's, puts the end two seconds after this reply.
    (await next()).reply({ ...trialUntil(2), now: inHours(2 - 2 / 3600) });
    (await next()).reply('', 502);
    (await next()).reply({ plan: 'team' });
    await statusIs(page, 'inactive');
    assert.deepEqual(await page.evaluate('shown'), ['banner']);
  });

  it('blocks on one answer, stays through an outage, and lifts when the user has paid elsewhere', async () => {
    const { page, next } = await openWithEndpoint();
    (await next()).reply(trialUntil(-1));
    await seen(page, OVERLAY);
    await returnToTab(page);
    (await next()).reply('', 502);
    const retry = await next();
    assert.ok(await page.$(OVERLAY));
    retry.reply({ plan: 'team' });
    await page.waitForSelector(OVERLAY, { hidden: true });
  });

  it('lifts the overlay once the user is signed out', async () => {
    const { page, next } = await openWithEndpoint();
    (await next()).reply(trialUntil(-1));
    await seen(page, OVERLAY);
    await returnToTab(page);
    (await next()).reply('', 401);
    await page.waitForSelector(OVERLAY, { hidden: true });
  });

  for (const [name, body, status, headers] of [
    ['a 404', '', 404],
    ['an empty 200', '', 200],
    ['a 204', '', 204],
    ['an empty object', {}, 200],
    ['a sign-in page', '<!doctype html><title>Sign in</title>', 200],
    ['a redirect to a sign-in page', '', 302, () => ({ location: '/' })],
    [
      'a redirect to a sign-in page of another origin',
      '',
      302,
      () => ({ location: site.url('/').replace('localhost', '127.0.0.1') }),
    ],
  ]) {
    it(`drops the earlier answer on ${name}`, async () => {
      const { page, next } = await openWithEndpoint();
      (await next()).reply(trialUntil(-1));
      await seen(page, OVERLAY);
      await returnToTab(page);
      (await next()).reply(body, status, headers?.());
      await statusIs(page, 'inactive');
      assert.equal(await page.$(OVERLAY), null);
    });
  }

  it('follows an endpoint that always redirects to its answer', async () => {
    site.route('/old', (_, response) => response.writeHead(307, { location: '/api/trial' }).end());
    const { page, next } = await openWithEndpoint({ endpoint: '/old' });
    (await next()).reply(trialUntil(119));
    await statusIs(page, 'active');
    await returnToTab(page);
    (await next()).reply(trialUntil(47));
    await statusIs(page, 'ending_soon');
    assert.deepEqual(await page.evaluate('errors'), []);
  });

  it('hangs up on a reply of over 1 MB, which never ends', async () => {
    const closed = new Promise((resolve) =>
      site.route('/api/trial', (_, response) => {
        response.on('close', resolve).write(`{"trialEndDate":"2020-01-01","a":"${'a'.repeat(2e6)}`);
      }),
    );
    const page = await site.open(initWith({ endpoint: '/api/trial' }));
    await closed;
    await statusIs(page, 'inactive');
    assert.match(await page.evaluate('errors[0]'), /over 1 MB/);
  });

  it('sends Accept beside the app’s own headers', async () => {
    const headers = new Promise((resolve) =>
      site.route('/api/trial', (request, response) => (resolve(request.headers), response.end())),
    );
    const fetchOptions = { headers: [['X-Team', '7']] };
    await site.open(initWith({ endpoint: '/api/trial', fetchOptions }));
    const { accept, 'x-team': team } = await headers;
    assert.deepEqual([accept, team], ['application/json', '7']);
  });

  it('reads a provider’s object through mapResponse', async () => {
    const { page, next } = await openWithEndpoint({ endpoint: null });
    await page.evaluate(
      `trial.update({ endpoint: '/api/trial', mapResponse: Tickwell.fromStripe })`,
    );
    (await next()).reply({
      status: 'trialing',
      trial_end: Math.round(Date.now() / 1000) + 119 * 3600,
    });
    assert.equal(await partText(page, 'trial-banner', 'time'), '5 days');
  });

  it('sends events to beaconUrl', async () => {
    const body = new Promise((resolve) =>
      site.route('/events', (request, response) =>
        text(request)
          .then(resolve)
          .then(() => response.end()),
      ),
    );
    await site.open(initWith({ trialEndDate: inHours(47), beaconUrl: '/events' }));
    const { type, moment, daysRemaining } = JSON.parse(await body);
    assert.deepEqual([type, moment, daysRemaining], ['show', 'banner', 2]);
  });
});
