// The guesser reads a reply that is not `{ trialEndDate, paid }`. It is here because released apps
// rely on it, and it is finished: do not teach it more names. No list of words can be right, since in
// some apps a paying account and an ended trial have the same reply. The app has to say `paid`.

import { fail } from '../../base/errors.js';
import { isBlank, readFlag, type Flag } from '../../base/options.js';
import type { Standby, TrialFacts } from '../../engines/trial/options.js';
import { readInstant } from '../../time/parse-instant.js';
import { HOUR } from '../../time/units.js';
import { fieldsOf, type ReplyField } from './reply-fields.js';
import { signReader, type Sign } from './signs.js';

/** What a reply seems to say of the trial. */
export interface Guess extends TrialFacts {
  /** `inactive` when the date may be counted down, but is no ground for blocking. */
  standby?: Standby;
  /** The field about billing that could not be read. */
  doubt?: ReplyField;
  /** The reply says that there is a trial, so it should have said until when. */
  onTrial?: boolean;
  /** The paths of the fields that had a say in whether the account pays. */
  clues: string[];
  /** The path of the trial's end. */
  endPath?: string;
}

const TRIAL_END =
  /^trial ?(period |dates |extended )?(ends?|(ended|expired) at|expir(es|y|ation)|until) ?(at|on|date|time)?$/;
const TRIAL_START = /^trial ?(dates )?start(s|ed)? ?(at|on|date)?$/;
const SUBSCRIPTION_END =
  /^(period ends?|term end|end(s|ed) at|(paid|valid) (until|through))|(subscriptions?|plan) (end|expir(?!ed$))/;

/** A time to compare others with. What is no date gives 0. */
function timeOf(field: ReplyField | undefined): number {
  try {
    return readInstant('', field?.value, 0).instant;
  } catch {
    return 0;
  }
}

/** The field with the latest date. A `null` comes last, and still says that the field is there. */
const latest = (fields: ReplyField[]): ReplyField | undefined =>
  fields.sort((a, b) => timeOf(b) - timeOf(a) || +isBlank(a.value) - +isBlank(b.value))[0];

/**
 * Reads a reply of any usual shape. Its date can block only if nothing in it says, or leaves open,
 * that the user pays. It throws when the reply has nothing to do with trials.
 */
export function guessAnswer(body: unknown): Guess {
  const fields = fieldsOf(body);
  const named = (pattern: RegExp): ReplyField[] =>
    fields.filter(({ ownName }) => pattern.test(ownName));
  const end = latest(named(TRIAL_END));
  const [renews] = named(/^auto ?renews$/);
  const lastDay = latest(
    fields.filter(
      ({ name, ownName }) => SUBSCRIPTION_END.test(ownName) || SUBSCRIPTION_END.test(name),
    ),
  );

  const read = signReader(fields);
  const signs = new Map<Sign, ReplyField>();
  for (const field of fields) {
    const isRead = field === renews || (field === lastDay && timeOf(field));
    const sign = isRead ? undefined : read(field);
    if (sign && !signs.has(sign)) signs.set(sign, field);
  }
  const has = (...some: Sign[]): boolean => some.some((sign) => signs.has(sign));
  if (body !== null && !end && !lastDay && !signs.size && !named(/^(plan|(is ?)?paid)$/).length) {
    fail(
      'request-failed',
      'endpoint',
      body,
      'has no plan or trialEndDate. Read it with mapResponse',
    );
  }

  const onTrial = has('trial', 'trialing', 'on-trial');
  const hasLeft = has('cancelled', 'unsettled');
  const paid =
    has('paid') ||
    (has('subscribed') && !has('trialing', 'on-trial')) ||
    (!onTrial &&
      !hasLeft &&
      !has('denied') &&
      (has('named-plan') || (has('active') && !has('unpaid', 'free'))));

  // A status that was read explains the ids and prices around it. A plan's name does not.
  const hasStatus = fields.some(
    (field) => /\bstat(us|e)$/.test(field.name) && !/^(active|unknown|$)/.test(read(field) ?? ''),
  );
  const isExplained = paid || hasStatus || has('named-plan');

  // A provider ends a subscription a little after its trial, as its billing run gets there.
  const mayHavePaid = timeOf(lastDay) ? timeOf(lastDay) > timeOf(end) + HOUR : has('cancelled');
  const mayPay =
    mayHavePaid || has('named-plan', 'unsettled') || (has('trialing') && !has('trial'));
  const isSpared = has('free', 'subscribed') || (mayPay && !has('denied'));
  const doubt = has('paid', 'denied')
    ? undefined
    : (signs.get('unknown-status') ??
      (isExplained ? undefined : signs.get('unknown-field')) ??
      (isExplained && (paid || isSpared) ? undefined : signs.get('way-to-pay')));

  return {
    trialEndDate: end?.value as Guess['trialEndDate'],
    trialStartDate: latest(named(TRIAL_START))?.value as Guess['trialStartDate'],
    paid,
    autoRenews: isBlank(renews?.value) ? undefined : readFlag(renews?.value as Flag),
    standby: doubt || isSpared ? 'inactive' : undefined,
    doubt,
    onTrial: onTrial && !paid,
    clues: [...signs.values(), ...(lastDay && timeOf(lastDay) ? [lastDay] : [])].map(
      ({ path }) => path,
    ),
    endPath: end?.path,
  };
}
