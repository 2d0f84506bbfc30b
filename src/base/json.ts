import { fail, toError } from './errors.js';
import { limited } from './limits.js';
import { isBlank } from './options.js';

/** An option that is an object, or JSON as its attribute form. A blank value gives `undefined`. */
export function readJson(name: string, value: unknown): unknown {
  if (isBlank(value)) return;
  if (typeof value !== 'string') return limited(name, value);
  limited(name, value, 1_000_000);
  let cause = '';
  // Editors curl quotes. They are straightened only as a second try, since text may contain them.
  for (const text of [value, value.replace(/[“”„″]/g, '"').replace(/\s/g, ' ')]) {
    let parsed: unknown;
    try {
      parsed = JSON.parse(text);
    } catch (error) {
      cause = toError(error).message;
      continue;
    }
    return limited(name, parsed);
  }
  fail('invalid-option', name, value, `is not valid JSON (${cause})`);
}
