import type { Run, TimerStatus } from '../core/run.js';
import type { Plan, Slot } from './plan.js';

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

export function locate(plan: Plan, run: Run, elapsed: number, waits: boolean): Position {
  let { status, added, carried = 0 } = run;
  let slot = plan.at(run.mark ?? 0);
  let heldMs: number | undefined;
  const begun = status !== 'idle';

  if (begun && elapsed - added >= endOf(slot) && endOf(slot) < plan.totalMs) {
    elapsed -= added;
    carried += added;
    added = 0;
    // Getting ready leads straight into the first round: the tap for that has been given.
    const leadsIn = !slot.index && slot.phase.kind === 'prepare';
    const holdAt = endOf(leadsIn ? plan.at(endOf(slot)) : slot);
    if (waits && status === 'running' && elapsed >= holdAt && holdAt < plan.totalMs) {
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

/** The same position as fields of a run, measured from its own phase. */
export function toRun({ slot, intoMs, added, carried }: Position): Partial<Run> {
  return { mark: slot.startMs, banked: slot.startMs + intoMs, added, carried };
}
