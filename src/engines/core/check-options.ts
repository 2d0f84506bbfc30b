import { checkName } from '../../base/unknown-names.js';

/** The names that a countdown and a stopwatch share. */
export const SHARED_OPTIONS = [
  'autostart',
  'format',
  'units',
  'locale',
  'rounding',
  'milestones',
  'clock',
  'store',
];

/**
 * Warns of an engine's unknown options. One that is `null` or `undefined` is passed over, since
 * that is how `update` clears an option. An engine takes no handlers, so the warning for a name
 * such as `onComplete` suggests `on('expire')`.
 */
export function checkOptions(where: string, options: object, known: readonly string[]): void {
  const given = options as Record<string, unknown>;
  for (const name of Object.keys(given).slice(0, 99)) {
    if (given[name] != null && !known.includes(name)) {
      checkName(where, name, [...known, "on('expire')"]);
    }
  }
}
