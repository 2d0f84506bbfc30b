import { fail } from '../base/errors.js';
import { isBlank, readFlag, tidy, type Flag } from '../base/options.js';
import { field } from './field.js';
import type { Standby, TrialFacts } from '../engines/trial/options.js';

export type Answer = TrialFacts & { standby?: Standby };

const flag = (value: unknown): boolean | undefined =>
  isBlank(value) ? undefined : readFlag(value as Flag);

/** By whole words: "Industrial" is no trial, and nor is "trial_converted". */
function namesTrial(plan: string): boolean {
  const words = plan.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[^a-z]/gi, ' ');
  return (
    /\b(free)?trial(l?ing)?\b|^expired$/i.test(words) &&
    !/\b(no[nt]?|post|paid|converted|upgraded)\b/i.test(words)
  );
}

/**
 * What a reply says of the trial. Only a plan that calls itself a trial can block: any other name
 * is taken for a paid plan, and a free plan is still there to use once its trial is over.
 */
export function readAnswer(body: unknown): Answer {
  const plan = field(body, 'plan');
  const end = field(body, 'trialEndDate', 'trialEndsAt', 'trialEnd');
  const paid = field(body, 'paid', 'isPaid');
  if (body !== null && [plan, end, paid].every((value) => value === undefined)) {
    fail(
      'request-failed',
      'endpoint',
      body,
      'has no plan or trialEndDate. Read it with mapResponse',
    );
  }
  if (typeof plan === 'object' && plan) {
    fail('request-failed', 'endpoint', plan, 'is not the name of a plan. Read it with mapResponse');
  }
  const name = isBlank(plan) ? 'trial' : tidy(String(plan));
  const isTrial = namesTrial(name);
  const isFree = !isTrial && /^(free|none)(?![a-z])/i.test(name);
  return {
    trialEndDate: end as Answer['trialEndDate'],
    trialStartDate: field(
      body,
      'trialStartDate',
      'trialStartsAt',
      'trialStart',
    ) as Answer['trialStartDate'],
    paid: flag(paid) ?? !(isTrial || isFree),
    autoRenews: flag(field(body, 'autoRenews')),
    standby: isFree ? 'inactive' : undefined,
  };
}
