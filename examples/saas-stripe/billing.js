// Everything that the app has to do with Stripe, and who gets in.
import { createTrial, fromStripe } from 'tickwell/core';

const TRIAL_DAYS = 14;

/** Pinned, so that a new release of the SDK cannot change what the replies mean. */
export const API_VERSION = '2026-12-16.endive';

/** Decides with the engine that the page runs, so the two agree on when a trial ends. */
function givesAccess(facts) {
  const { paid, autoRenews, status, isExpired } = createTrial(facts).snapshot;
  // `inactive` without `paid` is a plan that was cancelled or left unpaid.
  return paid || autoRenews || (status !== 'inactive' && !isExpired);
}

const isPaid = (subscription) => fromStripe(subscription).paid;

/** A customer can have several. The one that counts is a paid one, or a live one, or the newest. */
const chooseFrom = (subscriptions) =>
  subscriptions.find(isPaid) ??
  subscriptions.find((subscription) => givesAccess(fromStripe(subscription))) ??
  subscriptions[0];

export function createBilling({ stripe, webhookSecret, priceId, appUrl }) {
  /** Each customer's `{ subscription, turn }`. In your app these are columns in the database. */
  const rows = new Map();
  /** Numbers the requests to Stripe. In your app this is a sequence in the database. */
  let turns = 0;

  /** `{ trialEndDate, trialStartDate, paid, autoRenews }`, which is all that the page needs. */
  const factsOf = (customerId) => fromStripe(rows.get(customerId)?.subscription);

  /** Webhooks can come twice and out of order, so each is only a cue to ask for the present state. */
  async function refresh(customerId) {
    const turn = ++turns;
    const subscriptions = await stripe.subscriptions
      // The card may be on the customer.
      .list({ customer: customerId, status: 'all', limit: 100, expand: ['data.customer'] })
      .autoPagingToArray({ limit: 10_000 });
    // Replies can overtake each other too, and a slow one must not undo a newer one.
    if (turn > (rows.get(customerId)?.turn ?? 0)) {
      rows.set(customerId, { subscription: chooseFrom(subscriptions), turn });
    }
    return subscriptions;
  }

  /** Checkout starts a second subscription. Left alive, the trial's would bill a card on file too. */
  async function cancelTrialsOfPayer(subscriptions) {
    if (!subscriptions.some(isPaid)) return;
    for (const trial of subscriptions) {
      if (trial.status === 'trialing' && !isPaid(trial))
        await stripe.subscriptions.cancel(trial.id);
    }
  }

  return {
    factsOf,

    hasAccess: (customerId) => givesAccess(factsOf(customerId)),

    /** Starts a trial with no card, and gives the new customer's id. */
    async startTrial(email) {
      const customer = await stripe.customers.create({ email });
      await stripe.subscriptions.create({
        customer: customer.id,
        items: [{ price: priceId }],
        trial_period_days: TRIAL_DAYS,
        // By default Stripe sends an invoice, and the trial never reads as ended.
        trial_settings: { end_behavior: { missing_payment_method: 'cancel' } },
      });
      await refresh(customer.id);
      return customer.id;
    },

    /** Where to send a customer: to the portal if they pay or are about to, and otherwise to Checkout. */
    async urlFor(customerId) {
      // Someone whose webhook is still on its way must not subscribe twice.
      await refresh(customerId);
      const { paid, autoRenews } = factsOf(customerId);
      const session =
        paid || autoRenews
          ? await stripe.billingPortal.sessions.create({
              customer: customerId,
              return_url: `${appUrl}/account`,
            })
          : await stripe.checkout.sessions.create({
              mode: 'subscription',
              customer: customerId,
              line_items: [{ price: priceId, quantity: 1 }],
              success_url: `${appUrl}/?checkout=done`,
              cancel_url: `${appUrl}/account`,
            });
      return session.url;
    },

    /** Takes a webhook's raw body, and gives `false` if Stripe did not sign it. */
    async receive(body, signature) {
      let event;
      try {
        event = stripe.webhooks.constructEvent(body, signature, webhookSecret);
      } catch {
        return false;
      }
      if (event.type.startsWith('customer.subscription.')) {
        // If this throws, the reply is a 500, and Stripe sends the webhook again.
        await cancelTrialsOfPayer(await refresh(event.data.object.customer));
      }
      return true;
    },
  };
}
