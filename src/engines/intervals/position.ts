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
  /** Time put on this phase, and on the phases before it. */
  added: number;
  carried: number;
  /** The plan has run out, as opposed to being stopped. */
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
  // Getting ready leads straight into the first round: the tap for that has been given.
  let ms = endOf(!slot.index && slot.phase.kind === 'prepare' ? plan.at(endOf(slot)) : slot);
  while (ms <= untilMs && ms < plan.totalMs) {
    slot = plan.at(ms);
    if (waitsFor === true || waitsFor === slot.phase.kind) return ms;
    ms = endOf(slot);
  }
  return Infinity;
}

/** `leftIn` is the phase in which the run was left unattended. The run waits at the end of it. */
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
