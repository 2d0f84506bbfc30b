import type { Clock, Task } from '../../../clock/scheduler.js';
import type { IntervalsSnapshot, Phase } from '../../../engines/intervals/index.js';
import { LATE_MS, type Sound } from '../../../platform/sound.js';
import type { Cue } from '../../../platform/tones.js';
import { SECOND } from '../../../time/units.js';
import type { Config } from '../config.js';

/** Hands a run's cues to the audio clock just before they are due. */
export interface CueTrack {
  /** Follows the phase in the snapshot. With no `config`, it takes back what it handed over. */
  follow(snapshot: IntervalsSnapshot, config: Config | undefined): void;
  /** Sounds a phase that has begun, or the end, unless that was handed over ahead of time. */
  arrive(cue: Cue, config: Config): void;
}

/** More than a hidden tab's timeouts are late by, so a cue is exact there even with no worker. */
const AHEAD_MS = 1.5 * SECOND;
const PIP_SECONDS = [3, 2, 1];

export const cueOf = (phase: Phase | null): Cue =>
  !phase ? 'finish' : phase.kind === 'work' ? 'work' : phase.kind === 'prepare' ? 'pip' : 'rest';

/** The cues after a phase's start, in order, each with the time left at it. */
function cuesOf({ phase, next }: IntervalsSnapshot, { pips, halfway }: Config): [Cue, number][] {
  const cues = (pips ? PIP_SECONDS : []).map((seconds): [Cue, number] => ['pip', seconds * SECOND]);
  const halfMs = phase.duration / 2;
  // Any nearer the end, it would run into the pips.
  if (halfway && phase.kind === 'work' && halfMs > (cues[0]?.[1] ?? 0) + SECOND / 2) {
    cues.unshift(['halfway', halfMs]);
  }
  return [...cues.filter(([, leftMs]) => leftMs < phase.duration), [cueOf(next), 0]];
}

/** `wake` is called when there is a cue to hand over, and should lead to `follow`. */
export function createCueTrack(sound: Sound, wake: () => void): CueTrack {
  const task: Task = { drawAt: Infinity, eventAt: Infinity, run: wake };
  let clock: Clock | undefined;
  /** When the phase ends whose cues are being handed over. */
  let followed: number | null | undefined;
  let handedUntil = 0;
  /** When the phase's closing cue is due, once it has been handed over. */
  let closingAt: number | undefined;
  /** The same for the phase before, if that ran to its end. */
  let closedAt: number | undefined;

  return {
    follow(snapshot, config) {
      if (config && config.clock !== clock) clock?.cancel(task);
      clock = config?.clock ?? clock;
      if (!clock) return;
      const now = clock.now();
      const endsAt = config && snapshot.endsAt;
      if (endsAt !== followed) {
        followed = endsAt;
        sound.cancel();
        handedUntil = now;
        if (closingAt !== undefined && closingAt <= now) closedAt = closingAt;
        closingAt = undefined;
      }
      task.eventAt = Infinity;
      if (config && endsAt != null) {
        for (const [cue, leftMs] of cuesOf(snapshot, config)) {
          const dueAt = endsAt - leftMs;
          if (dueAt <= handedUntil) continue;
          if (dueAt - AHEAD_MS > now) {
            task.eventAt = dueAt - AHEAD_MS;
            break;
          }
          handedUntil = dueAt;
          // A pip that was slept through would be a wrong count.
          if (dueAt >= now) sound.play(cue, dueAt, config.volume);
          if (!leftMs) closingAt = dueAt;
        }
      }
      if (task.eventAt < Infinity) clock.schedule(task);
      else clock.cancel(task);
    },
    arrive(cue, { clock, volume }) {
      const now = clock.now();
      if (closedAt === undefined || now - closedAt > LATE_MS) sound.play(cue, now, volume);
      closedAt = undefined;
    },
  };
}
