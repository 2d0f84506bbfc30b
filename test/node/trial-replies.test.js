import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createTrial, fromStripe } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { readAnswer } from '../../dist/trial-rules/replies.js';

const clock = createFakeClock('2027-04-01T12:00:00Z');
const [EARLIER, PAST, LATER, AHEAD] = ['01-01', '02-01', '03-01', '04-09'].map(
  (day) => `2027-${day}T00:00:00Z`,
);

/** What a reply leads to, and the field that it is doubted for. */
function outcome(reply) {
  const { doubt, trialEndDate, paid, autoRenews, standby } = readAnswer(reply);
  const { snapshot } = createTrial({ trialEndDate, paid, autoRenews, standby, clock });
  const shows = snapshot.isExpired ? 'overlay' : snapshot.remaining ? 'banner' : 'nothing';
  return doubt ? `${shows}, doubting ${doubt.path}` : shows;
}

/** Each reply is given the past end of a trial, unless it has a date of its own. */
function check(expected, replies) {
  for (const reply of replies) {
    const isDated = /trial.*2027-|2027-.*trial_?e/i.test(JSON.stringify(reply));
    const whole = isDated ? reply : { trial_ends_at: PAST, ...reply };
    assert.equal(outcome(whole), expected, JSON.stringify(whole));
  }
}

const PAYING = ['active', 'ACTIVE', 'past_due', 'pastDue', 'Past Due', 'non_renewing', 'paid'];
const UNSETTLED = ['canceled', 'cancelled', 'paused', 'unpaid', 'incomplete', 'incomplete_expired'];
const TRIALING = ['trialing', 'in_trial', 'on_trial', 'TRIALLING'];

const placesOf = (status) => [
  { status },
  { state: status },
  { stripe_status: status },
  { subscriptionStatus: status },
  { billing: { status } },
  { subscription: status },
  { subscription: { id: 'sub_1', status } },
  { subscriptions: [{ status: 'expired' }, { status }] },
  { subscriptions: { data: [{ status }] } },
  { user: { current_team: { subscription: { stripe_status: status } } } },
  { organizations: [{ subscription: { status } }] },
  { data: { attributes: { status, trial_ends_at: PAST } } },
  [{ status: 'expired', trial_end: PAST }, { status }],
];

describe('a reply from an endpoint', () => {
  it('is read as the listed cases say', () => {
    const text = readFileSync('test/cases/replies.json', 'utf8');
    for (const { from, reply, shows } of JSON.parse(
      text.replaceAll('PAST', PAST).replaceAll('AHEAD', AHEAD),
    )) {
      assert.equal(outcome(reply).split(',')[0], shows, from);
    }
  });

  it('does not take a list or an object for a yes, and warns of it as "paid"', () => {
    for (const value of [[], {}, { value: false }]) {
      const reply = { trialEndDate: AHEAD, paid: value };
      assert.equal(outcome(reply), 'banner');
      assert.match(readAnswer(reply).warning, /"paid"/);
      assert.equal(outcome({ trialEndDate: PAST, paid: false, autoRenews: value }), 'overlay');
    }
  });

  it('warns when its other fields overrule "paid": false, and only then', () => {
    const warningOf = (fields) => readAnswer({ trialEndDate: AHEAD, ...fields }).warning;
    assert.match(
      warningOf({ paid: false, subscription: { status: 'active' } }),
      /contradicts its "paid".* this account pays, from .*subscription\.status/,
    );
    assert.match(warningOf({ paid: 0, is_pro: true }), /contradicts its "paid".*is_pro/);
    for (const fields of [
      { paid: false, id: 7, plan: 'pro' },
      { paid: false, plan: 'free' },
      { paid: true, status: 'expired' },
      { paid: 'true', plan: 'trial' },
    ]) {
      assert.equal(warningOf(fields), undefined, JSON.stringify(fields));
    }
  });

  it('never blocks a subscription that is paid for, wherever its status is', () => {
    check('nothing', PAYING.flatMap(placesOf));
    assert.equal(readAnswer({ status: 'active', trial_end: PAST }).paid, true);
  });

  it('never blocks one that may have been paid for, or is about to be', () => {
    check('nothing', [...UNSETTLED, 'future'].flatMap(placesOf));
    check(
      'nothing',
      TRIALING.flatMap((status) => placesOf(status).toSpliced(7, 1).slice(0, -1)),
    );
    check('nothing', [
      { status: 'canceled', ended_at: LATER },
      { status: 'expired', current_period_end: LATER },
      { paid_until: AHEAD },
      { subscription_expires_at: AHEAD },
      { status: 'trialing', is_trial: true },
    ]);
  });

  it('never blocks on a flag or a plan that says the user pays', () => {
    check('nothing', [
      ...['subscribed', 'isSubscribed', 'has_active_subscription', 'hasSubscription', 'is_pro']
        .concat('isPremium', 'hasPaid', 'is_paying', 'subscription_active', 'lifetime', 'IsPaid')
        .flatMap((name) => [true, 1, 'true'].map((value) => ({ [name]: value }))),
      { user: { subscribed: true } },
      { subscription: { active: true } },
      { subscription: true },
      { converted_at: LATER },
      { trial_status: 'converted' },
      { account_type: 'paid' },
      { plan: { name: 'Pro' } },
      { plan_name: 'Team' },
      { subscription_tier: 'gold' },
      { plan: 'trial', subscribed: true },
      { plan: 'trial', subscription_status: 'active' },
      { plan: 'trial', subscription: { status: 'active' } },
      { plan: 'trial', status: 'past_due' },
      { paid: false, subscription: { status: 'active' } },
      { plan: 'free', status: 'active' },
    ]);
  });

  it('doubts a field about billing that it cannot read, and names it', () => {
    for (const [reply, path] of [
      [{ status: 'comped' }, 'status'],
      [{ status: 3 }, 'status'],
      [{ plan: 'trial', status: 'grandfathered' }, 'status'],
      [{ subscription: { status: 'ok' } }, 'subscription.status'],
      [{ subscription: { id: 'sub_1' } }, 'subscription.id'],
      [{ subscription: 'sub_1' }, 'subscription'],
      [{ subscriptions: [{ sku: 'a' }] }, 'subscriptions.0.sku'],
      [{ stripe_subscription_id: 'sub_1' }, 'stripe_subscription_id'],
      [{ payment_status: 'settled' }, 'payment_status'],
      [{ billing: { cycle: 'monthly' } }, 'billing.cycle'],
      [{ lifetime_deal: 'yes' }, 'lifetime_deal'],
      [{ plan_id: 3 }, 'plan_id'],
      [{ stripe_price: 'price_1' }, 'stripe_price'],
      [{ role: 'premium' }, 'role'],
      [{ userType: 'subscriber' }, 'userType'],
      [{ plan: { seats: 5 } }, 'plan.seats'],
      [{ has_payment_method: true }, 'has_payment_method'],
      [{ license_key: 'A-1', projects: [{ status: 'paused' }] }, 'license_key'],
    ]) {
      check(`nothing, doubting ${path}`, [reply]);
    }
    check('banner, doubting status', [{ status: 'comped', trial_end: AHEAD }]);
  });

  it('doubts a payment method on file, under any usual name, and an enterprise', () => {
    for (const [reply, path] of [
      [{ pm_type: 'visa' }, 'pm_type'],
      [{ pm_last_four: '4242' }, 'pm_last_four'],
      [{ user: { last4: '0042' } }, 'user.last4'],
      [{ ccLast4: 4242 }, 'ccLast4'],
      [{ defaultSource: 'card_1' }, 'defaultSource'],
      [{ customer: { default_source: { id: 'card_1' } } }, 'customer.default_source.id'],
      [
        { invoice_settings: { default_payment_method: 'pm_1' } },
        'invoice_settings.default_payment_method',
      ],
      [{ status: 'expired', card_brand: 'visa' }, 'card_brand'],
      [{ isEnterprise: true }, 'isEnterprise'],
      [{ plan: 'trial', status: 'trial_expired', is_enterprise: 1 }, 'is_enterprise'],
    ]) {
      check(`nothing, doubting ${path}`, [reply]);
    }
    check('overlay', [
      { pm_type: null, last4: '', defaultSource: null, isEnterprise: false },
      { pm_type: 'visa', isEnterprise: true, paid: false },
    ]);
  });

  it('still blocks an ended trial that nobody has paid for', () => {
    check('overlay', [
      ...['ok', 'success', 200, true, 'error', 'expired', 'trial', 'trial_expired', 'inactive'].map(
        (status) => ({ status }),
      ),
      ...[null, false, [], {}, 'none'].map((subscription) => ({ subscription })),
      { subscribed: false, is_pro: false, plan_id: null, stripe_subscription_id: '' },
      { status: 'active', subscription: null },
      { status: 'active', subscribed: false },
      { status: 'active', paid: false },
      { status: 'active', is_trial: true },
      { status: 'active', subscription_status: 'none' },
      { status: 'trialing', paid: false },
      { status: 'trialing', plan: 'trial' },
      { status: 'canceled', ended_at: PAST },
      { status: 'comped', plan: 'pro', paid: false },
      { subscription: { id: 'sub_1', status: 'trial_ended' } },
      { subscription: { id: 'sub_1', plan: 'trial', status: 'active' } },
      { plan: { name: 'Trial', days: 14 } },
      { plan: 'trial', plan_id: 1, plan_name: 'Pro' },
      { trial_status: 'active', trial_days: 14, trial_plan: 'pro' },
      { state: 'CA', active: true, is_active: true, type: 'admin', expires_at: AHEAD },
      {
        user: { status: 'active' },
        projects: [{ status: 'active' }],
        orders: [{ status: 'paid' }],
      },
      { stripe_customer_id: 'cus_1', stripe_id: 'cus_1', billing_email: 'a@example.com' },
      { billing_address: { state: 'CA' }, billing_url: '/billing', payment_required: true },
      { newsletter_subscribed: true, plans: [{ name: 'Pro' }], invoices: [{ paid: true }] },
      { paid_until: EARLIER },
      { avatar: 'a'.repeat(500_000) },
      fromStripe({ status: 'paused', trial_end: Date.parse(PAST) / 1000 }),
    ]);
  });

  it('finds the date under its usual names and wrappers, and takes the latest', () => {
    for (const [date, expected] of [
      [PAST, 'overlay'],
      [AHEAD, 'banner'],
    ]) {
      check(expected, [
        ...['trialExpiresAt', 'trial_expiry', 'TrialExpirationDate', 'trial_until', 'trialenddate']
          .concat('trialEndsOn', 'free_trial_ends_at', 'trial_period_end')
          .map((name) => ({ [name]: date })),
        { trial: { status: 'active', endsAt: date } },
        { status: 'ok', data: { user: { trial_ends_at: date } } },
        [{ id: 1, trial_ends_at: date }],
        { trialEndDate: new Date(date), trialEndsAt: null },
        { trial_ends_at: EARLIER, trial_extended_until: date },
        { trial_ends_at: date, invited_by: { trial_ends_at: EARLIER } },
      ]);
    }
  });

  it('counts down a provider’s trial of a paid plan', () => {
    check('banner', [
      ...TRIALING.map((status) => ({ plan: 'pro', status, trial_end: AHEAD })),
      { status: 'active', subscription: { status: 'trialing', plan: 'pro', trial_end: AHEAD } },
      { plan: 'pro', subscribed: true, on_trial: true, trial_ends_at: AHEAD },
    ]);
  });

  it('may refer to itself, as an endpoint function’s can', () => {
    const user = { trialEndDate: PAST };
    user.team = { owner: user, members: [user] };
    assert.equal(outcome(user), 'overlay');
  });

  it('is refused when it has nothing to do with trials', () => {
    for (const reply of [{}, [], 'yes', { status: 'ok' }, { error: 'Not signed in' }]) {
      assert.throws(() => readAnswer(reply), /has no plan or trialEndDate/);
    }
  });
});
