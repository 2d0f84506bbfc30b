import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import { checkMessageKeys } from './message-keys.js';
import type { Messages } from './messages.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** Whether a value is blank, text, or plural forms of text. `most` limits its length. */
export function isMessage(name: string, message: unknown, most?: number): boolean {
  const isText = (value: unknown): boolean => typeof limited(name, value, most) === 'string';
  return (
    message == null ||
    isText(message) ||
    (isRecord(message) && 'other' in message && Object.values(message).every(isText))
  );
}

/** A site's own sentences, given as an object or as JSON. */
export function readMessages(value: unknown, name = 'messages'): Messages | undefined {
  const messages = readJson(name, value);
  if (
    messages === undefined ||
    (isRecord(messages) && Object.values(messages).every((message) => isMessage(name, message)))
  ) {
    checkMessageKeys(name, messages);
    return messages as Messages | undefined;
  }
  fail('invalid-option', name, value, 'must give each name text, or plural forms with "other"');
}
