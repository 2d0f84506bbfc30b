import { html, type TemplateResult } from 'lit';
import { memo } from '../../../base/memo.js';
import type { Day } from '../../../engines/intervals/index.js';
import { MINUTE } from '../../../time/units.js';
import type { Config } from '../config.js';
import { shortText, spokenText } from '../words.js';
import { drawStats } from './stats-view.js';

export interface HistoryValues {
  /** The last seven days, today last. */
  week: Day[];
  /** There is nothing to clear, in these days or before them. */
  isEmpty: boolean;
  /** The next press of the clear button clears. */
  isArmed: boolean;
  onClear(): void;
  /** The focus has left the clear button. */
  onLeave(): void;
}

const weekdayOf = memo((locale: string, date: string, weekday: 'long' | 'short') =>
  new Date(date).toLocaleDateString(locale, { weekday, timeZone: 'UTC' }),
);

/** Seconds matter only in a short total. */
const rounded = (ms: number): number => (ms < 10 * MINUTE ? ms : ms - (ms % MINUTE));

export function drawHistory(history: HistoryValues, config: Config): TemplateResult {
  const { week, isEmpty, isArmed } = history;
  const { say, locale } = config;
  const today = week[6] as Day;
  const mostMs = Math.max(1, ...week.map(({ workMs }) => workMs));

  // A bar's height is the day's time, and the number above it is the day's rounds.
  const drawDay = ({ date, rounds, workMs }: Day): TemplateResult => {
    const label = `${weekdayOf(locale, date, 'long')}, ${say('rounds')}: ${rounds}, ${spokenText(rounded(workMs), config)}`;
    const height = Math.ceil((workMs / mostMs) * 100);
    return html`<div part="day" role="img" aria-label=${label} title=${label}>
      <b>${rounds}</b>
      <svg><rect y="${100 - height}%" width="100%" height="${height}%" /></svg>
      ${weekdayOf(locale, date, 'short')}
    </div>`;
  };

  return html`<div class="history" part="history">
    ${drawStats([
      [say('roundsToday'), today.rounds],
      [say('timeToday'), shortText(rounded(today.workMs), config)],
    ])}
    <div class="week" part="week" role="group" aria-label=${say('lastSevenDays')}>
      ${week.map(drawDay)}
    </div>
    <button
      class="button quiet note"
      type="button"
      part="button clear"
      aria-disabled=${isEmpty}
      aria-live="polite"
      @click=${({ detail }: MouseEvent) => detail < 2 && history.onClear()}
      @blur=${history.onLeave}
    >
      ${say(isArmed ? 'confirmClear' : 'clearHistory')}
    </button>
  </div>`;
}
