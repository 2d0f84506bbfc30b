import { tidy } from '../base/options.js';
import { isPersistOff } from '../elements/base/persist.js';
import { storeAt } from '../platform/storage.js';

/** What tells one embedded timer from another. Its look is left out, so a new colour keeps the run. */
const IDENTITY = ['target', 'duration', 'stopwatch', 'preset', 'work', 'rest', 'phases', 'heading'];

export interface Persist {
  key: string;
  /** The key that earlier versions gave to every timer with `persist=true`. */
  sharedKey?: string;
}

/**
 * Where the run is kept, if anywhere. Anyone can write the address, so each key has a prefix that
 * keeps it from the runs of the site's other timers.
 */
export function readPersist(query: Map<string, string>): Persist | undefined {
  if (!query.has('persist')) return;
  const word = tidy(query.get('persist') ?? '', 'persist');
  if (word && isPersistOff(word)) return;
  if (!/^(true|yes|on|)$/i.test(word)) return { key: `embed:${word}` };
  const identity = IDENTITY.map((name) => tidy(query.get(name) ?? '', name));
  return { key: `embed:${identity.join('|')}`, sharedKey: word ? `embed:${word}` : undefined };
}

/** Copies what is under the shared key. It does so once, or a history that was cleared would return. */
export function carryOver({ key, sharedKey }: Persist): void {
  const carried = storeAt(`carried:${key}`);
  if (!sharedKey || carried.read()) return;
  for (const kind of ['run', 'settings', 'history']) {
    const value = storeAt(`${kind}:${sharedKey}`).read();
    if (!value) continue;
    const own = storeAt(`${kind}:${key}`);
    if (!own.read()) own.write(value);
    carried.write({});
  }
}
