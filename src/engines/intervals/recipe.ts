import { fail } from '../../base/errors.js';
import { isBlank, readChoice, tidy, type Maybe } from '../../base/options.js';
import type { Translate } from '../../text/messages.js';
import type { DurationInput } from '../../time/parse-duration.js';
import { MINUTE, SECOND } from '../../time/units.js';
import {
  LABEL_KEYS,
  readLength,
  readPhases,
  type Phase,
  type PhaseInput,
  type PhaseKind,
  type PhaseMessageKey,
} from './phase.js';

export type IntervalPreset = 'pomodoro' | 'tabata' | 'boxing' | 'emom' | 'hiit';

export interface PlanOptions {
  /** A ready plan. Every other option overrides it. */
  preset?: Maybe<IntervalPreset>;
  work?: Maybe<DurationInput>;
  /** After each round but the last. */
  rest?: Maybe<DurationInput>;
  /** One round's phases, as a list or as JSON, in place of `work` and `rest`. */
  phases?: Maybe<readonly PhaseInput[] | string>;
  /** Rounds in a set: 1 (the default) to 9,999, or `infinite`. */
  rounds?: Maybe<number | string>;
  /** Once, before the first round. */
  prepare?: Maybe<DurationInput>;
  /** Once, after the last round. */
  cooldown?: Maybe<DurationInput>;
  /** How many times the rounds are run: 1 (the default) to 9,999, or `infinite`. */
  sets?: Maybe<number | string>;
  /** Between sets. The default is the rest that would have come anyway. */
  setRest?: Maybe<DurationInput>;
  /** In place of the rest, after every `longRestEvery` rounds of a set. */
  longRest?: Maybe<DurationInput>;
  /** The default is 4. */
  longRestEvery?: Maybe<number | string>;
}

/** A plan's options, read and checked. Its phases may have no length. */
export interface Recipe {
  prepare: Phase;
  /** A round, up to the rest that ends it. */
  body: Phase[];
  /** The rest that ends a round. */
  tail: Phase[];
  longRest: Phase;
  /** 0 for never. */
  longRestEvery: number;
  setRest: Phase | undefined;
  cooldown: Phase;
  rounds: number;
  sets: number;
}

const PRESETS: Record<IntervalPreset, PlanOptions> = {
  pomodoro: { work: 25 * MINUTE, rest: 5 * MINUTE, longRest: 15 * MINUTE, rounds: Infinity },
  tabata: { work: 20 * SECOND, rest: 10 * SECOND, rounds: 8 },
  boxing: { work: 3 * MINUTE, rest: MINUTE, rounds: 12 },
  emom: { work: MINUTE, rounds: 10 },
  hiit: { work: 40 * SECOND, rest: 20 * SECOND, rounds: 10 },
};

const MOST_ROUNDS = 9999;

function readCount(name: string, value: unknown, least: number): number | undefined {
  if (isBlank(value)) return;
  const text = typeof value === 'string' || typeof value === 'number' ? tidy(`${value}`, name) : '';
  if (/^(infinite|infinity|endless|∞)$/i.test(text)) return Infinity;
  const count = /^\d+(\.0|(\.\d+)?e\+\d+)?$/.test(text) ? +text : NaN;
  if (count > MOST_ROUNDS) fail('limit-exceeded', name, value, 'is over 9,999. Use "infinite"');
  return count >= least
    ? count
    : fail('invalid-option', name, value, `is not a whole number from ${least}, or "infinite"`);
}

/** Gives `undefined` while there is nothing to time. */
export function readRecipe(
  options: PlanOptions & { locale?: Maybe<string> },
  say: Translate<PhaseMessageKey>,
): Recipe | undefined {
  const preset = readChoice('preset', options.preset, Object.keys(PRESETS) as IntervalPreset[]);
  const pomodoro = preset === 'pomodoro';
  const given = (name: keyof PlanOptions): unknown =>
    isBlank(options[name]) ? preset && PRESETS[preset][name] : options[name];
  const phase = (name: keyof PlanOptions, kind: PhaseKind, key?: PhaseMessageKey | false) => ({
    kind,
    label: say(key || LABEL_KEYS[kind]),
    duration: isBlank(given(name)) ? 0 : readLength(name, given(name), options.locale),
  });

  const work = phase('work', 'work', pomodoro && 'phaseFocus');
  const rest = phase('rest', 'rest', pomodoro && 'phaseBreak');
  const own = readPhases(options.phases, say, options.locale);
  const round = own ?? [work, rest];
  // The body is the round without the rests at its end. A round that is all rests is all body.
  const bodyLength = round.findLastIndex(({ kind }) => kind !== 'rest') + 1 || round.length;
  const longRest = phase('longRest', 'rest', pomodoro ? 'phaseLongBreak' : 'phaseLongRest');
  const every = readCount('longRestEvery', options.longRestEvery, 0) ?? 4;
  const recipe: Recipe = {
    prepare: phase('prepare', 'prepare'),
    body: round.slice(0, bodyLength),
    tail: round.slice(bodyLength),
    longRest,
    longRestEvery: longRest.duration && every < Infinity ? every : 0,
    setRest: isBlank(options.setRest) ? undefined : phase('setRest', 'rest', 'phaseSetRest'),
    cooldown: phase('cooldown', 'cooldown'),
    rounds: readCount('rounds', given('rounds'), 1) ?? 1,
    sets: readCount('sets', options.sets, 1) ?? 1,
  };
  if (recipe.rounds === Infinity && recipe.sets > 1) {
    fail('invalid-option', 'sets', options.sets, 'needs a set that ends. Give a number of rounds');
  }
  return own || !isBlank(given('work')) ? recipe : undefined;
}
