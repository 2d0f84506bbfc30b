import { fail } from './errors.js';
import { limited } from './limits.js';

/** An option that may be "not known yet". */
export type Maybe<T> = T | null | undefined;
/** A switch. As text, `"false"` is off and an empty attribute is on. */
export type Flag = Maybe<boolean | string>;
/** An array, or text separated by commas or spaces. */
export type List<T extends string = string> = Maybe<string | readonly T[]>;

const OUTER_QUOTES = /^[ "'‘-„«»]{1,9}|[ "'‘-„«»]{1,9}$/g;

/** Undoes what editors do to typed values: odd spaces, invisible marks, dashes and outer quotes. */
export function tidy(text: string, name = 'text'): string {
  limited(name, text);
  // Every option of every timer comes through here, and most are ASCII with nothing to undo.
  if (!/[^ -~]|^[ "']|[ "']$| {2}/.test(text)) return text;
  return text
    .replace(/[″′]/g, '"')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .replace(OUTER_QUOTES, '');
}

/** Empty, `null` and `undefined`, also as a template prints them, mean "not known yet". */
export function isBlank(value: unknown): value is null | undefined | '' {
  return (
    value == null ||
    (typeof value === 'string' && value.length < 40 && /^(null|undefined)?$/i.test(tidy(value)))
  );
}

export function readFlag(value: Flag, fallback = false): boolean {
  if (typeof value !== 'string') return !!(value ?? fallback);
  // A switch is read while drawing too, where it must not throw. Only a short word can turn it off.
  const text = tidy(value.slice(0, 200));
  // Postgres prints "f", Python "None" and Ruby "nil".
  return text && isBlank(text) ? fallback : !/^(f(alse)?|0|n(o|one|il)?|off)$/i.test(text);
}

/** One of `choices`, in any case. A blank value gives `undefined`. */
export function readChoice<const T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T | undefined {
  if (isBlank(value)) return;
  const text = typeof value === 'string' && tidy(value, name).toLowerCase();
  return (
    choices.find((choice) => choice === text) ??
    fail('invalid-option', name, value, `is not one of ${choices.join(', ')}`)
  );
}

/** A list, from an array or from text. `name` is the option that an error names. */
export function readList<T>(
  value: Maybe<T | readonly T[]>,
  separator = /[ ,;]+/,
  name = 'list',
): readonly (T | string)[] {
  if (isBlank(value)) return [];
  if (typeof value === 'string') {
    return limited(name, tidy(value, name).split(separator).filter(Boolean));
  }
  return Array.isArray(value) ? limited(name, value as T[]) : [value as T];
}

/** An id as text. Numbers are ids too. */
export const readId = (id: unknown): string | undefined => (isBlank(id) ? undefined : String(id));
