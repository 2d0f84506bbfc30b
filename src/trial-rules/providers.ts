import { fail, guard } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { isBlank, readChoice, readFlag, type Flag } from '../base/options.js';
import { readInstant } from '../time/parse-instant.js';
import { HOUR } from '../time/units.js';
import { field } from './field.js';

// Each goes by the status, since a trial's dates can stay on a subscription that has long been paid
// for. A subscription that ended gives its trial only if it never got past it: someone who paid
// and left should not be told that a trial has ended. An unknown status is logged.

/** Options for `init()`, `update()` or `createTrial()`. Every field is set, so none is left stale. */
export interface SubscriptionFacts {
  trialEndDate: number | null;
  trialStartDate: number | null;
  paid: boolean;
  autoRenews: boolean;
}

const STATUSES = {
  fromStripe: [
    'trialing',
    'active',
    'past_due',
    'paused',
    'canceled',
    'unpaid',
    'incomplete',
    'incomplete_expired',
  ],
  fromPaddle: ['trialing', 'active', 'past_due', 'paused', 'canceled'],
  fromChargebee: [
    'in_trial',
    'active',
    'non_renewing',
    'paused',
    'cancelled',
    'future',
    'transferred',
  ],
  fromLemonSqueezy: ['on_trial', 'active', 'past_due', 'paused', 'cancelled', 'unpaid', 'expired'],
} as const;
type Provider = keyof typeof STATUSES;

interface Subscription {
  status: (typeof STATUSES)[Provider][number] | undefined;
  get(...paths: string[]): unknown;
  /** Whether any of these has a value other than `false`. */
  has(...paths: string[]): boolean;
  time(...paths: string[]): number | null;
}

/** A provider ends a subscription a little after its trial, as its billing run gets there. */
const SLACK_MS = HOUR;

const noTrial = (paid = false): SubscriptionFacts => ({
  trialEndDate: null,
  trialStartDate: null,
  paid,
  autoRenews: false,
});

const trial = (
  end: number | null,
  start: number | null,
  autoRenews = false,
): SubscriptionFacts => ({
  trialEndDate: end,
  trialStartDate: start,
  paid: false,
  autoRenews,
});

const endsWithTrial = (endsAt: number | null, trialEnd: number | null): boolean =>
  !!endsAt && !!trialEnd && endsAt <= trialEnd + SLACK_MS;

/** Finds the subscription at one of `wrappers`, or else in `value` itself. It never throws. */
function adapt(
  name: Provider,
  value: unknown,
  wrappers: string[],
  read: (subscription: Subscription) => SubscriptionFacts,
): SubscriptionFacts {
  const facts = guard(() => {
    const whole = readJson(name, value);
    if (whole === undefined) return;
    const own = [...wrappers.map((path) => field(whole, path)), whole].find(
      (part) => typeof field(part, 'status') === 'string',
    );
    if (!own) fail('invalid-option', name, value, 'is not one subscription, which has a status');
    // Chargebee puts the customer and the card beside the subscription.
    const get = (...paths: string[]): unknown => field({ ...whole, ...own }, ...paths);
    return read({
      status: readChoice(name, field(own, 'status'), STATUSES[name]),
      get,
      has: (...paths) => paths.some((path) => !isBlank(get(path)) && readFlag(get(path) as Flag)),
      time: (...paths) =>
        isBlank(get(...paths)) ? null : readInstant(name, get(...paths), 0).instant,
    });
  });
  return facts ?? noTrial();
}

/** Reads a Stripe subscription. Expand its `customer`, since the card may be there. */
export function fromStripe(subscription: unknown): SubscriptionFacts {
  return adapt('fromStripe', subscription, ['data.object'], ({ status, has, time }) => {
    const end = time('trial_end');
    const start = time('trial_start');
    if (status === 'trialing') {
      const hasCard = has(
        'default_payment_method',
        'default_source',
        'customer.invoice_settings.default_payment_method',
        'customer.default_source',
      );
      const cancels = has('cancel_at_period_end') || endsWithTrial(time('cancel_at'), end);
      return trial(end, start, hasCard && !cancels);
    }
    // "paused" is only ever a trial that ended with no payment method.
    return status === 'paused' ||
      (status === 'canceled' && endsWithTrial(time('ended_at', 'canceled_at'), end))
      ? trial(end, start)
      : noTrial(status === 'active' || status === 'past_due');
  });
}

/** Reads a Paddle Billing subscription, as the API or the Node SDK gives it. */
export function fromPaddle(subscription: unknown): SubscriptionFacts {
  return adapt('fromPaddle', subscription, ['data'], ({ status, get, has, time }) => {
    const items = Object.keys(Object(get('items')) as object);
    const ofItems = (path: string): string[] => items.map((at) => `items.${at}.${path}`);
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
      ? trial(end ?? time('canceled_at'), start)
      : noTrial(status === 'active' || status === 'past_due');
  });
}

/** Reads a Chargebee subscription. Give the whole result, since the card is on its `customer`. */
export function fromChargebee(subscription: unknown): SubscriptionFacts {
  return adapt('fromChargebee', subscription, ['subscription'], ({ status, get, has, time }) => {
    const end = time('trial_end');
    const start = time('trial_start');
    if (status === 'in_trial') {
      const hasCard = has('payment_source_id', 'customer.primary_payment_source_id', 'card');
      const cancels =
        endsWithTrial(time('cancelled_at'), end) ||
        get('trial_end_action') === 'cancel_subscription';
      return trial(end, start, hasCard && !cancels);
    }
    return status === 'cancelled' &&
      !has('activated_at') &&
      endsWithTrial(time('cancelled_at'), end)
      ? trial(end, start)
      : noTrial(status === 'active' || status === 'non_renewing');
  });
}

/** Reads a Lemon Squeezy subscription, or its `attributes`. */
export function fromLemonSqueezy(subscription: unknown): SubscriptionFacts {
  const wrappers = ['attributes', 'data.attributes', 'data.data.attributes'];
  return adapt('fromLemonSqueezy', subscription, wrappers, ({ status, has, time }) => {
    const end = time('trial_ends_at');
    const start = time('created_at');
    // The card fields are empty for other ways to pay, so they cannot show that there is none.
    if (status === 'on_trial') return trial(end, start, !has('cancelled'));
    return (status === 'cancelled' || status === 'expired') && endsWithTrial(time('ends_at'), end)
      ? trial(end, start)
      : noTrial(status === 'active' || status === 'past_due' || status === 'cancelled');
  });
}
