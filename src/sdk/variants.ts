import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import { readId } from '../base/options.js';
import { storeAt } from '../platform/storage.js';
import type { Messages } from '../text/messages.js';
import { readMessages } from '../text/read-messages.js';
import type { InitOptions } from './options.js';

export interface Variant {
  name?: string;
  messages?: Messages;
}

/** FNV-1a, then mixed so that ids which differ by one character land far apart. Never change it. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) sum = Math.imul(sum ^ (sum >>> 15), factor);
  return (sum ^ (sum >>> 16)) >>> 0;
}

/** Stands in for a user's id. It is stored only where variants are used without one. */
function visitorId(): string {
  const store = storeAt('trial:visitor');
  if (typeof store.read()?.id !== 'string')
    store.write({ id: Math.random().toString(36).slice(2) });
  return String(store.read()?.id);
}

/**
 * Each variant draws a lot from its name and the user's id, and the highest wins. So the order of
 * the variants does not matter, and adding one moves only the users that it wins.
 */
export function chooseVariant(options: InitOptions, id: string | undefined): Variant {
  const variants = readJson('variants', options.variants) ?? {};
  if (typeof variants !== 'object' || Array.isArray(variants)) {
    fail('invalid-option', 'variants', variants, 'must give each name its messages');
  }
  const all = new Map(
    Object.entries(variants).map(([name, own]) => [name, readMessages(own, `variants.${name}`)]),
  );
  const lot = (name: string): number => hash(`${name}\n${(id ??= visitorId())}`);
  const name =
    limited('variant', readId(options.variant)) ??
    [...all.keys()].sort((a, b) => lot(b) - lot(a))[0];
  return { name, messages: all.get(name ?? '') };
}
