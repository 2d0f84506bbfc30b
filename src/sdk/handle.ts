import type { Undo } from '../base/listeners.js';
import type { TrialEvent } from '../trial-rules/moments.js';
import type { TrialSnapshot } from '../engines/trial/snapshot.js';
import type { Trial, TrialEvents } from '../engines/trial/trial.js';
import type { InitOptions } from './options.js';

type HandleEvents = Record<TrialEvent['type'] | '*', TrialEvent> & {
  tick: TrialSnapshot;
  urgency: TrialSnapshot & TrialEvents['urgency'];
  expire: TrialSnapshot & TrialEvents['expire'];
};

/** What `init()` gives. None of its methods throws. */
export interface TrialHandle extends Pick<Trial, 'snapshot' | 'subscribe'> {
  /** The name of this user's copy variant. */
  readonly variant: string | undefined;
  /**
   * The first thing that is wrong with the options or with the endpoint's answer, if anything is.
   * @internal
   */
  readonly error?: Error;
  on<Type extends keyof HandleEvents>(
    type: Type,
    listener: (detail: HandleEvents[Type], type: string) => void,
  ): Undo;
  /** Changes the options given. */
  update(options: InitOptions): void;
  /** Asks the endpoint again, and resolves when that is over. */
  refresh(): Promise<void>;
  /** Opens the upgrade prompt, and says whether it did. */
  triggerBlockedFeature(name?: string): boolean;
  /** Removes every node, style, listener and timer. */
  destroy(): void;
}
