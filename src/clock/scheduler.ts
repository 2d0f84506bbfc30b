import { guard } from '../base/errors.js';
import { MINUTE, SECOND } from '../time/units.js';

/** One timer's wish to be woken. Times are the clock's own, and `Infinity` means never. */
export interface Task {
  /** When its text next changes. Not honoured while the page is hidden. */
  drawAt: number;
  /** When its next event is due. */
  eventAt: number;
  /** The event is worth a worker in a hidden page. Otherwise it may be a second late there. */
  punctual?: boolean;
  /** Reads the clock and schedules again. It also runs early, whenever the clock may have jumped. */
  run: () => void;
}

/** Where an engine gets the time, and how it asks to be woken. */
export interface Clock {
  /** Epoch milliseconds, with the server's correction. */
  now(): number;
  /** That correction. Lengths are measured without it, so that a late correction changes no run. */
  readonly offset: number;
  /** How far the device's clock has been set back in all, as of the last `now()`. */
  readonly setBack?: number;
  /** Adds a task, or takes note of its new times. A task is dropped when it runs. */
  schedule(task: Task): void;
  cancel(task: Task): void;
}

/** The machine under a scheduler: the browser, or a fake. */
export interface ClockHost {
  /** The least time between wakes for events. */
  frameMs: number;
  now(): number;
  /** Milliseconds that no setting of the clock changes. They may stand still during sleep. */
  uptime(): number;
  /** What the time comes from. It changes when a test runner puts its fake timers in or out. */
  source?(): unknown;
  isHidden(): boolean;
  /**
   * Calls `wake` after `waitMs`, in place of any earlier request. `Infinity` clears it. It may
   * choose a shorter wait, and gives the one that it set.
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
/** A timeout that comes this much too soon means that the clock was set back. */
const JUMP_MS = 250;
/** How far from the server's time a device may land, and count as having put itself right. */
const RIGHT_WITHIN_MS = 2 * SECOND;

export function createScheduler(host: ClockHost): Scheduler {
  const tasks = new Set<Task>();
  let nextAt = Infinity;
  let punctualAt = Infinity;
  let alarmAt = Infinity;
  let lastRunAt = -Infinity;
  let waking = false;
  let planQueued = false;
  let unwatch: (() => void) | undefined;
  let seenAt = -Infinity;
  let seenUptime = 0;
  let source: unknown;
  /** The alarm was set in this very run of code, so nobody can have cleared it. */
  let justArmed = false;

  /** Follows a change to the device's clock, which the offset was measured against. */
  const allowFor = (jumpMs: number, wentBack: boolean): void => {
    const restMs = scheduler.offset - jumpMs;
    const isRightNow = Math.abs(restMs) < Math.max(RIGHT_WITHIN_MS, Math.abs(jumpMs) / 50);
    // Any other jump forward may be sleep, after which the offset is as right as it was.
    if (isRightNow || wentBack) scheduler.offset = isRightNow ? 0 : restMs;
  };

  const now = (): number => {
    if (source !== (source = host.source?.())) {
      // Neither the alarm nor a correction carries over to another clock.
      justArmed = false;
      scheduler.offset = 0;
    }
    const time = host.now();
    // Uptime only measures a jump that the clock itself shows, so a clock that a test stills stays so.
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

  /** Brings the plan forward for a task, and says whether it had to. */
  const include = (task: Task, hidden: boolean): boolean => {
    // Most of a crowd are due no sooner than its first.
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

  /** Planning visits every task, so a burst of changes shares one. */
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
      // A test runner may have cleared the alarm, and a new timer must not wait on that one.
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
