import type { TrialSnapshot, TrialStatus } from '../engines/trial/snapshot.js';
import { createTrial } from '../engines/trial/trial.js';
import { DAY, HOUR } from '../time/units.js';
import { createFakeClock } from './fake-clock.js';
import { withFields } from './with-fields.js';

/** A typical time left for each status. */
const LEFT_MS: Partial<Record<TrialStatus, number>> = {
  active: 14 * DAY,
  ending_soon: 2 * DAY,
  last_day: 5 * HOUR,
  grace: -DAY,
  expired: -DAY,
};

/** A trial's snapshot. Give a `status`, or days, hours or ms remaining, and any other field. */
export function trialSnapshot(fields: Partial<TrialSnapshot> = {}): TrialSnapshot {
  const { daysRemaining, hoursRemaining, paid, autoRenews, graceRemaining } = fields;
  const isFreePlan = fields.isFreePlan ?? fields.isNewToFreePlan;
  const {
    status = graceRemaining ? 'grace' : fields.isExpired || isFreePlan ? 'expired' : 'active',
  } = fields;
  const leftMs =
    fields.remaining ??
    (hoursRemaining === undefined ? undefined : hoursRemaining * HOUR) ??
    (daysRemaining === undefined ? LEFT_MS[status] : daysRemaining * DAY);
  const clock = createFakeClock();
  const { snapshot } = createTrial({
    clock,
    paid,
    autoRenews,
    afterTrial: isFreePlan ? 'free' : null,
    trialEndDate: leftMs === undefined ? null : clock.now() + leftMs,
    gracePeriod: status === 'grace' ? (graceRemaining ?? 2 * DAY) - Math.min(leftMs ?? 0, 0) : 0,
  });
  return withFields('trialSnapshot', snapshot, fields);
}
