import { warnOnce } from '../../base/errors.js';
import { readFlag } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { SECOND } from '../../time/units.js';
import { createFormatGuard } from '../core/display.js';
import type { Engine } from '../core/engine.js';
import { isGiven } from '../core/goal.js';
import type { Run } from '../core/run.js';
import { Timer, type TimerCommands, type TimerEvents } from '../core/timer.js';
import { findLeftIn, noteWork, SEEN_EVERY_MS } from './history.js';
import { readIntervals, type IntervalsOptions } from './options.js';
import type { Phase } from './phase.js';
import { NO_PLAN } from './plan.js';
import { endOf, locate, placeAt, type Position } from './position.js';
import { describe, type IntervalsSnapshot } from './snapshot.js';

/** `late` is how many ms ago it happened: a few as a rule, and more after a sleep or a reload. */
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
  /** The phase that an event was last raised for, or the end. */
  let told: number | 'end' | undefined;
  /** The run came from the store, and nothing has been raised for it. */
  let isRestored = false;

  const positionOf = (run: Run, elapsed: number, now: number): Position => {
    const { plan, waitsFor, historyStore } = config;
    const leftIn = historyStore && findLeftIn(historyStore, plan, run, elapsed, now - clock.offset);
    return locate(plan, run, elapsed, waitsFor, leftIn);
  };

  /** What `told` should be. A run that was stopped has nothing more to tell. */
  const newsOf = ({ status, slot, over }: Position, run: Run): typeof told =>
    status === 'idle' ? undefined : run.status === 'finished' ? told : over ? 'end' : slot.index;

  const timer = new Timer<IntervalsSnapshot, IntervalsEvents>(clock, {
    read(run, elapsed, now) {
      const position = positionOf(run, elapsed, now);
      const reading = describe(config, position, now);
      if (newsOf(position, run) !== told) reading.eventAt = now;
      else if (config.historyStore && position.status === 'running') {
        reading.eventAt = Math.min(reading.eventAt, now + SEEN_EVERY_MS - elapsed + run.banked);
      }
      return reading;
    },

    settle(run, elapsed, now) {
      const { plan, historyStore } = config;
      const position = positionOf(run, elapsed, now);
      const { slot, intoMs, heldMs, carried } = position;
      const news = newsOf(position, run);
      const hasMoved = slot.startMs !== (run.mark ?? 0);
      const isNoteDue = news !== told || elapsed - run.banked >= SEEN_EVERY_MS;
      if (historyStore && run.status === 'running' && isNoteDue) {
        // A tab that was frozen has yet to hear of commands given in others, and must count nothing.
        const stored = options.store?.read()?.run as Run | undefined;
        if (!(stored && stored.since > run.since)) {
          noteWork(historyStore, plan, run, elapsed, position, now, now - clock.offset);
        }
        // Banking the time puts off the next note.
        timer.edit({});
      }
      if (news !== told && news !== undefined) {
        const { phase, round } = describe(config, position, now).snapshot;
        if (news === 'end') {
          timer.core.emit('expire', { alreadyExpired: isRestored, late: intoMs - phase.duration });
        } else timer.core.emit('phase', { phase, round, late: heldMs ?? intoMs });
      }
      told = news;
      isRestored = false;
      // From here on, commands can take the run's mark for the current phase.
      if (hasMoved) timer.edit({ ...placeAt(slot.startMs, intoMs), carried });
      if (heldMs !== undefined) {
        timer.edit({ status: 'paused' });
        timer.core.emit('pause', { late: heldMs });
      }
    },

    hasHalted: (run, elapsed, now) => positionOf(run, elapsed, now).status !== 'running',

    begin(restored) {
      // A run restored from the store may be in the phase that was last told.
      if (!restored) told = undefined;
      isRestored = restored && told === undefined;
    },

    readGoal(value) {
      if (!isGiven(value)) return undefined;
      warnOnce('restart, reset: a plan has no one length. Change `work`, or call setTime().');
    },

    locale: () => config.locale,

    retime({ added, mark = 0, untimed = 0 }, { remaining, elapsed, phase }, to) {
      timer.core.emit('adjust', {});
      if (!config.showsElapsed) return { added: added + Math.max(0, to(remaining)) - remaining };
      const intoMs = Math.max(0, Math.min(to(elapsed), phase.duration));
      return { banked: mark + intoMs, untimed: untimed + intoMs - elapsed };
    },

    refuses: (command) => command === 'start' && config.plan === NO_PLAN,
  });

  const move = (to: (snapshot: IntervalsSnapshot, run: Run) => Partial<Run>) => (): boolean =>
    timer.command((snapshot, run) => {
      if (snapshot.status === 'idle' || snapshot.status === 'finished') return false;
      timer.edit(to(snapshot, run));
      told = undefined;
      return true;
    });

  /** Takes up new options. `kept` is a paused run's place, which it is to have in the new plan too. */
  const apply = (next = config, kept?: IntervalsSnapshot): void => {
    const { plan } = config;
    timer.core.configure(() => {
      if (next.plan.signature !== plan.signature) told = undefined;
      config = next;
      timer.adopt(next.plan.signature, options.store, !kept && readFlag(options.autostart));
      if (!kept) return;
      const { phaseIndex, elapsed, phase } = kept;
      const slot = next.plan.at(phaseIndex, 'phases');
      const { duration } = slot.phase;
      // A phase that is cut to less than has been done of it keeps a second, so that it ends aloud.
      const added =
        duration === plan.at(phaseIndex, 'phases').phase.duration
          ? phase.duration - duration
          : Math.max(0, elapsed + SECOND - duration);
      timer.edit({ ...placeAt(slot.startMs, elapsed), added, status: 'paused' });
      told = slot.index;
    });
    if (!kept) return;
    // An empty command stores the run for other tabs. `autostart` can then count again.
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
        timer.edit({ added: added + ms });
        timer.core.emit('adjust', {});
        return true;
      });
    },
    update(changes: IntervalsOptions, how?: { keepPlace?: boolean }) {
      const merged = { ...options, ...changes };
      const next = readIntervals(merged, guard);
      // Waiting counts from the phase that is current now, in this tab and after a reload.
      if (next.waitsFor !== config.waitsFor) timer.command(({ status }) => status === 'running');
      options = merged;
      const kept = how?.keepPlace && next.plan !== NO_PLAN ? timer.engine.snapshot : undefined;
      apply(next, kept?.status === 'paused' ? kept : undefined);
    },
  });
}
