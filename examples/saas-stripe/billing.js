// Everything that the app has to do with Stripe, and who gets in.
import { createTrial, fromStripe } from 'tickwell/core';

const TRIAL_DAYS = 14;

export function createBilling({ stripe, webhookSecret, priceId, appUrl }) {
  /** Each customer's newest subscription. In your app this is a column in the database. */
  const subscriptions = new Map();

  /** `{ trialEndDate, trialStartDate, paid, autoRenews }`, which is all that the page needs. */
  const factsOf = (customerId) => fromStripe(subscriptions.get(customerId));

  /** Webhooks can come twice and out of order, so each is only a cue to ask for the present state. */
  async function refresh(customerId) {
    const { data } = await stripe.subscriptions.list({
      customer: customerId,
      status: 'all',
      limit: 1,
      // The card may be on the customer.
      expand: ['data.customer'],
    });
    subscriptions.set(customerId, data[0]);
  }

  return {
    factsOf,

    /** Decides with the engine that the page runs, so the two agree on when a trial ends. */
    hasAccess(customerId) {
      const { paid, autoRenews, status, isExpired } = createTrial(factsOf(customerId)).snapshot;
      // `inactive` without `paid` is a plan that was cancelled or left unpaid.
      return paid || autoRenews || (status !== 'inactive' && !isExpired);
    },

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

    /** Where to send a customer: to the portal if they pay, and otherwise to Checkout. */
    async urlFor(customerId) {
      // Someone whose webhook is still on its way must not subscribe twice.
      await refresh(customerId);
      const session = factsOf(customerId).paid
        ? await stripe.billingPortal.sessions.create({
            customer: customerId,
            return_url: `${appUrl}/account`,
          })
        : // This starts a paid subscription, which is then newer than the trial's.
          await stripe.checkout.sessions.create({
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
      if (event.type.startsWith('customer.subscription.'))
        await refresh(event.data.object.customer);
      return true;
    },
  };
}
