import type { Undo } from '../../base/listeners.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Store } from '../../engines/core/run.js';
import { createLead, type Lead } from '../../platform/lead-tab.js';
import { persisted, storeAt } from '../../platform/storage.js';

type Values = Readonly<Record<string, unknown>>;

/** What a timer keeps: under its `persist` key if it has one, and otherwise for its own life. */
export interface Saved {
  key: string | undefined;
  /** The engine's store. */
  run?: Store;
  lead?: Lead;
  /** The user's choices in the form, and whether the sound is muted. */
  read(): Values;
  write(changes: Values): void;
  watch(onChoices: () => void, onLead: () => void): Undo;
}

export function createSaved(key: string | undefined, clock: Clock): Saved {
  if (key === undefined) {
    const values = {};
    return {
      key,
      read: () => values,
      write: (changes) => void Object.assign(values, changes),
      watch: () => () => {},
    };
  }
  const run = persisted(key);
  const choices = storeAt(`settings:${key}`);
  const lead = createLead(key, clock);
  return {
    key,
    lead,
    run: {
      ...run,
      // Only the tab that was given a command writes, and the others learn of the lead first.
      write(value) {
        lead.take();
        run.write(value);
      },
    },
    read: () => choices.read() ?? {},
    write: (changes) => choices.write({ ...choices.read(), ...changes }),
    watch(onChoices, onLead) {
      const undos = [choices.watch(onChoices), lead.watch(onLead)];
      return () => undos.forEach((undo) => undo());
    },
  };
}
