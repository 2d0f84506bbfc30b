// The stand-in's subscriptions, which change as Stripe's would and report it by webhook.
import { randomUUID } from 'node:crypto';
import Stripe from 'stripe';
import { createTimeout, getClock } from 'tickwell/core';

/** Real webhooks often arrive after the customer is back in the app, so this one does too. */
const PAYMENT_WEBHOOK_DELAY = '10s';

export const newId = (prefix) => `${prefix}_${randomUUID().slice(0, 8)}`;
const unixNow = () => Math.floor(getClock().now() / 1000);

export function createSubscriptions(webhookUrl, secret) {
  /** Newest first, as Stripe lists them. */
  const all = [];
  const trialTimeouts = new Map();

  async function send(change, object) {
    const type = `customer.subscription.${change}`;
    const body = JSON.stringify({ id: newId('evt'), object: 'event', type, data: { object } });
    const signature = Stripe.webhooks.generateTestHeaderString({ payload: body, secret });
    await fetch(webhookUrl, { method: 'POST', body, headers: { 'stripe-signature': signature } })
      .then((response) => response.text())
      .catch((error) => console.error(`The stand-in could not deliver ${type}.`, error));
  }

  function add(customer, fields) {
    const subscription = {
      id: newId('sub'),
      object: 'subscription',
      customer,
      start_date: unixNow(),
      trial_start: null,
      trial_end: null,
      default_payment_method: null,
      ...fields,
    };
    all.unshift(subscription);
    return subscription;
  }

  function cancel(subscription) {
    trialTimeouts.get(subscription)?.stop();
    Object.assign(subscription, { status: 'canceled', ended_at: unixNow() });
    return send('deleted', subscription);
  }

  /** A trial with a card is billed at its end, and one with none is cancelled. */
  function endTrial(subscription) {
    if (!subscription.default_payment_method) return cancel(subscription);
    subscription.status = 'active';
    return send('updated', subscription);
  }

  /** Gives a trial this long to run, by moving all its dates. */
  function setTimeLeft(subscription, seconds) {
    const shift = unixNow() + seconds - subscription.trial_end;
    for (const date of ['start_date', 'trial_start', 'trial_end']) subscription[date] += shift;
    trialTimeouts.get(subscription)?.stop();
    if (!seconds) return endTrial(subscription);
    const timeout = createTimeout(() => endTrial(subscription), { seconds });
    trialTimeouts.set(subscription, timeout);
    return send('updated', subscription);
  }

  return {
    all,
    cancel,
    setTimeLeft,
    async startTrial(customer, days) {
      const [now, seconds] = [unixNow(), days * 86_400];
      const dates = { start_date: now, trial_start: now, trial_end: now + seconds };
      const subscription = add(customer, { status: 'trialing', ...dates });
      await setTimeLeft(subscription, seconds);
      return subscription;
    },
    pay(customer) {
      const subscription = add(customer, { status: 'active', default_payment_method: newId('pm') });
      createTimeout(() => send('created', subscription), PAYMENT_WEBHOOK_DELAY);
      return subscription;
    },
  };
}
