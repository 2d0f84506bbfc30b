import { isBlank, tidy, type Flag } from '../../base/options.js';
import { readOptionalDuration } from '../../time/parse-duration.js';
import { readInstant } from '../../time/parse-instant.js';
import { readZone } from '../../time/zone.js';
import type { Context } from '../base/tickwell-element.js';
import type { CountdownProperties } from './properties.js';

/** When a timer shows. */
export interface Schedule {
  /** `show-from`, as an instant. */
  from: number;
  /** That date was still to come when the options were read. */
  isEarly: boolean;
  withinMs: number;
}

/** Reads `show-from` and `show-within`. A timer with neither has no schedule. */
export function readSchedule(
  { showFrom, showWithin, timezone }: CountdownProperties,
  { clock, locale }: Context,
): Schedule | undefined {
  if (isBlank(showFrom) && isBlank(showWithin)) return;
  const from = isBlank(showFrom)
    ? -Infinity
    : readInstant('show-from', showFrom, readZone(timezone), undefined, locale).instant;
  const withinMs = readOptionalDuration('show-within', showWithin, locale) ?? Infinity;
  return { from, isEarly: clock.now() < from, withinMs };
}

export const startsWhenSeen = (autostart: Flag): boolean =>
  typeof autostart === 'string' && /^visible$/i.test(tidy(autostart.slice(0, 200)));
