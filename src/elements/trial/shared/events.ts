import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import type { TrialEvents } from '../../../engines/trial/trial.js';
import type { TimerEventMap } from '../../base/events.js';
import type { TrialEvent } from '../../../trial-rules/moments.js';

/** `preventDefault()` keeps a link from being followed. */
export interface TrialClickEvent extends CustomEvent<TrialEvent> {
  /** Also keeps the trial-ended overlay off the page until `work` settles, so that a checkout can be used. */
  waitUntil(work: unknown): void;
}

/** The events of the trial elements. */
export type TrialElementEventMap = {
  [Type in TrialEvent['type'] as `trial-${Type}`]: Type extends 'upgrade' | 'link'
    ? TrialClickEvent
    : CustomEvent<TrialEvent>;
} & TimerEventMap<TrialSnapshot, Omit<TrialEvents, 'status'> & { dismiss: object }>;
