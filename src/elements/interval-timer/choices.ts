import { fail } from '../../base/errors.js';
import { isBlank } from '../../base/options.js';
import type { IntervalsOptions } from '../../engines/intervals/index.js';
import { readRecipe } from '../../engines/intervals/recipe.js';
import { HOUR, SECOND } from '../../time/units.js';
import type { Config } from './config.js';

/** What the settings form holds. Times are in ms. */
export interface Choices {
  rounds: number;
  work: number;
  rest: number;
  restOn: boolean;
  endless: boolean;
}

export type Field = 'rounds' | 'work' | 'rest';

/** The page's own plan, as the form's starting point. */
export interface Defaults extends Choices {
  sets: number;
  /** The plan is a list of phases, so only its rounds can be set. */
  listed: boolean;
  labels: Record<Field, string>;
}

export function readDefaults({ options, say, form }: Config): Defaults | undefined {
  const recipe = readRecipe(options, say);
  if (!recipe) return;
  const { rounds, sets } = recipe;
  const [work] = recipe.body;
  const [rest] = recipe.tail;
  // The user could take the rest away, and be left with no plan and no form to mend it in.
  if (form && !recipe.body.some(({ duration }) => duration)) {
    fail(
      'invalid-option',
      'work',
      options.work ?? options.phases,
      'has no length, which config needs',
    );
  }
  return {
    rounds: rounds < Infinity ? rounds : 4,
    endless: rounds === Infinity,
    work: work?.duration ?? 0,
    rest: rest?.duration || 10 * SECOND,
    restOn: !!rest?.duration,
    sets,
    listed: !isBlank(options.phases),
    labels: { rounds: say('rounds'), work: work?.label ?? '', rest: rest?.label ?? '' },
  };
}

/** A field's least and greatest values. The page's own value is never above them. */
export const boundsOf = (field: Field, defaults: Defaults): [number, number] =>
  field === 'rounds'
    ? [1, Math.max(99, defaults.rounds)]
    : [SECOND, Math.max(3 * HOUR, defaults[field])];

export function fits(field: Field, value: unknown, defaults: Defaults): value is number {
  const [min, max] = boundsOf(field, defaults);
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** Names a starting point. Choices made from another one are dropped: the page's new plan wins. */
export const stampOf = ({ rounds, endless, work, rest, restOn }: Defaults): string =>
  [rounds, endless, work, rest, restOn].join();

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
    restOn: typeof own.restOn === 'boolean' ? own.restOn : defaults.restOn,
    endless: defaults.endless && own.endless !== false,
  };
}

export function toOptions(choices: Choices, defaults: Defaults): IntervalsOptions {
  const { work, rest, restOn, endless, rounds } = choices;
  return {
    rounds: endless ? Infinity : rounds,
    ...(!defaults.listed && { work, rest: restOn ? rest : 0 }),
    // Switching the rest off switches off the long one that would stand in for it.
    ...(defaults.restOn && !restOn && { longRest: 0 }),
  };
}
