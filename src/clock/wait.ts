import type { Undo } from '../base/listeners.js';
import type { Clock, Task } from './scheduler.js';

const skewMs = (clock: Clock): number => clock.offset - (clock.setBack ?? 0);

/** A time to measure waits by. Neither a server's correction nor a clock set back changes it. */
export const steadyNow = (clock: Clock): number => clock.now() - skewMs(clock);

/**
 * Calls `run` once, when `steadyNow` reaches `dueAt` and never before. In a hidden tab a `punctual`
 * wait is on time, an `event` may be a second late, and a `draw` holds until the tab shows.
 */
export function waitUntil(
  clock: Clock,
  dueAt: number,
  kind: 'punctual' | 'event' | 'draw',
  run: () => void,
): Undo {
  let leftMs = Infinity;
  const plan = (now = steadyNow(clock)): void => {
    // A user's own clock has no `setBack`. If it goes back, this keeps the time left from growing.
    leftMs = Math.min(leftMs, dueAt - now);
    dueAt = now + leftMs;
    task[kind === 'draw' ? 'drawAt' : 'eventAt'] = dueAt + skewMs(clock);
    clock.schedule(task);
  };
  const task: Task = {
    drawAt: Infinity,
    eventAt: Infinity,
    punctual: kind === 'punctual',
    // A task also runs early, when the clock may have jumped.
    run: () => (steadyNow(clock) < dueAt ? plan() : run()),
  };
  plan();
  return () => clock.cancel(task);
}
