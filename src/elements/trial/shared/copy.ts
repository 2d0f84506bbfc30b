import { html, nothing, type TemplateResult } from 'lit';
import { memo } from '../../../base/memo.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { spokenLanguage, stepFor } from '../../../engines/trial/words.js';
import { translator, type Messages, type MessageValues } from '../../../text/messages.js';
import { DAY, HOUR } from '../../../time/units.js';
import type { Context } from '../../base/tickwell-element.js';
import { trialMessages, type TrialMessageKey } from './messages.js';

/** A moment's words, with the placeholders filled from one snapshot. */
export interface Copy {
  language: string;
  say(key: TrialMessageKey, values?: MessageValues): string;
  /** A sentence whose `{time}` is the part `time`. */
  sentence(key: TrialMessageKey): TemplateResult;
  /** The exact end, in the viewer's own zone. */
  date(): TemplateResult | typeof nothing;
}

const dateText = memo((language: string, instant: number) =>
  new Date(instant).toLocaleString(language, {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
    // The time beside it has these digits in every language.
    numberingSystem: 'latn',
    // A server does not know the viewer's zone, and its own is of no interest.
    timeZone: typeof document === 'undefined' ? 'UTC' : undefined,
  }),
);

/** Holds the place of `{time}` while a sentence is cut up. No message contains it. */
const GAP = '\uffff';

export function copyFor(snapshot: TrialSnapshot, context: Context, own?: Messages): Copy {
  const { text, remaining, graceRemaining, autoRenews } = snapshot;
  const messages = { ...context.messages, ...own };
  const language = spokenLanguage(context.locale, messages);
  const translate = translator(trialMessages, language, messages);
  const shownMs = remaining || graceRemaining;
  const end = graceRemaining ? snapshot.expiresAt : snapshot.endsAt;
  const say: Copy['say'] = (key, values) =>
    translate(key, {
      time: text,
      count: Math.ceil(shownMs / stepFor(shownMs)),
      days: snapshot.daysRemaining,
      hours: snapshot.hoursRemaining,
      date: end ? dateText(language, end) : '',
      ...values,
    });

  return {
    language,
    say,
    sentence(key) {
      const [before, ...after] = say(key, { time: GAP }).split(GAP);
      const time = after.length ? html`<b part="time">${text}</b>` : nothing;
      return html`${before}${time}${after.join(text)}`;
    },
    date: () =>
      end && shownMs
        ? html`<time part="date" dir="auto" datetime=${new Date(end).toISOString()}>
            ${say(graceRemaining ? 'accessUntil' : autoRenews ? 'billingOn' : 'endsOn')}
          </time>`
        : nothing,
  };
}

/** The sentence that says where a trial stands. Each has one unit, so `{count}` has one meaning. */
export function headline(snapshot: TrialSnapshot): TrialMessageKey {
  const { status, remaining, autoRenews } = snapshot;
  if (snapshot.isFreePlan) return 'trialFreePlan';
  if (!remaining) return status === 'grace' ? 'trialGrace' : 'trialExpired';
  if (autoRenews) return 'trialRenews';
  if (remaining <= DAY) return remaining <= HOUR ? 'trialLastHour' : 'trialLastDay';
  return status === 'active' ? 'trialActive' : 'trialEndingSoon';
}
