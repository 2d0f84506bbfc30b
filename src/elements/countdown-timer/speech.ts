import { SHOWN_UNITS, type Parts, type Unit } from '../../time/units.js';
import { partsInWords } from '../../time/words.js';
import type { Config } from './config.js';
import type { CountdownTimerSnapshot } from './engine.js';

const TO_THE_MINUTE = SHOWN_UNITS.slice(0, -1);

/** Beside hours or days, seconds would be stale before a screen reader got to them. */
export const spokenUnits = ({ years, months, weeks, days, hours }: Parts): readonly Unit[] =>
  years + months + weeks + days + hours ? TO_THE_MINUTE : SHOWN_UNITS;

/** The time as a screen reader should say it. */
export function spokenTime(
  { parts, urgency, overtime, target }: CountdownTimerSnapshot,
  { say, stopwatch, isSince, locale }: Config,
): string {
  if (urgency === 'expired' && !overtime) return say('timeUp');
  const time = partsInWords(parts, spokenUnits(parts), locale);
  return say(
    stopwatch || (isSince && target) ? 'timeElapsed' : overtime ? 'timeOver' : 'timeLeft',
    { time },
  );
}

/** What a screen reader is told of an event. Most are no news, and leave the last words standing. */
export function announcementOf(
  type: string,
  detail: CountdownTimerSnapshot & { alreadyExpired?: boolean },
  config: Config,
): string | undefined {
  if (type === 'reset') return '';
  if (type === 'expire' && !detail.alreadyExpired) return config.say('timeUp');
  const isUrgent = type === 'urgency' && /warning|critical/.test(detail.urgency ?? '');
  if (type === 'milestone' || isUrgent) return spokenTime(detail, config);
}
