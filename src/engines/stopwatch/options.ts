import { fail } from '../../base/errors.js';
import type { Maybe } from '../../base/options.js';
import { readOptionalDuration, type DurationInput } from '../../time/parse-duration.js';
import { checkOptions, SHARED_OPTIONS } from '../core/check-options.js';
import {
  hasCalendarUnits,
  readDisplay,
  type Display,
  type DisplayOptions,
  type FormatGuard,
} from '../core/display.js';
import { readMilestones, type MilestonesInput } from '../core/thresholds.js';
import type { TimerOptions } from '../core/timer.js';

export interface StopwatchOptions extends TimerOptions, DisplayOptions {
  /** The time that it starts from. */
  offset?: Maybe<DurationInput>;
  /** Times elapsed that raise `milestone`. */
  milestones?: MilestonesInput;
}

export const stopwatchOptions = (): string[] => ['offset', ...SHARED_OPTIONS];

interface Settings {
  offsetMs: number;
  milestones: number[];
  display: Display;
}

export function readStopwatch(options: StopwatchOptions, guard: FormatGuard): Settings {
  checkOptions('createStopwatch', options, stopwatchOptions());
  const { locale } = options;
  const milestones = readMilestones('milestones', options.milestones, locale).map((at) => at(NaN));
  if (milestones.some(isNaN)) {
    fail('invalid-option', 'milestones', options.milestones, 'has a share of no end. Use a time');
  }
  if (hasCalendarUnits(options.units)) {
    fail('invalid-option', 'units', options.units, 'has calendar units. Use weeks at most');
  }
  return {
    offsetMs: readOptionalDuration('offset', options.offset, locale) ?? 0,
    milestones: [...new Set(milestones)].sort((a, b) => a - b),
    display: readDisplay(options, guard),
  };
}
