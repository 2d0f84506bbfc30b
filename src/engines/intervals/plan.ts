import { fail } from '../../base/errors.js';
import type { Phase, PhaseKind } from './phase.js';
import type { Recipe } from './recipe.js';

/** One phase in its place in a plan. */
export interface Slot {
  phase: Phase;
  startMs: number;
  /** The phases before it. */
  index: number;
  /** The rounds before it, over all sets. A round includes the rest that ends it. */
  roundsBefore: number;
  /** It is the rest that ends a round. */
  endsRound: boolean;
}

export interface Plan {
  totalMs: number;
  rounds: number;
  sets: number;
  /** Equal for two plans with the same lengths and counts, whatever their labels and colours. */
  signature: string;
  /** The work phase whose end completes a round. */
  lastWork?: Phase;
  /** The phase at a time, or after a number of phases. Outside the plan, it is the first or last. */
  at(count: number, unit?: Measure): Slot;
  has(kind: PhaseKind): boolean;
}

type Measure = 'ms' | 'phases';

/**
 * A plan is a small tree of repeats, never a list of all its phases. Finding a time takes one
 * division at each level, however many rounds lie before it.
 */
interface Block {
  /** The length, phases and rounds of one pass. */
  ms: number;
  phases: number;
  rounds: number;
  times: number;
  children: Block[];
  leaf?: Pick<Slot, 'phase' | 'endsRound'>;
}

/** A block's sum over all its passes. It is 0, not `NaN`, for an empty block repeated without end. */
const total = (block: Block, field: Measure | 'rounds'): number =>
  block[field] && block.times && block[field] * block.times;

function repeat(times: number, ...children: Block[]): Block {
  const sum = (field: Measure | 'rounds'): number =>
    children.reduce((count, child) => count + total(child, field), 0);
  return { ms: sum('ms'), phases: sum('phases'), rounds: sum('rounds'), times, children };
}

const leaf = (phase: Phase, endsRound = false): Block => ({
  ...repeat(1),
  ms: phase.duration,
  phases: phase.duration ? 1 : 0,
  leaf: { phase: Object.freeze(phase), endsRound },
});

const has = (block: Block, kind: PhaseKind): boolean =>
  !!total(block, 'ms') &&
  (block.leaf?.phase.kind === kind || block.children.some((child) => has(child, kind)));

function find(block: Block, count: number, unit: Measure): Slot {
  const before = { startMs: 0, index: 0, roundsBefore: 0 };
  const left = (): number => count - (unit === 'ms' ? before.startMs : before.index);
  const pass = (passed: Block, times: number): void => {
    if (!times) return;
    before.startMs += passed.ms * times;
    before.index += passed.phases * times;
    before.roundsBefore += passed.rounds * times;
  };
  while (!block.leaf) {
    pass(block, Math.floor(left() / block[unit]));
    for (block of block.children) {
      if (left() < total(block, unit)) break;
      pass(block, block.times);
    }
  }
  return { ...before, ...block.leaf };
}

export function createPlan(recipe: Recipe): Plan {
  const { body, tail, longRest, longRestEvery: every, setRest, rounds, sets } = recipe;
  const work = repeat(1, ...body.map((phase) => leaf(phase)));
  const round = (rests: Phase[]): Block => ({
    ...repeat(1, work, ...rests.map((phase) => leaf(phase, true))),
    rounds: 1,
  });
  const usual = round(tail);
  const set = (lastRests: Phase[]): Block =>
    repeat(
      1,
      repeat(
        every && Math.floor((rounds - 1) / every),
        repeat(every && every - 1, usual),
        round([longRest]),
      ),
      repeat(every ? (rounds - 1) % every || 0 : rounds - 1, usual),
      round(lastRests),
    );
  const betweenSets = setRest ? [setRest] : every && rounds % every === 0 ? [longRest] : tail;
  const allRounds = repeat(1, repeat(sets - 1, set(betweenSets)), set([]));
  const whole = repeat(1, leaf(recipe.prepare), allRounds, leaf(recipe.cooldown));

  const lengths = [...body, ...tail].map(({ duration }) => duration);
  const endless = rounds * sets === Infinity;
  if (endless ? whole.ms < Infinity : !whole.ms) {
    fail('invalid-option', 'plan', lengths, 'has no length. Give work, or a phase, some time');
  }
  if (!endless && whole.ms > Number.MAX_SAFE_INTEGER) {
    fail('limit-exceeded', 'plan', lengths, 'is too long to time. Use fewer rounds or sets');
  }

  const once = [recipe.prepare, longRest, setRest, recipe.cooldown].map((phase) => phase?.duration);
  return {
    totalMs: whole.ms,
    rounds,
    sets,
    signature: ['intervals', rounds, sets, every, body.length, once, lengths].join(' '),
    lastWork: body.findLast(({ kind, duration }) => kind === 'work' && duration),
    at: (count, unit = 'ms') => find(whole, Math.max(0, Math.min(count, whole[unit] - 1)), unit),
    has: (kind) => has(whole, kind),
  };
}

const NO_PHASE = /* @__PURE__ */ Object.freeze({ kind: 'work', label: '', duration: 0 } as const);

/** Stands in while there is nothing to time. */
export const NO_PLAN: Plan = {
  totalMs: 0,
  rounds: 1,
  sets: 1,
  signature: '',
  at: () => ({ phase: NO_PHASE, startMs: 0, index: 0, roundsBefore: 0, endsRound: false }),
  has: () => false,
};
