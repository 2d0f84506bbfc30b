import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import type { Clock } from '../../../clock/scheduler.js';
import { steadyNow, waitUntil } from '../../../clock/wait.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { pad } from '../../../time/format.js';
import { CLOCK_UNITS, roundTo, SECOND, split } from '../../../time/units.js';
import { unitLabel } from '../../../time/words.js';
import type { Host } from '../../base/host.js';
import { headline } from '../shared/copy.js';
import type { MomentView } from '../shared/view.js';

/**
 * The time left of the trial, and then of its grace period. It is read from the clock, since a
 * snapshot's `remaining` can be most of a second old.
 */
export const leftOn = (clock: Clock, { remaining, endsAt, expiresAt }: TrialSnapshot): number =>
  Math.max(0, ((remaining ? endsAt : expiresAt) ?? 0) - clock.now());

/** Redraws a banner on each second of its clock, while `read` gives one. The engine ticks far less. */
export function secondsController(
  host: Host,
  read: () => [clock: Clock, leftMs: number] | undefined,
): ReactiveController {
  let cancel: Undo | undefined;
  const follow = (): void => {
    cancel?.();
    const [clock, leftMs] = read() ?? [];
    if (!clock || !leftMs) return;
    const dueAt = steadyNow(clock) + (leftMs % SECOND || SECOND);
    cancel = waitUntil(clock, dueAt, 'draw', () => host.redraw());
  };
  return { hostConnected: follow, hostUpdate: follow, hostDisconnected: follow };
}

/** The banner's sentence, with a clock for its time. A screen reader gets the time in words instead. */
export function drawClockSentence({ snapshot, copy }: MomentView, leftMs: number): TemplateResult {
  const parts = split(roundTo(leftMs, SECOND, 'up'), CLOCK_UNITS);
  const [before, ...after] = copy.say(headline(snapshot), { time: '\uffff' }).split('\uffff');
  const units = CLOCK_UNITS.map(
    (unit) =>
      html`<span part="unit ${unit}"
        ><b part="value">${pad(parts[unit])}</b
        ><small part="label">${unitLabel(copy.language, unit, parts[unit])}</small></span
      >`,
  );
  return html`${before}<span class="unseen">${after.length ? snapshot.text : ''}</span
    ><span class="clock" part="time" aria-hidden="true">${units}</span
    >${after.join(snapshot.text)}`;
}
