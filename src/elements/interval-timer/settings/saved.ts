import { together, type Undo } from '../../../base/listeners.js';
import type { Clock } from '../../../clock/scheduler.js';
import type { Run, Store } from '../../../engines/core/run.js';
import { createLead } from '../../../platform/lead-tab.js';
import { persisted, storeAt } from '../../../platform/storage.js';
import { wasTapped } from '../../../platform/taps.js';

type Values = Readonly<Record<string, unknown>>;

/** What a timer keeps: under its `persist` key if it has one, and otherwise for its own life. */
export interface Saved {
  /** The engine's stores. */
  run?: Store;
  history?: Store;
  /** Whether this tab is the one that gives the run's cues, from now until the time given. */
  leads(until: number): boolean;
  /** Whether a command, in any tab, has answered the wait between phases. */
  isAnswered(): boolean;
  /** The user's choices in the form, and whether the sound is muted. */
  read(): Values;
  write(changes: Values): void;
  /** Tells of new choices, and of a change of the tab that leads. */
  watch?(onChoices: () => void, onLead: () => void): Undo;
}

export function createSaved(key: string | undefined, clock: Clock): Saved {
  if (key === undefined) {
    let values = {};
    return {
      leads: () => true,
      isAnswered: () => false,
      read: () => values,
      write: (changes) => void (values = { ...values, ...changes }),
    };
  }
  const run = persisted(key);
  const choices = storeAt(`settings:${key}`);
  const lead = createLead(key, clock);
  return {
    run: {
      ...run,
      // The cues move to the tab that is given a command.
      write(value, isCommand) {
        if (isCommand) lead.take();
        run.write(value);
      },
    },
    history: storeAt(`history:${key}`),
    leads: (until) => lead.holds(until, wasTapped()),
    isAnswered() {
      const stored = run.read()?.run as Run | undefined;
      return stored?.status === 'paused' && stored.heldAt === undefined;
    },
    read: () => choices.read() ?? {},
    write: (changes) => choices.write({ ...choices.read(), ...changes }),
    watch: (onChoices, onLead) => together(choices.watch(onChoices), lead.watch(onLead)),
  };
}
