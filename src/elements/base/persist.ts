import { warnOnce } from '../../base/errors.js';
import { isBlank, tidy } from '../../base/options.js';
import type { Context } from './tickwell-element.js';

/** A template prints `persist="false"` to mean none. `0` is left as a key, since it may be an index. */
export const isPersistOff = (persist: unknown): boolean =>
  isBlank(persist) || /^(false|off|no(ne)?)$/i.test(tidy(String(persist), 'persist'));

/** The storage key that `persist` names. Written with no value, it is the element's `id`. */
export function readPersistKey(
  { persist, id }: { persist: unknown; id: string },
  { mayStore }: Context,
): string | undefined {
  if (!mayStore) return;
  if (persist !== '') return isPersistOff(persist) ? undefined : tidy(String(persist), 'persist');
  if (!id) warnOnce('persist: needs a key, as in persist="offer", or an id. Nothing is stored.');
  return id || undefined;
}
