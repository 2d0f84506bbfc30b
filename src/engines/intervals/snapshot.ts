import { roundTo, split } from '../../time/units.js';
import type { Reading } from '../core/engine.js';
import type { TimerSnapshot } from '../core/timer.js';
import type { IntervalsConfig } from './options.js';
import type { Phase } from './phase.js';
import { endOf, type Position } from './position.js';

/**
 * `remaining`, `elapsed` and `progress` are those of the current phase. In an endless plan, totals
 * and counts that have no end are `Infinity`.
 */
export interface IntervalsSnapshot extends TimerSnapshot {
  readonly phase: Phase;
  /** The phases before this one. */
  readonly phaseIndex: number;
  /** When the phase will end, in epoch ms, while it runs. */
  readonly endsAt: number | null;
  readonly next: Phase | null;
  /** It is paused at the start of a phase, and waits for a tap. */
  readonly waiting: boolean;
  /** From 1, within the set. */
  readonly round: number;
  readonly rounds: number;
  /** From 1. */
  readonly set: number;
  readonly sets: number;
  /** Over all sets. A round is done when its work is. */
  readonly roundsDone: number;
  readonly roundsLeft: number;
  /** Milliseconds. A phase that was skipped counts as elapsed. */
  readonly totalDuration: number;
  readonly totalElapsed: number;
  readonly totalRemaining: number;
}

export function describe(
  { plan, waitsFor, historyStore, showsElapsed, rounding, layout, locale }: IntervalsConfig,
  { status, slot, intoMs, added, carried, over }: Position,
  now: number,
): Reading<IntervalsSnapshot> {
  const { rounds, sets, totalMs } = plan;
  const running = status === 'running';
  const duration = Math.max(0, slot.phase.duration + added);
  const phase = added ? Object.freeze({ ...slot.phase, duration }) : slot.phase;
  const next = status !== 'finished' && endOf(slot) < totalMs ? plan.at(endOf(slot)).phase : null;
  const elapsed = Math.min(intoMs, duration);
  const remaining = duration - elapsed;
  const endsAt = running ? now + remaining : null;

  const { stepMs } = layout;
  const shownMs = showsElapsed
    ? roundTo(elapsed, stepMs, 'down')
    : roundTo(remaining, stepMs, rounding);
  const changesInMs = showsElapsed
    ? shownMs + stepMs - elapsed
    : remaining - shownMs + (rounding === 'up' ? stepMs : 1);
  const parts = Object.freeze(split(shownMs, layout.units));
  const text = layout.write(parts, shownMs, locale);

  const allRounds = rounds * sets;
  // A cool-down comes after every round, and shows as part of the last.
  const before = Math.min(slot.roundsBefore, allRounds - 1);
  const roundsDone = over ? allRounds : slot.roundsBefore + +slot.endsRound;
  const totalDuration = totalMs + carried + added;
  const totalElapsed = slot.startMs + carried + elapsed;
  const waiting = !!(waitsFor || historyStore) && status === 'paused' && !elapsed && slot.index > 0;

  return {
    snapshot: {
      status,
      remaining,
      elapsed,
      progress: duration ? elapsed / duration : +over,
      parts,
      text,
      phase,
      phaseIndex: slot.index,
      endsAt,
      next,
      waiting,
      round: (before % rounds) + 1,
      rounds,
      set: Math.floor(before / rounds) + 1,
      sets,
      roundsDone,
      roundsLeft: allRounds - roundsDone,
      totalDuration,
      totalElapsed,
      totalRemaining: totalDuration - totalElapsed,
    },
    key: JSON.stringify([
      status,
      text,
      phase,
      next,
      waiting,
      slot.index,
      endsAt ?? elapsed,
      totalDuration,
      rounds,
      sets,
    ]),
    drawAt: running ? now + changesInMs : Infinity,
    eventAt: endsAt ?? Infinity,
  };
}
