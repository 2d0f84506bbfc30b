import { DAY } from '../time/units.js';
import {
  adapt,
  cutShort,
  endsWithTrial,
  noTrial,
  SLACK_MS,
  trial,
  type SubscriptionFacts,
} from './provider-subscription.js';

// Each goes by the status, since a trial's dates can stay on a subscription that has long been paid
// for. A subscription that ended gives its trial only if it never got past it: someone who paid
// and left should not be told that a trial has ended. An unknown status is logged.

/** Stripe allows a trial two years. */
const LONGEST_TRIAL_MS = 731 * DAY;

/** Reads a Stripe subscription. Expand its `customer`, since the card may be there. */
export function fromStripe(subscription: unknown): SubscriptionFacts {
  return adapt('fromStripe', subscription, ['data.object'], (own) => {
    const { status, get, has, time, itemsAt } = own;
    // A trial offer keeps its dates on an item. The first of them to end starts the billing.
    const offered = (date: string): number | null =>
      itemsAt('items.data')
        .map((item) => time(`${item}.current_trial.${date}`))
        .filter(Boolean)
        .sort((a, b) => Number(a) - Number(b))[0] ?? null;
    const end = time('trial_end') ?? offered('end_date');
    const start = time('trial_start') ?? offered('start_date');
    // Stripe also calls it a trial when a paying customer is given free time. That begins after the
    // subscription did, or it keeps the first trial's start and so lasts longer than a trial can.
    const began = time('start_date') ?? Infinity;
    const isFreeTime = (start ?? 0) > began + SLACK_MS || (end ?? 0) > began + LONGEST_TRIAL_MS;
    if (status === 'trialing') {
      if (isFreeTime) return noTrial(true);
      const hasCard = has(
        'default_payment_method',
        'default_source',
        'customer.invoice_settings.default_payment_method',
        'customer.default_source',
      );
      const cancels = has('cancel_at_period_end') || endsWithTrial(time('cancel_at'), end);
      const isOnHold =
        has('pause_collection') && !endsWithTrial(time('pause_collection.resumes_at'), end);
      const isBilled = hasCard || get('collection_method') === 'send_invoice';
      return trial(end, start, isBilled && !cancels && !isOnHold);
    }
    // Older versions of the API give no reason, and pause only for this one.
    const reason = get('status_details.paused.subscription.type');
    const ranOut = !reason || reason === 'trial_end_without_payment_method';
    if (status === 'paused' && ranOut && !isFreeTime) return trial(end, start);
    const endedAt = time('ended_at', 'canceled_at');
    return status === 'canceled' && endsWithTrial(endedAt, end) && !isFreeTime
      ? trial(cutShort(end, endedAt), start)
      : noTrial(status === 'active' || status === 'past_due');
  });
}

/** Reads a Paddle Billing subscription, as the API or the Node SDK gives it. */
export function fromPaddle(subscription: unknown): SubscriptionFacts {
  return adapt('fromPaddle', subscription, ['data'], ({ status, get, has, time, itemsAt }) => {
    const ofItems = (path: string): string[] => itemsAt('items').map((item) => `${item}.${path}`);
    const start = time(...ofItems('trial_dates.starts_at'), 'started_at');
    const end = time(...ofItems('trial_dates.ends_at'));
    if (status === 'trialing') {
      // Moving the billing date extends a trial. With no card there is no such date.
      const billsAt = time('next_billed_at');
      const latest = Math.max(end ?? 0, billsAt ?? 0) || time('current_billing_period.ends_at');
      return trial(latest, start, !!billsAt && !has('scheduled_change'));
    }
    const hadTrial = !!end || has(...ofItems('price.trial_period'));
    return status === 'canceled' && hadTrial && get('first_billed_at') === null
      ? trial(cutShort(end, time('canceled_at')), start)
      : noTrial(status === 'active' || status === 'past_due');
  });
}

/** Reads a Chargebee subscription. Give the whole result or event, since the card is on its `customer`. */
export function fromChargebee(subscription: unknown): SubscriptionFacts {
  const wrappers = ['subscription', 'content.subscription'];
  return adapt('fromChargebee', subscription, wrappers, ({ status, get, has, time }) => {
    const end = time('trial_end');
    const start = time('trial_start');
    const cancelledAt = time('cancelled_at');
    if (status === 'in_trial') {
      const hasCard = has('payment_source_id', 'customer.primary_payment_source_id', 'card');
      const action = get('trial_end_action');
      const cancels = endsWithTrial(cancelledAt, end) || action === 'cancel_subscription';
      // With auto-collection on, Chargebee needs a card, and cancels a trial that has none.
      const paysOffline =
        action === 'activate_subscription' &&
        get('auto_collection', 'customer.auto_collection') !== 'on';
      return trial(end, start, (hasCard || paysOffline) && !cancels);
    }
    return status === 'cancelled' && !has('activated_at') && endsWithTrial(cancelledAt, end)
      ? trial(cutShort(end, cancelledAt), start)
      : noTrial(status === 'active' || status === 'non_renewing');
  });
}

/** Reads a Lemon Squeezy subscription, or its `attributes`. */
export function fromLemonSqueezy(subscription: unknown): SubscriptionFacts {
  const wrappers = ['attributes', 'data.attributes', 'data.data.attributes'];
  return adapt('fromLemonSqueezy', subscription, wrappers, ({ status, get, has, time }) => {
    const end = time('trial_ends_at');
    const start = time('created_at');
    // The card fields are empty for other ways to pay, so they cannot show that there is none.
    if (status === 'on_trial') return trial(end, start, !has('cancelled'));
    // A pause in this mode stops the payments, and not the service.
    if (status === 'paused' || status === 'pause') return noTrial(get('pause.mode') === 'free');
    if (status !== 'cancelled' && status !== 'expired') {
      return noTrial(status === 'active' || status === 'past_due');
    }
    const endsAt = time('ends_at');
    // `trial_ends_at` may be cleared on cancelling. Two signs of a trial are left: it has no item,
    // and it lasts no longer than a month. Only both together may block.
    const lifeMs = !end && endsAt && start ? endsAt - start : Infinity;
    const isUnderAMonth = lifeMs < 28 * DAY - SLACK_MS;
    const isShort = isUnderAMonth || (status === 'cancelled' && lifeMs <= 31 * DAY + SLACK_MS);
    return endsWithTrial(endsAt, end) || (isShort && get('first_subscription_item') === null)
      ? trial(cutShort(end, endsAt), start)
      : noTrial(status === 'cancelled' && !isUnderAMonth);
  });
}
