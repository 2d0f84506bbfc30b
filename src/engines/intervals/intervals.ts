import { readClock } from '../../clock/read-clock.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { SECOND } from '../../time/units.js';
import { termsOf } from '../core/decisions.js';
import { createFormatGuard } from '../core/display.js';
import type { Engine } from '../core/engine.js';
import { isAt, type Run } from '../core/run.js';
import { Timer, type TimerCommands, type TimerEvents } from '../core/timer.js';
import { findLeftIn, noteWork, SEEN_EVERY_MS } from './history.js';
import { readIntervals, type IntervalsOptions } from './options.js';
import type { Phase } from './phase.js';
import { NO_PLAN } from './plan.js';
import { endOf, locate, placeAt, readStoredWaitsFor, type Position } from './position.js';
import { describe, type IntervalsSnapshot } from './snapshot.js';

/**
 * `late` is how many ms ago the event fell due. It is a few as a rule, and more after a sleep or a
 * reload.
 */
export interface IntervalsEvents extends TimerEvents {
  phase: { phase: Phase; round: number; late: number };
  /** It has `late` only when the run has begun to wait by itself. */
  pause: { late?: number };
  /** `addTime`, `subtractTime`, `setTime` or `extend` changed the phase's time. */
  adjust: object;
  expire: { alreadyExpired: boolean; late: number };
}

export interface Intervals extends Engine<IntervalsSnapshot, IntervalsEvents>, TimerCommands {
  /** Goes to the next phase, or from the last one to the end. */
  skip(): boolean;
  /** Begins the phase again, or in its first two seconds goes to the one before. */
  back(): boolean;
  /** Makes the phase longer, whichever of its times is shown. */
  extend(time: DurationInput): boolean;
  /**
   * Changes the options given. A plan with other lengths or counts begins a new run, unless the run
   * is paused and `keepPlace` is set. It then stays in the phase with the same `phaseIndex`.
   */
  update(options: IntervalsOptions, how?: { keepPlace?: boolean }): void;
}

const BACK_WINDOW_MS = 2 * SECOND;

export function createIntervals(options: IntervalsOptions = {}): Intervals {
  const clock = readClock(options.clock);
  const guard = createFormatGuard();
  let config = readIntervals(options, guard);
  /** The index of the phase that `phase` was last raised for, or `end` once `expire` was. */
  let told: number | 'end' | undefined;
  /** The `heldAt` of the wait that `pause` was last raised for. */
  let toldHeldAt: number | undefined;
  /** The run came from the store, and nothing has been raised for it. */
  let isRestored = false;
  /** The run's `since` after the last `noteWork`. A command or a clock set back changes `since`. */
  let notedSince: number | undefined;

  const positionOf = (run: Run, elapsed: number, waitsFor = config.waitsFor): Position => {
    const { plan, historyStore } = config;
    const leftIn = historyStore && findLeftIn(historyStore, plan, run, elapsed, live.deviceNow);
    return locate(plan, run, elapsed, waitsFor, leftIn);
  };

  /**
   * The phase index, or `end`, that listeners should have heard of by now. It stays as it is after
   * `stop()`, so that a stopped run raises no more events.
   */
  const newsOf = ({ status, slot, over }: Position, run: Run): typeof told =>
    status === 'idle' ? undefined : run.status === 'finished' ? told : over ? 'end' : slot.index;

  /** Moves the run on to `position`: counts the work that has ended, and stores the new phase. */
  const advanceTo = (position: Position, run: Run, elapsed: number, now: number): void => {
    const { slot, intoMs, added, carried, heldMs, over } = position;
    const { deviceNow } = live;
    const isRunning = run.status === 'running';
    const hasMoved = slot.startMs !== (run.mark ?? 0);
    const hasEnded = isRunning && over && run.banked - run.added < config.plan.totalMs;
    const isNoteDue =
      hasMoved || hasEnded || run.since !== notedSince || elapsed - run.banked >= SEEN_EVERY_MS;

    if (config.historyStore && isRunning && isNoteDue) {
      // A tab that was frozen may have missed a command in another tab, and must then count nothing.
      const stored = shared.unheard();
      if (!stored || isAt(stored, slot.startMs + intoMs - added, deviceNow)) {
        noteWork(config.historyStore, config, run, elapsed, position, now, deviceNow);
      }
      // This brings `banked` up to `elapsed`, so the next note is due `SEEN_EVERY_MS` from now.
      live.edit({});
      notedSince = deviceNow;
    }
    if (!hasMoved && !hasEnded) return;
    // Move `mark` to the start of the new phase, since commands find the current phase by it.
    live.edit(hasMoved ? { ...placeAt(slot.startMs, intoMs), carried } : {});
    if (heldMs !== undefined) live.edit({ status: 'paused', heldAt: deviceNow - heldMs });
    // Store the new phase, so that a reload with other options or an earlier clock cannot go back
    // to the old one.
    shared.amend();
  };

  const timer = new Timer<IntervalsSnapshot, IntervalsEvents>(clock, {
    read(run, elapsed, now) {
      const position = positionOf(run, elapsed);
      const reading = describe(config, position, now);
      if (newsOf(position, run) !== told) reading.eventAt = now;
      else if (config.historyStore && position.status === 'running') {
        reading.eventAt = Math.min(reading.eventAt, now + SEEN_EVERY_MS - elapsed + run.banked);
      }
      return reading;
    },

    settle(run, elapsed, now) {
      const position = positionOf(run, elapsed);
      const news = newsOf(position, run);
      advanceTo(position, run, elapsed, now);
      const { heldAt } = live.run;
      const late = heldAt === undefined ? position.intoMs : Math.max(0, live.deviceNow - heldAt);
      if (news !== told && news !== undefined) {
        const { phase, round } = describe(config, position, now).snapshot;
        if (news === 'end') {
          core.emit('expire', { alreadyExpired: isRestored, late: late - phase.duration });
        } else core.emit('phase', { phase, round, late });
      }
      if (heldAt !== undefined && heldAt !== toldHeldAt) core.emit('pause', { late });
      told = news;
      toldHeldAt = heldAt;
      isRestored = false;
    },

    hasHalted: (run, elapsed) => positionOf(run, elapsed).status !== 'running',

    begin(restored, run) {
      // `told` is kept for a restored run, which may be in the same phase, so `phase` is not raised
      // twice.
      if (!restored) told = undefined;
      isRestored = restored && told === undefined;
      // The timer that stored the run may have had another `autoAdvance`. The time since then is
      // worked through under that one, and this timer's applies from now on.
      const waitsFor = readStoredWaitsFor(run.waitsFor, config.plan);
      if (!restored || waitsFor === undefined || waitsFor === config.waitsFor) return;
      const now = clock.now();
      const elapsed = live.elapsedAt(now);
      advanceTo(positionOf(live.run, elapsed, waitsFor), live.run, elapsed, now);
      shared.amend();
    },

    toStored: (run) => ({ ...run, waitsFor: config.waitsFor }),

    readGoal(_, warn) {
      warn('restart, reset: a plan has no one length. Change `work`, or call setTime().');
      return undefined;
    },

    locale: () => config.locale,

    retime({ added, mark = 0, untimed = 0 }, { remaining, elapsed, phase }, to) {
      core.emit('adjust', {});
      if (!config.showsElapsed) return { added: added + Math.max(0, to(remaining)) - remaining };
      const intoMs = Math.max(0, Math.min(to(elapsed), phase.duration));
      return { banked: mark + intoMs, untimed: untimed + intoMs - elapsed };
    },

    refuses: (command) => command === 'start' && config.plan === NO_PLAN,
  });
  const { core, live, shared } = timer;

  const move = (to: (snapshot: IntervalsSnapshot, run: Run) => Partial<Run>) => (): boolean =>
    timer.command((snapshot, run) => {
      if (snapshot.status === 'idle' || snapshot.status === 'finished') return false;
      live.edit(to(snapshot, run));
      told = undefined;
      return true;
    });

  /**
   * Takes up new options. With `kept`, the snapshot of a paused run, the run stays in that phase of
   * the new plan.
   */
  const apply = (next = config, kept?: IntervalsSnapshot): void => {
    const { plan } = config;
    core.configure((now) => {
      if (next.plan.signature !== plan.signature) told = undefined;
      config = next;
      shared.adopt(termsOf(next.plan.signature, kept ? { store: options.store } : options), now);
      if (!kept) return;
      const { phaseIndex, elapsed, phase } = kept;
      const slot = next.plan.at(phaseIndex, 'phases');
      const { duration } = slot.phase;
      // A phase whose length is unchanged keeps its added time. One that is now shorter than its
      // elapsed time gets a second more, so that it ends with its cue after the run resumes.
      const added =
        duration === plan.at(phaseIndex, 'phases').phase.duration
          ? phase.duration - duration
          : Math.max(0, elapsed + SECOND - duration);
      live.edit({ ...placeAt(slot.startMs, elapsed), added, status: 'paused' });
      told = slot.index;
    });
    if (!kept) return;
    // An empty command stores the run. The second `apply` puts back `autostart`, left out above.
    timer.command(() => true);
    apply();
  };
  apply();

  return Object.assign(timer.engine, {
    skip: move(({ next }, { mark = 0, added, carried = 0 }) => {
      const endMs = endOf(config.plan.at(mark));
      return next ? { ...placeAt(endMs), carried: carried + added } : { banked: endMs + added };
    }),
    back: move(({ elapsed }, { mark = 0 }) =>
      elapsed >= BACK_WINDOW_MS || !mark
        ? placeAt(mark)
        : { ...placeAt(config.plan.at(mark - 1).startMs), carried: 0 },
    ),
    extend(time: DurationInput) {
      const ms = readDuration('time', time, config.locale);
      return timer.command(({ status }, { added }) => {
        if (status === 'finished' || config.plan === NO_PLAN) return false;
        live.edit({ added: added + ms });
        core.emit('adjust', {});
        return true;
      });
    },
    update(changes: IntervalsOptions, how?: { keepPlace?: boolean }) {
      const merged = { ...options, ...changes };
      const next = readIntervals(merged, guard);
      // The run catches up under the old `autoAdvance`, so the new one applies only from now on.
      const changesWaits = next.waitsFor !== config.waitsFor;
      if (changesWaits) {
        shared.follow();
        core.change(() => true);
      }
      options = merged;
      const kept = how?.keepPlace && next.plan !== NO_PLAN ? timer.engine.snapshot : undefined;
      apply(next, kept?.status === 'paused' ? kept : undefined);
      if (changesWaits) shared.amend();
    },
  });
}
