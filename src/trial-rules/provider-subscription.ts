import { fail, guard } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { isBlank, readChoice, readFlag, type Flag } from '../base/options.js';
import { readInstant } from '../time/parse-instant.js';
import { HOUR } from '../time/units.js';
import { field } from './field.js';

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
  fromLemonSqueezy: [
    'on_trial',
    'active',
    'past_due',
    'paused',
    'pause',
    'cancelled',
    'unpaid',
    'expired',
  ],
} as const;
type Provider = keyof typeof STATUSES;

interface Subscription {
  status: (typeof STATUSES)[Provider][number] | undefined;
  get(...paths: string[]): unknown;
  /** Whether any of these has a value other than `false`. */
  has(...paths: string[]): boolean;
  time(...paths: string[]): number | null;
  /** The path of each item in the list at `path`. */
  itemsAt(path: string): string[];
}

/** A provider ends a subscription a little after its trial, as its billing run gets there. */
export const SLACK_MS = HOUR;

export const noTrial = (paid = false): SubscriptionFacts => ({
  trialEndDate: null,
  trialStartDate: null,
  paid,
  autoRenews: false,
});

export const trial = (
  end: number | null,
  start: number | null,
  autoRenews = false,
): SubscriptionFacts => ({
  trialEndDate: end,
  trialStartDate: start,
  paid: false,
  autoRenews,
});

export const endsWithTrial = (endsAt: number | null, trialEnd: number | null): boolean =>
  !!endsAt && !!trialEnd && endsAt <= trialEnd + SLACK_MS;

/** A trial that is cancelled at once ends then, though its own end date stays as it was. */
export const cutShort = (end: number | null, cancelledAt: number | null): number | null =>
  end && cancelledAt ? Math.min(end, cancelledAt) : (end ?? cancelledAt);

/** Customers, prices and licence keys have a status too, and theirs can be `active`. */
const isOtherKind = (part: unknown): boolean =>
  // Stripe and Chargebee name the kind, and Paddle starts each id with it.
  (field(part, 'object') ?? 'subscription') !== 'subscription' ||
  /^(ctm|pr[io]|add|biz|dsc|txn)_/.test(String(field(part, 'id'))) ||
  // Lemon Squeezy's licence key.
  field(part, 'key_short') !== undefined;

/** Finds the subscription at one of `wrappers`, or else in `value` itself. It never throws. */
export function adapt(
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
    if (!own || isOtherKind(own)) {
      fail('invalid-option', name, value, 'is not one subscription, which has a status');
    }
    // Chargebee puts the customer and the card beside the subscription, in a webhook under `content`.
    const fields = { ...whole, ...(field(whole, 'content') as object), ...own };
    const get = (...paths: string[]): unknown => field(fields, ...paths);
    return read({
      status: readChoice(name, field(own, 'status'), STATUSES[name]),
      get,
      has: (...paths) => paths.some((path) => !isBlank(get(path)) && readFlag(get(path) as Flag)),
      time: (...paths) =>
        isBlank(get(...paths)) ? null : readInstant(name, get(...paths), 0).instant,
      itemsAt: (path) => Object.keys(Object(get(path)) as object).map((at) => `${path}.${at}`),
    });
  });
  return facts ?? noTrial();
}
