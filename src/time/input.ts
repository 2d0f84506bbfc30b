import { limited } from '../base/limits.js';
import { tidy } from '../base/options.js';

/** The text of a date, zone or duration, ready to match. The limit keeps every pattern quick. */
export function readText(name: string, value: string): string {
  return tidy(limited(name, value, 200)).toLowerCase();
}
