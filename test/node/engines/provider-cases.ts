// Subscriptions in the shapes of each provider's own SDK. provider-types.test.js compiles this file,
// so a field or a status that a provider renames fails there, and then runs the cases.
import type * as Lemon from '@lemonsqueezy/lemonsqueezy.js';
import type * as Paddle from '@paddle/paddle-node-sdk';
import type * as Chargebee from 'chargebee';
import type Stripe from 'stripe';
import { fromChargebee, fromLemonSqueezy, fromPaddle, fromStripe } from 'tickwell/core';
import type { TrialOptions } from 'tickwell/core';

/** A part of a type, at any depth, without the index signatures that would let any name pass. */
type Some<T> = T extends readonly (infer Item)[]
  ? Some<Item>[]
  : T extends string | number | boolean | null | undefined
    ? T
    : { [Key in keyof T as string extends Key ? never : Key]?: Some<T[Key]> };
/** The members of a union, without Stripe's "any other string". */
type Named<T> = T extends string ? (string extends T ? never : T) : never;

type Facts = ReturnType<typeof fromStripe>;
type Case = [name: string, actual: () => Facts, expected: Facts | 'refused'];

const DAY = 86_400_000;
const START = Date.UTC(2027, 3, 1);
const MIDWAY = START + 5 * DAY;
const END = START + 14 * DAY;
const LATER = START + 167 * DAY;
const unix = (time: number) => time / 1000;
const iso = (time: number) => new Date(time).toISOString();

const NONE = { trialEndDate: null, trialStartDate: null, paid: false, autoRenews: false };
const PAID = { ...NONE, paid: true };
const TRIAL = { ...NONE, trialEndDate: END, trialStartDate: START };
const RENEWING = { ...TRIAL, autoRenews: true };
const CUT_SHORT = { ...TRIAL, trialEndDate: MIDWAY };

/** A case for each member of a union. Leaving one out does not compile. */
const each = <Key extends string>(
  name: string,
  read: (key: NoInfer<Key>) => () => Facts,
  expected: Record<Key, Facts>,
): Case[] =>
  (Object.keys(expected) as Key[]).map((key) => [`${name} ${key}`, read(key), expected[key]]);

/** Whatever an SDK returns is a fit argument, and the result is fit for `createTrial`. */
export const wholeObjects = (
  stripe: Stripe.Subscription | Stripe.CustomerSubscriptionUpdatedEvent,
  paddle: Paddle.Subscription | Paddle.SubscriptionUpdatedEvent,
  chargebee: Chargebee.Subscription.RetrieveResponse | Chargebee.WebhookEvent,
  lemon: Awaited<ReturnType<typeof Lemon.getSubscription>>,
): TrialOptions[] => [
  fromStripe(stripe),
  fromPaddle(paddle),
  fromChargebee(chargebee),
  fromLemonSqueezy(lemon),
];

const stripeTrial = {
  object: 'subscription',
  status: 'trialing',
  start_date: unix(START),
  trial_start: unix(START),
  trial_end: unix(END),
} satisfies Some<Stripe.Subscription>;
const stripe = (fields: Some<Stripe.Subscription>) => () =>
  fromStripe({ ...stripeTrial, ...fields });
const stripeEvent = (event: Some<Stripe.Event>) => () => fromStripe(event);
const onHold = (pause_collection: Stripe.Subscription.PauseCollection) =>
  stripe({ default_payment_method: 'pm_1', pause_collection });
const TWO_YEARS_BEFORE = unix(START - 730 * DAY);
/** Items with a trial offer that ends at each of these times, or with `null` none. */
const offers = (...ends: (number | null)[]): Some<Stripe.Subscription> => ({
  trial_start: null,
  trial_end: null,
  items: {
    data: ends.map((end) => ({
      current_trial: end ? { start_date: unix(START), end_date: unix(end) } : null,
    })),
  },
});
type PauseReason = Named<Stripe.Subscription.StatusDetails.Paused.Subscription.Type>;

// prettier-ignore
const STRIPE: Case[] = [
  ...each<Named<Stripe.Subscription.Status>>('the status', (status) => stripe({ status }), {
    trialing: TRIAL, paused: TRIAL, active: PAID, past_due: PAID,
    canceled: NONE, unpaid: NONE, incomplete: NONE, incomplete_expired: NONE,
  }),
  ...each<PauseReason>('a pause for', (type) => stripe({ status: 'paused', status_details: { paused: { subscription: { type } } } }), {
    trial_end_without_payment_method: TRIAL,
    pause_requested: NONE, first_payment_failure: NONE, final_payment_failure: NONE, system: NONE,
  }),
  ...each<Named<Stripe.Subscription.PauseCollection.Behavior>>('collection paused as', (behavior) => onHold({ behavior, resumes_at: null }), {
    void: TRIAL, keep_as_draft: TRIAL, mark_uncollectible: TRIAL,
  }),
  ['collection that resumes in time', onHold({ behavior: 'void', resumes_at: unix(MIDWAY) }), RENEWING],
  ['collection that resumes later', onHold({ behavior: 'void', resumes_at: unix(LATER) }), TRIAL],
  ['a card on the customer', stripe({ customer: { invoice_settings: { default_payment_method: 'pm_1' } } }), RENEWING],
  ['a source on the customer', stripe({ customer: { default_source: 'card_1' } }), RENEWING],
  ['a card, set to cancel', stripe({ default_source: 'card_1', cancel_at: unix(END), cancel_at_period_end: true }), TRIAL],
  ['a trial cancelled at once', stripe({ status: 'canceled', canceled_at: unix(MIDWAY), ended_at: unix(MIDWAY) }), CUT_SHORT],
  ['a trial cancelled for its end', stripe({ status: 'canceled', canceled_at: unix(MIDWAY), ended_at: unix(END) }), TRIAL],
  ['a customer who left during free time', stripe({ status: 'canceled', start_date: unix(START - 90 * DAY), ended_at: unix(END) }), NONE],
  ['a customer given free time', stripe({ start_date: TWO_YEARS_BEFORE }), PAID],
  ['a customer with a card given free time', stripe({ start_date: TWO_YEARS_BEFORE, default_source: 'card_1' }), PAID],
  ['free time that kept the first trial’s start', stripe({ start_date: TWO_YEARS_BEFORE, trial_start: TWO_YEARS_BEFORE }), PAID],
  ['a pause after free time', stripe({ status: 'paused', start_date: TWO_YEARS_BEFORE }), NONE],
  ['a trial that was extended', stripe({ trial_end: unix(LATER) }), { ...TRIAL, trialEndDate: LATER }],
  ['a trial that ends in an invoice', stripe({ collection_method: 'send_invoice' }), RENEWING],
  ['a free trial offer', stripe(offers(END)), TRIAL],
  ['two free trial offers', stripe(offers(LATER, END)), TRIAL],
  ['a trial offer beside a paid item', stripe({ ...offers(null, END), status: 'active' }), PAID],
  ['a trial offer for a customer of two years', stripe({ ...offers(END), start_date: TWO_YEARS_BEFORE }), PAID],
  ['an event', stripeEvent({ type: 'customer.subscription.updated', data: { object: stripeTrial } }), TRIAL],
  ['a schedule', stripeEvent({ type: 'subscription_schedule.updated', data: { object: { object: 'subscription_schedule', status: 'active' } } }), 'refused'],
];

const paddleTrial = {
  id: 'sub_01',
  status: 'trialing',
  startedAt: iso(START),
  firstBilledAt: null,
  items: [{ trialDates: { startsAt: iso(START), endsAt: iso(END) } }],
} satisfies Some<Paddle.Subscription>;
const paddle = (fields: Some<Paddle.Subscription>) => () =>
  fromPaddle({ ...paddleTrial, ...fields });
const paddleOther = (value: Some<Paddle.Customer | Paddle.Price | Paddle.EventEntity>) => () =>
  fromPaddle(value);

// prettier-ignore
const PADDLE: Case[] = [
  ...each<Paddle.SubscriptionStatus>('the status', (status) => paddle({ status }), {
    trialing: TRIAL, canceled: TRIAL, active: PAID, past_due: PAID, paused: NONE,
  }),
  ['a trial that will be billed', paddle({ nextBilledAt: iso(END) }), RENEWING],
  ['a trial set to cancel', paddle({ nextBilledAt: iso(END), scheduledChange: { action: 'cancel' } }), TRIAL],
  ['a trial with only a period', paddle({ items: [], currentBillingPeriod: { endsAt: iso(END) } }), TRIAL],
  ['a trial cancelled at once', paddle({ status: 'canceled', canceledAt: iso(MIDWAY) }), CUT_SHORT],
  ['one with its dates cleared', paddle({ status: 'canceled', canceledAt: iso(MIDWAY), items: [{ price: { trialPeriod: { frequency: 14 } } }] }), CUT_SHORT],
  ['an event', paddleOther({ data: paddleTrial }), TRIAL],
  ['a customer', paddleOther({ id: 'ctm_01', status: 'active', email: 'a@example.com' }), 'refused'],
  ['a customer’s event', paddleOther({ data: { id: 'ctm_01', status: 'active' } }), 'refused'],
  ['a price', paddleOther({ id: 'pri_01', status: 'active' }), 'refused'],
];

const chargebeeTrial = {
  status: 'in_trial',
  trial_start: unix(START),
  trial_end: unix(END),
} satisfies Some<Chargebee.Subscription>;
const chargebee = (fields: Some<Chargebee.Subscription>) => () =>
  fromChargebee({ subscription: { ...chargebeeTrial, ...fields } });
const chargebeeEvent = (content: Some<Chargebee.SubscriptionCreatedContent>) => () =>
  fromChargebee({ webhook_status: 'scheduled', content } satisfies Some<Chargebee.WebhookEvent>);

// prettier-ignore
const CHARGEBEE: Case[] = [
  ...each<Chargebee.Subscription['status']>('the status', (status) => chargebee({ status }), {
    in_trial: TRIAL, active: PAID, non_renewing: PAID,
    future: NONE, paused: NONE, cancelled: NONE, transferred: NONE,
  }),
  ['a card, set to cancel', chargebee({ payment_source_id: 'pm_1', trial_end_action: 'cancel_subscription' }), TRIAL],
  ['an offline payer', chargebee({ trial_end_action: 'activate_subscription', auto_collection: 'off' }), RENEWING],
  ['an offline payer by the customer’s setting', chargebeeEvent({ subscription: { ...chargebeeTrial, trial_end_action: 'activate_subscription' }, customer: { auto_collection: 'off' } }), RENEWING],
  ['an offline payer who cancelled', chargebee({ trial_end_action: 'activate_subscription', cancelled_at: unix(END) }), TRIAL],
  ['no card to collect from', chargebee({ trial_end_action: 'activate_subscription', auto_collection: 'on' }), TRIAL],
  ['a trial that ended with no card', chargebee({ status: 'cancelled', cancel_reason: 'no_card', cancelled_at: unix(END) }), TRIAL],
  ['a trial cancelled at once', chargebee({ status: 'cancelled', cancelled_at: unix(MIDWAY) }), CUT_SHORT],
  ['a customer who paid early and left', chargebee({ status: 'cancelled', activated_at: unix(MIDWAY), cancelled_at: unix(END) }), NONE],
  ['a webhook', chargebeeEvent({ subscription: chargebeeTrial, customer: {} }), TRIAL],
  ['a webhook with a card', chargebeeEvent({ subscription: chargebeeTrial, card: { status: 'valid' } }), RENEWING],
  ['a webhook with a customer’s card', chargebeeEvent({ subscription: chargebeeTrial, customer: { primary_payment_source_id: 'pm_1' } }), RENEWING],
  ['a webhook with no subscription', chargebeeEvent({ customer: {} }), 'refused'],
];

type LemonAttributes = Lemon.Subscription['data']['attributes'];
const lemon = (fields: Some<LemonAttributes>) => () =>
  fromLemonSqueezy({
    data: { attributes: { created_at: iso(START), trial_ends_at: iso(END), ...fields } },
  } satisfies Some<Lemon.Subscription>);
/** A subscription whose `trial_ends_at` has been cleared. */
const cleared = (status: 'cancelled' | 'expired', endsAt: number, item: { id: number } | null) =>
  lemon({ status, trial_ends_at: null, ends_at: iso(endsAt), first_subscription_item: item });
const licence: Some<Lemon.LicenseKey> = {
  data: { attributes: { status: 'active', key_short: 'XXXX-1' } },
};

// prettier-ignore
const LEMON_SQUEEZY: Case[] = [
  ...each<LemonAttributes['status']>('the status', (status) => lemon({ status }), {
    on_trial: RENEWING, active: PAID, past_due: PAID, cancelled: PAID,
    paused: NONE, pause: NONE, unpaid: NONE, expired: NONE,
  }),
  ...each<NonNullable<LemonAttributes['pause']>['mode']>('a pause in mode', (mode) => lemon({ status: 'paused', pause: { mode } }), {
    free: PAID, void: NONE,
  }),
  ['a trial set to cancel', lemon({ status: 'on_trial', cancelled: true }), TRIAL],
  ['a cancelled trial with no date', cleared('cancelled', END, null), TRIAL],
  ['an expired trial with no date', cleared('expired', END, null), TRIAL],
  ['a cancelled trial of 30 days', cleared('cancelled', START + 30 * DAY, null), { ...TRIAL, trialEndDate: START + 30 * DAY }],
  ['what may be a trial or two paid weeks', cleared('cancelled', END, { id: 1 }), NONE],
  ['one paid month, cancelled', cleared('cancelled', START + 30 * DAY, { id: 1 }), PAID],
  ['one month, expired', cleared('expired', START + 30 * DAY, null), NONE],
  ['months, cancelled', cleared('cancelled', LATER, null), PAID],
  ['a licence key', () => fromLemonSqueezy(licence), 'refused'],
];

export const CASES = { STRIPE, PADDLE, CHARGEBEE, LEMON_SQUEEZY };
