import { each, join, listen, together } from '../base/listeners.js';
import { memo } from '../base/memo.js';
import { pageWide } from '../base/page-wide.js';
import type { Store, Stored } from '../engines/core/run.js';
import { attempt } from './attempt.js';

/** Raising this needs a migration in `decode`, and a fixture of the old format in the tests. */
const VERSION = 1;

export const encode = (value: object | undefined): string =>
  JSON.stringify({ v: VERSION, ...value });

/** A value that is damaged, or of a newer version, reads as nothing. */
export function decode(text: unknown): Stored {
  try {
    const value = (typeof text === 'string' ? JSON.parse(text) : text) as Stored;
    return value?.v === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

interface PageStorage {
  /** Values that storage would not take. `null` is a removal that it would not take. */
  memory: Map<string, string | null>;
  /** A `storage` event skips the page that wrote, so that page's own watchers are called. */
  watchers: Set<(key: string | null) => void>;
}

/** A server has no storage and never closes, so memory keeps only the values written last. */
const MOST_IN_MEMORY = 2000;

const page = (): PageStorage =>
  pageWide('storage', () => ({ memory: new Map(), watchers: new Set() }));

/** The value at `tickwell:<name>` in `localStorage`. Where that is blocked or full, memory serves. */
export function storeAt(name: string): Store {
  const key = `tickwell:${name}`;
  const { memory, watchers } = page();
  return {
    storageKey: key,
    read() {
      try {
        return decode(memory.has(key) ? memory.get(key) : localStorage.getItem(key));
      } catch {
        // Blocked storage reads as nothing.
      }
    },
    write(value) {
      const json = value ? encode(value) : null;
      memory.delete(key);
      try {
        if (json) localStorage.setItem(key, json);
        else localStorage.removeItem(key);
      } catch {
        memory.set(key, json);
        if (memory.size > MOST_IN_MEMORY) memory.delete(memory.keys().next().value as string);
      }
      each(watchers, (watcher) => watcher(key));
    },
    watch(listener) {
      const onChange = (changed: string | null): void => {
        // `null` means that storage was cleared.
        if (changed === key || changed === null) listener();
      };
      const undos = [join(watchers, onChange)];
      // React Native has a `window` with no events.
      if (typeof globalThis.window?.addEventListener === 'function') {
        undos.push(
          listen<StorageEvent>(window, 'storage', (event) => {
            if (event.key === key) memory.delete(key);
            onChange(event.key);
          }),
          // A page in the back/forward cache hears no storage events.
          listen(window, 'pageshow', listener),
        );
      }
      return together(...undos);
    },
  };
}

/** Removes each value in `localStorage` whose key matches `keys`, and that `isSpent`. */
export function sweep(keys: RegExp, isSpent: (value: Stored) => boolean): void {
  attempt(() => {
    for (const key of Object.keys(localStorage)) {
      if (keys.test(key) && isSpent(decode(localStorage.getItem(key))))
        localStorage.removeItem(key);
    }
  });
}

const runStore = /* @__PURE__ */ memo((key: string) => storeAt(`run:${key}`));

/** The `store` option that keeps a timer's run under a key. It is safe to call in each render. */
export function persisted(key: string): Store {
  return runStore(key);
}
