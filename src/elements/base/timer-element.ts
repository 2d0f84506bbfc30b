import type { RestartArgument, TimerCommands, TimerSnapshot } from '../../engines/core/timer.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { AnyEngine, Blueprint } from '../../engines/link.js';
import { AnnouncementsController } from '../controllers/announcements.js';
import { buttonFocusController } from '../controllers/button-focus.js';
import { TickwellElement, type Context } from './tickwell-element.js';

/** An element with a timer's commands. Each gives `false` when it does not apply. */
export abstract class TimerElement<
  E extends AnyEngine & { readonly snapshot: TimerSnapshot } & TimerCommands,
  Config extends Context & Blueprint<E>,
>
  extends TickwellElement<E, Config>
  implements TimerCommands
{
  /** @internal */
  protected readonly announcementsController = new AnnouncementsController(this);

  constructor() {
    super();
    this.addController(buttonFocusController(this));
  }

  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  start(): boolean {
    return this.engine.start();
  }
  /** Holds a running timer where it is. */
  pause(): boolean {
    return this.engine.pause();
  }
  /** Carries on after a pause. */
  resume(): boolean {
    return this.engine.resume();
  }
  /** Pauses a running timer, and starts any other. */
  toggle(): boolean {
    return this.engine.toggle();
  }
  /** Ends the run here, with no expiry. */
  stop(): boolean {
    return this.engine.stop();
  }
  /** Goes back to the start, and waits. It takes a new length or target, as `restart` does. */
  reset(to?: RestartArgument, ...more: unknown[]): boolean {
    return this.engine.reset(to, ...more);
  }
  /** Goes back to the start, and runs. On a countdown, `to` is a new length or target. */
  restart(to?: RestartArgument, ...more: unknown[]): boolean {
    return this.engine.restart(to, ...more);
  }
  /** Adds to the time shown. */
  addTime(time: DurationInput): boolean {
    return this.engine.addTime(time);
  }
  /** Takes from the time shown. */
  subtractTime(time: DurationInput): boolean {
    return this.engine.subtractTime(time);
  }
  /** Sets the time shown. */
  setTime(time: DurationInput): boolean {
    return this.engine.setTime(time);
  }
}
