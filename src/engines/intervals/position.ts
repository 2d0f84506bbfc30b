import type { Run, TimerStatus } from '../core/run.js';
import type { PhaseKind } from './phase.js';
import type { Plan, Slot } from './plan.js';

/** The phases that wait for a tap before they begin: all, none, or those of one kind. */
export type WaitsFor = boolean | PhaseKind;

/** The `waitsFor` of a stored run, unless it has none or names a kind that the plan lacks. */
export const readStoredWaitsFor = (value: unknown, plan: Plan): WaitsFor | undefined =>
  typeof value === 'boolean' || (value && plan.has(value as PhaseKind))
    ? (value as WaitsFor)
    : undefined;

/** Where a run stands in its plan. */
export interface Position {
  status: TimerStatus;
  slot: Slot;
  /** Time since the phase began. It passes the phase's length only at the end of the plan. */
  intoMs: number;
  /** The time added to this phase by commands. `carried` is the same for all earlier phases. */
  added: number;
  carried: number;
  /** The run reached the end of the plan. It is false for one that `stop()` ended early. */
  over: boolean;
  /** How long ago the run came to this phase, if it then began to wait for a tap. */
  heldMs?: number;
}

export const endOf = ({ startMs, phase }: Slot): number => startMs + phase.duration;

/** The phase that a run was in after `elapsed` ms, if no wait came before it. */
export const slotAt = (plan: Plan, { mark = 0, added }: Run, elapsed: number): Slot =>
  plan.at(Math.max(mark, elapsed - added));

/** Where the first phase after `slot` begins that waits. The search gives up after `untilMs`. */
function nextWait(plan: Plan, slot: Slot, waitsFor: WaitsFor, untilMs: number): number {
  // The phase after an opening `prepare` never waits, since the user has only just pressed Start.
  let ms = endOf(!slot.index && slot.phase.kind === 'prepare' ? plan.at(endOf(slot)) : slot);
  while (ms <= untilMs && ms < plan.totalMs) {
    slot = plan.at(ms);
    if (waitsFor === true || waitsFor === slot.phase.kind) return ms;
    ms = endOf(slot);
  }
  return Infinity;
}

/**
 * Where a run stands after `elapsed` ms. If nobody has seen it for an hour, `leftIn` is the phase
 * that it was last seen in, and it waits at the end of that phase.
 */
export function locate(
  plan: Plan,
  run: Run,
  elapsed: number,
  waitsFor: WaitsFor,
  leftIn?: Slot,
): Position {
  let { status, added, carried = 0 } = run;
  let slot = plan.at(run.mark ?? 0);
  let heldMs: number | undefined;
  const begun = status !== 'idle';

  if (begun && elapsed - added >= endOf(slot) && endOf(slot) < plan.totalMs) {
    elapsed -= added;
    carried += added;
    added = 0;
    const holdAt = Math.min(
      waitsFor ? nextWait(plan, slot, waitsFor, elapsed) : Infinity,
      leftIn ? endOf(leftIn) : Infinity,
    );
    if (status === 'running' && elapsed >= holdAt && holdAt < plan.totalMs) {
      heldMs = elapsed - holdAt;
      elapsed = holdAt;
      status = 'paused';
    }
    slot = plan.at(elapsed);
  }
  const over = begun && elapsed - added >= plan.totalMs;
  const intoMs = Math.max(0, elapsed - slot.startMs);
  return { status: over ? 'finished' : status, slot, intoMs, added, carried, over, heldMs };
}

/** The fields of a run that stands `intoMs` into the phase at `startMs`, with nothing added to it. */
export const placeAt = (startMs: number, intoMs = 0): Partial<Run> => ({
  mark: startMs,
  banked: startMs + intoMs,
  added: 0,
  untimed: undefined,
});
