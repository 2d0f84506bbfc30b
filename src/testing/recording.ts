import { together, type Undo } from '../base/listeners.js';
import type { Engine } from '../engines/core/engine.js';

export interface Recording<Snapshot> {
  /** The snapshot when recording began, and then one for each change in what is shown. */
  readonly snapshots: readonly Snapshot[];
  /** The type of each event raised, in order. */
  readonly events: readonly string[];
  /** Stops listening, and keeps what was recorded. */
  stop: Undo;
}

/** Keeps all that an engine tells its listeners, for `assertSequence` or a runner's own assertions. */
export function recordSnapshots<Snapshot>(engine: Engine<Snapshot, object>): Recording<Snapshot> {
  const snapshots: Snapshot[] = [];
  const events: string[] = [];
  const stop = together(
    engine.subscribe((snapshot) => snapshots.push(snapshot)),
    engine.on('*', (_, type) => events.push(type)),
  );
  snapshots.push(engine.snapshot);
  return { snapshots, events, stop };
}
