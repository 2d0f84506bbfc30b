import { MOST_ITEMS } from '../base/limits.js';
import { isUrl } from '../base/url.js';
import { parseDuration, type DurationInput } from '../time/parse-duration.js';
import { parseInstant, type InstantInput } from '../time/parse-instant.js';

/** The options that take lengths of time. A type test keeps the list in step with the elements. */
export const DURATION_OPTIONS = [
  'cooldown',
  'critical',
  'dismissFor',
  'duration',
  'elapsedMilestones',
  'extend',
  'gracePeriod',
  'longRest',
  'milestones',
  'offset',
  'prepare',
  'rest',
  'restartAfter',
  'setRest',
  'showWithin',
  'warning',
  'work',
] as const;

/**
 * An option's attribute form, which the element reads as it would the value itself. A bad value
 * stays bad, for the element to report. There is no such form of a function or a RegExp.
 */
export function attributeText(name: string, value: unknown): string | undefined {
  // A list that is far too long goes to the element as it is, to be refused before any work.
  if (Array.isArray(value) && value.length > MOST_ITEMS) return;
  if (value == null || [value].flat().some(isCode)) return;
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? '' : 'false';
  if (value === Infinity && name === 'dismissFor') return 'forever';
  if (value === Infinity && name === 'rounds') return 'infinite';

  const isDuration = (DURATION_OPTIONS as readonly string[]).includes(name);
  if (Array.isArray(value) && (isDuration || value.every((item) => typeof item === 'string'))) {
    // The last comma says that commas, not spaces, part the items: "1m 30s," is one milestone.
    return value.map((item) => attributeText(name, item)).join() + (value.length === 1 ? ',' : '');
  }
  try {
    if (isDuration) return `${parseDuration(value as DurationInput)}ms`;
    if (typeof value !== 'object' || isUrl(value)) return String(value);
    return dateText(value) ?? JSON.stringify(value);
  } catch {
    return typeof value === 'number' && isDuration ? `${value}ms` : jsonOrType(value);
  }
}

const isCode = (value: unknown): boolean => typeof value === 'function' || value instanceof RegExp;

function dateText(value: object): string | undefined {
  if (['getTime', 'toDate', 'toMillis', 'epochMilliseconds'].some((key) => key in value)) {
    return new Date(parseInstant(value as InstantInput)).toISOString();
  }
  // A Temporal date with no zone has to stay a wall time.
  return (value as { withCalendar?(id: string): object }).withCalendar?.('iso8601').toString();
}

/** An invalid date's JSON is `null`, which would read as "not known yet". */
function jsonOrType(value: unknown): string {
  try {
    return JSON.stringify(value).replace(/^null$/, 'Invalid Date');
  } catch {
    return `[${typeof value}]`;
  }
}
