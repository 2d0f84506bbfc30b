import { each, join, listen } from '../base/listeners.js';
import { pageWide } from '../base/page-wide.js';
import type { Store, Stored } from '../engines/core/run.js';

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

const page = (): PageStorage =>
  pageWide('storage', () => ({ memory: new Map(), watchers: new Set() }));

/** The value at `tickwell:<name>` in `localStorage`. Where that is blocked or full, memory serves. */
export function storeAt(name: string): Store {
  const key = `tickwell:${name}`;
  const { memory, watchers } = page();
  return {
    read() {
      try {
        return decode(memory.has(key) ? memory.get(key) : localStorage.getItem(key));
      } catch {
        // Blocked storage reads as nothing.
      }
    },
    write(value) {
      const json = value ? encode(value) : null;
      try {
        if (json) localStorage.setItem(key, json);
        else localStorage.removeItem(key);
        memory.delete(key);
      } catch {
        memory.set(key, json);
      }
      each(watchers, (watcher) => watcher(key));
    },
    watch(listener) {
      const onChange = (changed: string | null): void => {
        // `null` means that storage was cleared.
        if (changed === key || changed === null) listener();
      };
      const undos = [join(watchers, onChange)];
      if (typeof window !== 'undefined') {
        undos.push(
          listen<StorageEvent>(window, 'storage', (event) => {
            if (event.key === key) memory.delete(key);
            onChange(event.key);
          }),
          // A page in the back/forward cache hears no storage events.
          listen(window, 'pageshow', listener),
        );
      }
      return () => undos.forEach((undo) => undo());
    },
  };
}

const runStores = new Map<string, Store>();

/** The `store` option that keeps a timer's run under a key. One key always gives the same store. */
export function persisted(key: string): Store {
  if (!runStores.has(key)) runStores.set(key, storeAt(`run:${key}`));
  return runStores.get(key) as Store;
}
