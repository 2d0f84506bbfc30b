import { translator, type Messages } from '../../text/messages.js';
import { pad } from '../../time/format.js';
import { DAY, HOUR, SECOND } from '../../time/units.js';
import { unitWords } from '../../time/words.js';

/** The words of `displayText`. The elements' own are in src/elements/trial/shared/messages.ts. */
export const statusMessages = {
  timeLeft: '{time} left',
  trialEnded: 'Trial ended',
};

/**
 * The language that a trial speaks under `locale`. With no words for that locale it is English
 * throughout, since "14 дней left in your trial" serves nobody.
 */
export function spokenLanguage(locale: string, own: Messages | undefined): string {
  const known =
    /^en\b/.test(locale) ||
    Object.keys(own ?? {}).length ||
    translator({ trialEnded: '' }, locale)('trialEnded');
  return known ? locale : 'en';
}

/** Days are shown until the last day, then hours until the last hour, then a clock. */
export const stepFor = (ms: number): number => (ms > DAY ? DAY : ms > HOUR ? HOUR : SECOND);

/** "14 days", "5 hours" or "59:59", rounded up. */
export function timeInWords(ms: number, language: string): string {
  const stepMs = stepFor(ms);
  const count = Math.ceil(ms / stepMs);
  return stepMs === SECOND
    ? `${pad(Math.floor(count / 60))}:${pad(count % 60)}`
    : unitWords(language, stepMs === DAY ? 'days' : 'hours', count);
}
