// Part of the guesser: see guess.ts.

import { isBlank, readFlag, type Flag } from '../../base/options.js';
import { asWords, type ReplyField } from './reply-fields.js';

/** What one field of a reply says about paying. `guessAnswer` weighs them against each other. */
export type Sign =
  /** A subscription is being paid for. */
  | 'paid'
  /** A flag such as `subscribed`, which many backends also set during a trial. */
  | 'subscribed'
  /** A plan whose name is neither a trial's nor a free plan's. */
  | 'named-plan'
  /** An `active` that may be the account's and not a subscription's. */
  | 'active'
  /** A billing provider's trial. The provider may bill as it ends. */
  | 'trialing'
  /** A flag such as `onTrial`. */
  | 'on-trial'
  /** The app's own word for a trial, running or over. */
  | 'trial'
  | 'free'
  | 'cancelled'
  /** The user may have paid before, or be about to. */
  | 'unsettled'
  /** There is no subscription. */
  | 'unpaid'
  /** `paid: false`, the backend's last word on a plan's name and on what cannot be read. */
  | 'denied'
  | 'unknown-status'
  /** A payment method is on file, or the account is an enterprise's, which may pay by invoice. */
  | 'way-to-pay'
  /** Some other field about billing has a value, such as a subscription's id. */
  | 'unknown-field';

/** The statuses of Stripe, Paddle, Chargebee and Lemon Squeezy, and those that apps make up. */
const STATUSES: [RegExp, Sign][] = [
  [/^active$/, 'active'],
  [/^(paid|paying|subscribed|(trial )?converted|premium|pro|past ?due|non renewing)$/, 'paid'],
  [/^(triall?ing|[io]n trial)$/, 'trialing'],
  [/^cancell?ed$/, 'cancelled'],
  [/^(paused|unpaid|incomplete( expired)?|future|transferred)$/, 'unsettled'],
  [/^(none|inactive|ended|(no|not|never) subscri\w+)$/, 'unpaid'],
];

const BILLING =
  /\b(subscri\w+|billing|plan|tier|paid|payments?|card|price id|stripe price|mrr|paying|pro|premium|lifetime|comped|renew\w*|licen[sc]e|membership|entitle\w+|purchases?|has access)\b/;
/** Fields that mention billing and say nothing of whether this user pays. */
const BESIDE_THE_POINT =
  /\b(invoices?|plans|available|recommended|upgrade|requires?d?|can|permissions|roles?|features|limits?|newsletter|e?mail|push|marketing|notifications?|address|country|currency|tax|vat|url|customer id|billing (name|contact|city|zip|phone))\b/;
const WAY_TO_PAY =
  /(^|[._]|default|has|stripe)(payment_?(method|source)|(pm|cc|card)_?(type|brand|id))|last_?(4|four)|default_?source|(^|[._]|is)enterprise$/i;
const PLAN = /^(plan|tier)( (name|type|slug|code|key|id))?$/;
/** Names under which some apps keep the plan, and the values that say so. */
const PLAN_BY_ANOTHER_NAME =
  /^(roles?|level|edition|sku|package|product): .*\b(premium|pro|paid|subscriber|enterprise)\b|^type: (subscriber|enterprise)$/;
const PAYING_FLAG =
  /^(is ?|has |trial )?(active )?(paid|paying|subscri(bed|ber|ptions?)|premium|pro|lifetime|upgraded|converted)( at| user| plan)?$/;
/** What a `status` says of the request itself. */
const REQUEST_STATUS = /^(ok|success\w*|true|error|fail\w*|payment.required|20\d|402)$/i;

/** By whole words: "Industrial" is no trial, and nor is "trial_converted". */
function readPlanName(value: unknown): Sign | undefined {
  const words = asWords(value);
  if (
    /\b(free)?trial(l?ing)?\b|^expired$/.test(words) &&
    !/\b(no[nt]?|post|paid|converted|upgraded)\b/.test(words)
  ) {
    return 'trial';
  }
  if (/^(free|none)\b/.test(words)) return 'free';
}

/** Gives a function that reads each of these fields, some of which depend on their neighbours. */
export function signReader(fields: ReplyField[]): (field: ReplyField) => Sign | undefined {
  const holders = (test: (field: ReplyField) => unknown): Set<unknown> =>
    new Set(fields.filter(test).map(({ holder }) => holder));
  const withUnpaidPlan = holders(({ ownName, value }) => PLAN.test(ownName) && readPlanName(value));
  const withTrial = holders(({ ownName }) => /^trial/.test(ownName));

  return ({ path, name, ownName, value, holder }) => {
    const isOn = !isBlank(value) && readFlag(value as Flag);
    const isText = typeof value === 'string' && !/^(t(rue)?|f(alse)?|yes|no|\d)$/i.test(value);
    const isBilling = BILLING.test(name);
    if (isText && PLAN_BY_ANOTHER_NAME.test(`${ownName}: ${asWords(value)}`))
      return 'unknown-field';
    // Stripe keeps a customer's card under `invoice_settings`.
    const isBeside = BESIDE_THE_POINT.test(name.replace('invoice settings default', ''));
    if (isBeside || isBlank(value)) {
      return /^subscriptions?$/.test(ownName) && value === null ? 'unpaid' : undefined;
    }

    if (/^(is ?)?paid$/.test(name)) return isOn ? 'paid' : 'denied';
    if (/^(is )?(trial(ing| active)?|[io]n trial)$/.test(ownName) && isOn) return 'on-trial';

    if (/\bstat(us|e)$/.test(name) || (isText && /^(subscription|type)$/.test(ownName))) {
      const words = asWords(value);
      const sign = STATUSES.find(([pattern]) => pattern.test(words))?.[1] ?? readPlanName(value);
      const isSubscription = isBilling || /\b(stripe|paddle|chargebee|lemon\w*|sub) /.test(name);
      // An `active` beside a trial plan, or a free one, says only that this plan is in use.
      const isOfPlan = withUnpaidPlan.has(holder) && /(^|\.|plan.?)stat\w+$/i.test(path);
      if (/\btrial stat/.test(name)) return sign === 'paid' ? sign : undefined;
      if (sign === 'active' && isOfPlan) return 'unpaid';
      if (isSubscription && ownName !== 'type') {
        return sign === 'active' ? 'paid' : (sign ?? 'unknown-status');
      }
      // The status of a project or an order is not this user's.
      if (!/^(stat\w+|type)$/.test(ownName)) return;
      if (sign === 'paid') return sign;
      // A row of a list is a subscription, whatever the other rows say.
      if (sign === 'active' && /(^|\.)\d/.test(path)) return 'paid';
      const isBesideTrial = withTrial.has(holder) && /(^|\.)stat\w+$/i.test(path);
      if (isBesideTrial || /^(data )?stat\w+$/.test(name)) {
        // A `state` that is no status is part of an address.
        const isUnknown = ownName === 'status' && !REQUEST_STATUS.test(String(value));
        return sign ?? (isUnknown ? 'unknown-status' : undefined);
      }
    } else if (PLAN.test(ownName)) {
      const isName = name === 'plan' || (isText && !/id$/.test(name));
      if (withUnpaidPlan.has(holder)) return readPlanName(value);
      if (isName) return 'named-plan';
    } else if (PAYING_FLAG.test(ownName) || (isBilling && /^(is )?active$/.test(ownName))) {
      if (isOn) return 'subscribed';
      if (/pai|pay|subscri/.test(name)) return 'unpaid';
    }
    if (isOn && WAY_TO_PAY.test(path)) return 'way-to-pay';
    const isOfTrial = /^trial/.test(name) || (/^plan/.test(ownName) && withUnpaidPlan.has(holder));
    if (isBilling && isOn && !isOfTrial) return 'unknown-field';
  };
}
