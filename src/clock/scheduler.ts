import { guard } from '../base/errors.js';
import { MINUTE, SECOND } from '../time/units.js';

/** One timer's request to be woken. Times are the clock's own, and `Infinity` means never. */
export interface Task {
  /** When its text next changes. Not honoured while the page is hidden. */
  drawAt: number;
  /** When its next event is due. */
  eventAt: number;
  /** In a hidden page, a worker keeps this event on time. Without one it may be a second late. */
  punctual?: boolean;
  /** Reads the clock and schedules again. It also runs early, whenever the clock may have jumped. */
  run: () => void;
}

/** Where an engine gets the time, and how it asks to be woken. */
export interface Clock {
  /** Epoch milliseconds, with the server's correction. */
  now(): number;
  /** The server's correction, in ms. Lengths of time leave it out, so a new one changes no run. */
  readonly offset: number;
  /** How far the device's clock has been set back in all, as of the last `now()`. */
  readonly setBack?: number;
  /** Adds a task, or takes note of its new times. A task is dropped when it runs. */
  schedule(task: Task): void;
  cancel(task: Task): void;
}

/** The source of time and timeouts that a scheduler runs on: the browser, or a fake. */
export interface ClockHost {
  /** The least time between two wakes, so that events that are due close together share one. */
  frameMs: number;
  now(): number;
  /** Milliseconds that no setting of the clock changes. They may stand still during sleep. */
  uptime(): number;
  /** The object that `now` reads. It changes when a test runner installs or removes fake timers. */
  source?(): unknown;
  isHidden(): boolean;
  /**
   * Calls `wake` after `waitMs`, in place of any earlier request. `Infinity` cancels the request.
   * `punctualInMs` is the time until the next punctual event. The host may choose a shorter wait
   * than `waitMs`, and returns the one that it set.
   */
  setAlarm(wake: () => void, waitMs: number, punctualInMs: number): number;
  /** Calls `recheck` whenever the page hides, shows or thaws, until the result is called. */
  watch(recheck: () => void): () => void;
}

export interface Scheduler extends Clock {
  offset: number;
  setBack: number;
  /** Runs the tasks that are due, or all of them. */
  wake(all?: boolean): void;
}

const FRAME_MS = 16;
/**
 * Timeouts overflow at 24.8 days, stand still during sleep and know nothing of a changed system
 * clock, so no wait is longer than this.
 */
const LONGEST_WAIT_MS = MINUTE;
/** The clock counts as changed when it differs by more than this from the time that was expected. */
const JUMP_MS = 250;
/** A device whose clock jumps to within this of the server's time counts as right from then on. */
const RIGHT_WITHIN_MS = 2 * SECOND;

export function createScheduler(host: ClockHost): Scheduler {
  const tasks = new Set<Task>();
  /** When the next task is due, and in a hidden page the next punctual event. */
  let nextAt = Infinity;
  let punctualAt = Infinity;
  /** When the host's timeout should come. If it comes well before, the clock was set back. */
  let alarmAt = Infinity;
  let lastRunAt = -Infinity;
  let waking = false;
  let planQueued = false;
  let unwatch: (() => void) | undefined;
  /** The device's time and uptime at the last reading. A jump shows as a difference between them. */
  let seenAt = -Infinity;
  let seenUptime = 0;
  let source: unknown;
  /** `arm` has run since the last microtask, so no test runner can have cleared its timeout yet. */
  let justArmed = false;

  /**
   * Updates `offset` after the device's clock has jumped, since it was measured against the old
   * time.
   */
  const allowFor = (jumpMs: number, wentBack: boolean): void => {
    const restMs = scheduler.offset - jumpMs;
    const isRightNow = Math.abs(restMs) < Math.max(RIGHT_WITHIN_MS, Math.abs(jumpMs) / 50);
    // A jump forward that does not land on the server's time may be sleep, so it leaves `offset`
    // alone.
    if (isRightNow || wentBack) scheduler.offset = isRightNow ? 0 : restMs;
  };

  const now = (): number => {
    if (source !== (source = host.source?.())) {
      // Fake timers were installed or removed. The timeout and `offset` belonged to the old clock.
      justArmed = false;
      scheduler.offset = 0;
    }
    const time = host.now();
    // While a test freezes the time, uptime still moves. That is no jump, so check only a new time.
    if (time !== seenAt) {
      const uptime = host.uptime();
      const jumpMs = Math.round(time - seenAt - (uptime - seenUptime));
      if (time < seenAt) scheduler.setBack -= jumpMs;
      if (scheduler.offset && Math.abs(jumpMs) > JUMP_MS) allowFor(jumpMs, time < seenAt);
      seenAt = time;
      seenUptime = uptime;
    }
    return time + scheduler.offset;
  };
  const dueAt = (task: Task, hidden: boolean): number =>
    hidden ? task.eventAt : Math.min(task.drawAt, task.eventAt);

  /** Moves `nextAt` and `punctualAt` earlier if the task needs that, and returns whether it did. */
  const include = (task: Task, hidden: boolean): boolean => {
    // With many timers, most are due no earlier than `nextAt`, so return before doing more work.
    if (!hidden && dueAt(task, hidden) >= nextAt) return false;
    const eventAt = Math.max(task.eventAt, lastRunAt + host.frameMs);
    const at = Math.min(eventAt, hidden ? Infinity : Math.max(task.drawAt, lastRunAt + FRAME_MS));
    const sooner = at < nextAt || (hidden && !!task.punctual && eventAt < punctualAt);
    nextAt = Math.min(nextAt, at);
    if (hidden && task.punctual) punctualAt = Math.min(punctualAt, eventAt);
    return sooner;
  };

  const arm = (): void => {
    const time = now();
    const waitMs = nextAt < Infinity ? Math.min(nextAt - time, LONGEST_WAIT_MS) : Infinity;
    alarmAt = time + host.setAlarm(onAlarm, Math.max(0, waitMs), punctualAt - time);
    if (!justArmed) void Promise.resolve().then(() => (justArmed = false));
    justArmed = true;
  };

  const plan = (): void => {
    planQueued = false;
    nextAt = punctualAt = Infinity;
    if (lastRunAt > now()) lastRunAt = -Infinity;
    const hidden = host.isHidden();
    for (const task of tasks) include(task, hidden);
    arm();
    if (!tasks.size) {
      unwatch?.();
      unwatch = undefined;
      lastRunAt = -Infinity;
    }
  };

  /** Calls `plan` in a microtask. `plan` visits every task, so changes made together share one call. */
  const planSoon = (): void => {
    if (planQueued) return;
    planQueued = true;
    void Promise.resolve().then(() => planQueued && plan());
  };

  const onAlarm = (): void => scheduler.wake(now() < alarmAt - JUMP_MS);

  const scheduler: Scheduler = {
    offset: 0,
    setBack: 0,
    now,
    schedule(task) {
      const known = tasks.has(task);
      tasks.add(task);
      unwatch ??= host.watch(() => scheduler.wake(true));
      if (waking) return;
      if (lastRunAt > now()) lastRunAt = -Infinity;
      const sooner = include(task, host.isHidden());
      // A test runner may have cleared the timeout, so set it again unless it has only just been
      // set.
      if (sooner || !justArmed) arm();
      if (known && !sooner) planSoon();
    },
    cancel(task) {
      if (!tasks.delete(task) || waking) return;
      if (tasks.size) planSoon();
      else plan();
    },
    wake(all) {
      if (waking) return;
      waking = true;
      const time = now();
      const hidden = host.isHidden();
      const due = [...tasks].filter((task) => all || dueAt(task, hidden) <= time);
      // After sleep many events are due at once. They go out in the order they fell due.
      due.sort((a, b) => Math.min(a.eventAt, time) - Math.min(b.eventAt, time));
      if (due.length) lastRunAt = time;
      for (const task of due) if (tasks.delete(task)) guard(task.run);
      waking = false;
      plan();
    },
  };
  return scheduler;
}
