// The billing of examples/saas-stripe, through the real Stripe SDK and the example's stand-in.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, it } from 'node:test';
import Stripe from 'stripe';
import { createFakeClock } from 'tickwell/testing';
import { API_VERSION, createBilling } from '../../examples/saas-stripe/billing.js';
import { listen } from '../../examples/saas-stripe/http.js';
import { startStandIn } from '../../examples/saas-stripe/stand-in/index.js';

describe('the billing of the Stripe example', () => {
  let clock, standIn, billing, customer, trial, stop;

  beforeEach(async () => {
    clock = createFakeClock(Date.now());
    const restoreClock = clock.install();
    // The stand-in's own webhooks go unheard, so that each test says when one arrives.
    const app = createServer((_, response) => response.end());
    const appUrl = await listen(app, 0);
    standIn = await startStandIn(appUrl);
    billing = createBilling({ ...standIn, appUrl });
    customer = await billing.startTrial('ann@example.com');
    [trial] = standIn.subscriptions.all;
    stop = () => {
      restoreClock();
      for (const server of [app, standIn.server]) server.close().closeAllConnections();
    };
  });
  afterEach(() => stop());

  function webhook() {
    const event = { type: 'customer.subscription.updated', data: { object: { customer } } };
    const payload = JSON.stringify(event);
    const secret = standIn.webhookSecret;
    return billing.receive(payload, Stripe.webhooks.generateTestHeaderString({ payload, secret }));
  }

  it('keeps a newer reply from Stripe when an older one comes after it', async (t) => {
    const { subscriptions } = standIn.stripe;
    const older = await subscriptions.list({ customer }).autoPagingToArray({ limit: 10 });
    let deliver;
    const late = new Promise((resolve) => (deliver = () => resolve(older)));
    t.mock.method(subscriptions, 'list', () => ({ autoPagingToArray: () => late }), { times: 1 });
    const slow = webhook();

    standIn.subscriptions.pay(customer);
    await webhook();
    deliver();
    await slow;
    assert.equal(billing.factsOf(customer).paid, true);
  });

  it('lets in a payer whose newest subscriptions are cancelled duplicates', async () => {
    const { pay } = standIn.subscriptions;
    pay(customer);
    // These are more than one page of Stripe's list.
    for (let count = 0; count < 120; count++) pay(customer).status = 'canceled';
    await webhook();
    assert.deepEqual([billing.factsOf(customer).paid, billing.hasAccess(customer)], [true, true]);
  });

  it('keeps a running trial when a later payment has failed', async () => {
    standIn.subscriptions.pay(customer).status = 'incomplete_expired';
    await webhook();
    assert.equal(billing.factsOf(customer).trialEndDate, trial.trial_end * 1000);
    assert.equal(trial.status, 'trialing');
  });

  it('bills once someone who upgrades during a trial, and has a card on file', async () => {
    standIn.subscriptions.pay(customer);
    trial.default_payment_method = 'pm_1';
    await webhook();
    clock.sleep('15d');
    await webhook();
    const statuses = standIn.subscriptions.all.map(({ status }) => status);
    assert.deepEqual(statuses, ['active', 'canceled']);
    assert.equal(billing.hasAccess(customer), true);
  });

  it('sends a trial that will be billed to the portal, and not to a second checkout', async () => {
    assert.match(await billing.urlFor(customer), /\/checkout\?/);
    trial.default_payment_method = 'pm_1';
    assert.match(await billing.urlFor(customer), /\/portal\?/);
  });

  it('asks for the API version that the adapter’s cases are typed against', async () => {
    const versions = [];
    standIn.server.on('request', ({ headers }) => versions.push(headers['stripe-version']));
    await webhook();
    assert.deepEqual(versions, [API_VERSION]);
    assert.equal(API_VERSION, Stripe.API_VERSION);
  });
});
