import { warnOnce } from '../../base/errors.js';
import { isBlank, readChoice, readFlag, tidy, type Flag, type Maybe } from '../../base/options.js';
import { translator, type Messages } from '../../text/messages.js';
import { readMessages } from '../../text/read-messages.js';
import { pad, readFormat, type Format, type Layout } from '../../time/format.js';
import type { Rounding } from '../../time/units.js';
import { readLocale } from '../../time/words.js';
import { checkOptions } from '../core/check-options.js';
import type { FormatGuard } from '../core/display.js';
import type { Store } from '../core/run.js';
import type { TimerOptions } from '../core/timer.js';
import { OTHER_OPTIONS, PASSED_OPTIONS } from './option-names.js';
import { phaseMessages } from './phase.js';
import { createPlan, NO_PLAN, type Plan } from './plan.js';
import type { WaitsFor } from './position.js';
import { readRecipe, type PlanOptions } from './recipe.js';

export interface IntervalsOptions extends TimerOptions, PlanOptions {
  /**
   * `false` pauses at the start of each new phase, until `start()`. `rest` or `work` names the kind
   * that starts by itself, and the other kind waits.
   */
  autoAdvance?: Flag;
  /** Which of the phase's times `text` and `parts` show. The default is `remaining`. */
  display?: Maybe<'remaining' | 'elapsed'>;
  /** The form of `snapshot.text`. The default is `MM:SS`, with hours when there are some. */
  format?: Maybe<Format>;
  /** Time left rounds `up` unless this says `down`. */
  rounding?: Maybe<Rounding>;
  /** The language of the lengths, the labels and `snapshot.text`. The default is English. */
  locale?: Maybe<string>;
  /** Other labels, such as `{ phaseWork: 'Sprint' }`. */
  messages?: Maybe<Messages | string>;
  /** @internal Where the element's `history` is kept. */
  historyStore?: Store;
  /** @internal The element's `day-starts`, in ms since midnight. */
  dayStartsMs?: number;
}

/** The name of every option. */
export const intervalsOptions = (): string[] => `${PASSED_OPTIONS} ${OTHER_OPTIONS}`.split(' ');

/** The options, read and checked. */
export interface IntervalsConfig {
  plan: Plan;
  waitsFor: WaitsFor;
  showsElapsed: boolean;
  rounding: Rounding;
  layout: Layout;
  locale: string;
  historyStore: Store | undefined;
  dayStartsMs: number;
}

/** `MM:SS`, with hours when there are some. It has no days, which a gym display cannot draw. */
export const clockFormat: Format = ({ days, hours, minutes, seconds }) =>
  `${days || hours ? `${days * 24 + hours}:` : ''}${pad(minutes)}:${pad(seconds)}`;

function readWaitsFor(autoAdvance: Flag, plan: Plan): WaitsFor {
  const word =
    typeof autoAdvance === 'string' ? tidy(autoAdvance, 'autoAdvance').toLowerCase() : '';
  if (!readFlag(autoAdvance, true)) return true;
  const kind = word === 'rest' ? 'work' : word === 'work' && 'rest';
  if (!kind && !isBlank(word) && !/^(t(rue)?|1|yes|on|auto-?advance)$/.test(word)) {
    warnOnce('autoAdvance: takes true, false, "rest" or "work". Every phase starts by itself.');
  }
  // A kind of phase that the plan lacks counts as none. Otherwise `nextWait` would search an
  // endless plan for it at every reading.
  return kind && plan.has(kind) && kind;
}

export function readIntervals(given: IntervalsOptions, guard: FormatGuard): IntervalsConfig {
  const { historyStore, dayStartsMs = 0, ...options } = given;
  checkOptions('createIntervals', options, intervalsOptions());
  const locale = readLocale(options.locale);
  const say = translator(phaseMessages, locale, readMessages(options.messages));
  const recipe = readRecipe(options, say);
  const plan = recipe ? createPlan(recipe) : NO_PLAN;
  return {
    plan,
    waitsFor: readWaitsFor(options.autoAdvance, plan),
    showsElapsed: readChoice('display', options.display, ['remaining', 'elapsed']) === 'elapsed',
    rounding: readChoice('rounding', options.rounding, ['up', 'down']) ?? 'up',
    layout: readFormat(isBlank(options.format) ? clockFormat : guard(options.format, clockFormat)),
    locale,
    historyStore,
    dayStartsMs,
  };
}
