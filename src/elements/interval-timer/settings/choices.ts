import { fail } from '../../../base/errors.js';
import { isBlank, tidy } from '../../../base/options.js';
import type { IntervalsOptions } from '../../../engines/intervals/index.js';
import { readRecipe } from '../../../engines/intervals/recipe.js';
import { DAY, MINUTE, SECOND } from '../../../time/units.js';
import type { Config } from '../config.js';

/** What the settings form holds. Times are in ms. */
export interface Choices {
  rounds: number;
  work: number;
  rest: number;
  /** 0 in a plan that has no long rest. */
  longRest: number;
  restOn: boolean;
  endless: boolean;
}

export type Field = 'rounds' | 'work' | 'rest' | 'longRest';

/** The page's own plan, as the form's starting point. */
export interface Defaults extends Choices {
  sets: number;
  /** The plan is a list of phases, so it has no one work or rest to set. */
  listed: boolean;
  labels: Record<Field, string | undefined>;
}

export function readDefaults({ options, say, form }: Config): Defaults | undefined {
  const recipe = readRecipe(options, say);
  if (!recipe) return;
  const { rounds, sets, body, longRest } = recipe;
  const [work] = body;
  const [rest] = recipe.tail;
  // The user could take the rest away, and be left with no plan and no form to mend it in.
  if (form && !body.some(({ duration }) => duration)) {
    const given = options.work ?? options.phases;
    fail('invalid-option', 'work', given, 'has no length, which the settings form needs');
  }
  return {
    rounds: rounds < Infinity ? rounds : 4,
    endless: rounds === Infinity,
    work: work?.duration ?? 0,
    rest: rest?.duration || 10 * SECOND,
    longRest: recipe.longRestEvery && longRest.duration,
    restOn: !!rest?.duration,
    sets,
    listed: !isBlank(options.phases),
    labels: {
      rounds: say('rounds'),
      work: work?.label,
      rest: rest?.label,
      longRest: longRest.label,
    },
  };
}

/** A field's least and greatest values. The page's own value is never above them. */
export const boundsOf = (field: Field, defaults: Defaults): [number, number] =>
  field === 'rounds'
    ? [1, Math.max(999, defaults.rounds)]
    : [SECOND, Math.max(DAY, defaults[field])];

export function fits(field: Field, value: unknown, defaults: Defaults): value is number {
  const [min, max] = boundsOf(field, defaults);
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** The value in a field's boxes: a count, or minutes and seconds. Anything else gives `NaN`. */
export function readTyped(typed: string[]): number {
  const [first = NaN, seconds] = typed.map((text) => {
    // Arabic and Persian keyboards type their own digits, whose codes end in their values.
    const digits = tidy(text.slice(0, 99)).replace(
      /[٠-٩۰-۹]/g,
      (digit) => `${digit.charCodeAt(0) % 16}`,
    );
    return /^\d*$/.test(digits) ? +digits : NaN;
  });
  return seconds === undefined ? first : first * MINUTE + seconds * SECOND;
}

/** The next whole step up or down from a value. Longer times take longer steps. */
export function stepFrom(field: Field, value: number, direction: number): number {
  const from = value + direction;
  const size =
    field === 'rounds' ? 1 : from < MINUTE ? 5 * SECOND : from < 5 * MINUTE ? 15 * SECOND : MINUTE;
  return (direction > 0 ? Math.ceil : Math.floor)(from / size) * size;
}

/** Names a starting point. Choices made from another one are dropped: the page's new plan wins. */
export const stampOf = (defaults?: Defaults): string | undefined =>
  defaults &&
  [defaults.rounds, defaults.endless, defaults.work, defaults.rest, defaults.restOn].join();

/** Choices as they are stored. The long rest has its own stamp, since older ones do not name it. */
export const toSaved = (choices: Choices, defaults: Defaults): Record<string, unknown> => ({
  ...choices,
  of: stampOf(defaults),
  longRestOf: defaults.longRest,
});

/** The defaults, with each saved choice that is whole and in bounds. */
export function readChoices(saved: Readonly<Record<string, unknown>>, defaults: Defaults): Choices {
  const own = saved.of === stampOf(defaults) ? saved : {};
  const count = (field: Field): number => {
    const value = own[field];
    return fits(field, value, defaults) ? value : defaults[field];
  };
  return {
    rounds: count('rounds'),
    work: count('work'),
    rest: count('rest'),
    longRest: own.longRestOf === defaults.longRest ? count('longRest') : defaults.longRest,
    restOn: typeof own.restOn === 'boolean' ? own.restOn : defaults.restOn,
    endless: defaults.endless && own.endless !== false,
  };
}

/** Switching the rest off switches off the long one that would stand in for it. */
export const hasLongRest = ({ restOn }: Choices, defaults: Defaults): boolean =>
  restOn || !defaults.restOn;

export function toOptions(choices: Choices, defaults: Defaults): IntervalsOptions {
  const { work, rest, longRest, restOn, endless, rounds } = choices;
  return {
    rounds: endless ? Infinity : rounds,
    ...(!defaults.listed && { work, rest: restOn ? rest : 0 }),
    ...(hasLongRest(choices, defaults) ? longRest && { longRest } : { longRest: 0 }),
  };
}
