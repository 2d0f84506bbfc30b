import { warnOnce } from '../../base/errors.js';
import { isBlank, readChoice, readFlag, type Flag, type Maybe } from '../../base/options.js';
import { readClock } from '../../clock/read-clock.js';
import { translator, type Messages } from '../../text/messages.js';
import { readMessages } from '../../text/read-messages.js';
import { readFormat, type Format } from '../../time/format.js';
import { SECOND, type Rounding } from '../../time/units.js';
import { readLocale } from '../../time/words.js';
import { createFormatGuard, type FormatGuard } from '../core/display.js';
import type { Engine } from '../core/engine.js';
import { isGiven } from '../core/goal.js';
import type { Run } from '../core/run.js';
import { Timer, type TimerCommands, type TimerEvents, type TimerOptions } from '../core/timer.js';
import { phaseMessages, type Phase } from './phase.js';
import { createPlan, NO_PLAN } from './plan.js';
import { endOf, locate, toRun, type Position } from './position.js';
import { readRecipe, type PlanOptions } from './recipe.js';
import { clockFormat, describe, type IntervalsSnapshot, type Settings } from './snapshot.js';

export interface IntervalsOptions extends TimerOptions, PlanOptions {
  /** `false` pauses at the start of each new phase, until `start()`. */
  autoAdvance?: Flag;
  /** Which of the phase's times `text` and `parts` show. The default is `remaining`. */
  display?: Maybe<'remaining' | 'elapsed'>;
  /** The form of `snapshot.text`. The default is `MM:SS`, with hours when there are some. */
  format?: Maybe<Format>;
  /** Time left rounds `up` unless this says `down`. */
  rounding?: Maybe<Rounding>;
  /** The language of the labels and of `snapshot.text`. The default is English. */
  locale?: Maybe<string>;
  /** Other labels, such as `{ phaseWork: 'Sprint' }`. */
  messages?: Maybe<Messages | string>;
}

/** `late` is how many ms ago it happened: a few as a rule, and more after a sleep or a reload. */
export interface IntervalsEvents extends TimerEvents {
  phase: { phase: Phase; round: number; late: number };
  /** `addTime`, `subtractTime` or `setTime` changed the phase's time. */
  adjust: object;
  expire: { alreadyExpired: boolean; late: number };
}

export interface Intervals extends Engine<IntervalsSnapshot, IntervalsEvents>, TimerCommands {
  /** Goes to the next phase, or from the last one to the end. */
  skip(): boolean;
  /** Begins the phase again, or in its first two seconds goes to the one before. */
  back(): boolean;
  /** Changes the options given. Only a plan with other lengths or counts begins a new run. */
  update(options: IntervalsOptions): void;
}

const BACK_WINDOW_MS = 2 * SECOND;

function readIntervals(options: IntervalsOptions, guard: FormatGuard): Settings {
  const locale = readLocale(options.locale);
  const say = translator(phaseMessages, locale, readMessages(options.messages));
  const recipe = readRecipe(options, say);
  return {
    plan: recipe ? createPlan(recipe) : NO_PLAN,
    waits: !readFlag(options.autoAdvance, true),
    showsElapsed: readChoice('display', options.display, ['remaining', 'elapsed']) === 'elapsed',
    rounding: readChoice('rounding', options.rounding, ['up', 'down']) ?? 'up',
    layout: readFormat(isBlank(options.format) ? clockFormat : guard(options.format, clockFormat)),
    locale,
  };
}

export function createIntervals(options: IntervalsOptions = {}): Intervals {
  const guard = createFormatGuard();
  let settings = readIntervals(options, guard);
  /** The phase that an event was last raised for, or the end. */
  let told: number | 'end' | undefined;
  /** The run came from the store, and nothing has been raised for it. */
  let unseen = false;

  const positionOf = (run: Run, elapsed: number): Position =>
    locate(settings.plan, run, elapsed, settings.waits);

  /** What `told` should be. A run that was stopped has nothing more to tell. */
  const newsOf = ({ status, slot, over }: Position, run: Run): typeof told =>
    status === 'idle' ? undefined : run.status === 'finished' ? told : over ? 'end' : slot.index;

  const timer = new Timer<IntervalsSnapshot, IntervalsEvents>(readClock(options.clock), {
    read(run, elapsed, now) {
      const position = positionOf(run, elapsed);
      const reading = describe(settings, position, now);
      if (newsOf(position, run) !== told) reading.eventAt = now;
      return reading;
    },

    settle(run, elapsed, now) {
      const position = positionOf(run, elapsed);
      const { slot, intoMs, heldMs } = position;
      const news = newsOf(position, run);
      if (news !== told && news !== undefined) {
        const { phase, round } = describe(settings, position, now).snapshot;
        if (news === 'end') {
          timer.core.emit('expire', { alreadyExpired: unseen, late: intoMs - phase.duration });
        } else timer.core.emit('phase', { phase, round, late: heldMs ?? intoMs });
      }
      told = news;
      unseen = false;
      // From here on, commands can take the run's mark for the current phase.
      if (slot.startMs !== (run.mark ?? 0)) timer.edit(toRun(position));
      if (heldMs !== undefined) {
        timer.edit({ status: 'paused' });
        timer.core.emit('pause', {});
      }
    },

    hasHalted: (run, elapsed) => positionOf(run, elapsed).status !== 'running',

    begin(restored) {
      // A run restored from the store may be in the phase that was last told.
      if (!restored) told = undefined;
      unseen = restored && told === undefined;
    },

    readGoal(value) {
      if (!isGiven(value)) return undefined;
      warnOnce('restart, reset: a plan has no one length. Change `work`, or call setTime().');
    },

    locale: () => settings.locale,

    retime({ added, mark = 0 }, { remaining, elapsed, phase }, to) {
      timer.core.emit('adjust', {});
      return settings.showsElapsed
        ? { banked: mark + Math.max(0, Math.min(to(elapsed), phase.duration)) }
        : { added: added + Math.max(0, to(remaining)) - remaining };
    },

    refuses: (command) => command === 'start' && settings.plan === NO_PLAN,
  });

  const move = (to: (snapshot: IntervalsSnapshot, run: Run) => Partial<Run>) => (): boolean =>
    timer.command((snapshot, run) => {
      if (snapshot.status === 'idle' || snapshot.status === 'finished') return false;
      timer.edit(to(snapshot, run));
      told = undefined;
      return true;
    });

  const apply = (next = settings): void =>
    timer.core.configure(() => {
      if (next.plan.signature !== settings.plan.signature) told = undefined;
      settings = next;
      timer.adopt(next.plan.signature, options.store, readFlag(options.autostart));
    });
  apply();

  return Object.assign(timer.engine, {
    skip: move(({ next }, { mark = 0, added, carried = 0 }) => {
      const endMs = endOf(settings.plan.at(mark));
      return next
        ? { mark: endMs, banked: endMs, added: 0, carried: carried + added }
        : { banked: endMs + added };
    }),
    back: move(({ elapsed }, { mark = 0 }) => {
      if (elapsed >= BACK_WINDOW_MS || !mark) return { banked: mark, added: 0 };
      const { startMs } = settings.plan.at(mark - 1);
      return { mark: startMs, banked: startMs, added: 0, carried: 0 };
    }),
    update(changes: IntervalsOptions) {
      const merged = { ...options, ...changes };
      const next = readIntervals(merged, guard);
      // Waiting counts from the phase that is current now, in this tab and after a reload.
      if (next.waits !== settings.waits) timer.command(({ status }) => status === 'running');
      options = merged;
      apply(next);
    },
  });
}
