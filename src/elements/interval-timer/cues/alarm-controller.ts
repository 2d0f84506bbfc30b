import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import { steadyNow, waitUntil } from '../../../clock/wait.js';
import { MINUTE, SECOND } from '../../../time/units.js';
import type { EventDetail, ReadConfig, TimerHost } from '../host.js';
import type { CuesController } from './cues-controller.js';

const REPEAT_EVERY_MS = 5 * SECOND;
const GIVE_UP_MS = 5 * MINUTE;

/** `alarm="repeat"`: plays the cue of a waiting phase again and again, until someone answers. */
export class AlarmController implements ReactiveController {
  readonly #host: TimerHost;
  readonly #read: ReadConfig;
  readonly #cues: CuesController;
  #cancel?: Undo;

  constructor(host: TimerHost, read: ReadConfig, cues: CuesController) {
    this.#host = host;
    this.#read = read;
    this.#cues = cues;
    host.addController(this);
    host.addEventListener('click', () => this.answer());
  }

  /** A wait that came by itself starts the alarm. Any other event comes of a command, and stops it. */
  onEvent(type: string, { late }: EventDetail): void {
    this.stop();
    const clock = this.#read()?.clock;
    if (type !== 'pause' || late === undefined || !clock) return;
    const giveUpAt = steadyNow(clock) - late + GIVE_UP_MS;

    const repeatSoon = (): void => {
      this.#cancel = waitUntil(clock, steadyNow(clock) + REPEAT_EVERY_MS, 'punctual', () => {
        const config = this.#read();
        const { snapshot } = this.#host;
        const leftMs = giveUpAt - steadyNow(clock);
        // `pause()` or `addTime()` in another tab raises no event here, but is an answer too.
        if (!config?.repeats || leftMs <= 0 || config.saved.isAnswered()) return;
        if (config.saved.leads(clock.now() + leftMs)) {
          // The site's own sound file may be longer than the gap.
          this.#cues.silence();
          this.#cues.play(snapshot, config);
        }
        repeatSoon();
      });
    };
    if (this.#read()?.repeats) repeatSoon();
  }

  /** Stops the alarm here, and in the tab that is sounding it. */
  answer(): void {
    this.stop();
    // On a waiting run, `pause()` changes nothing but to store that the wait has been answered.
    if (this.#read()?.repeats && this.#host.snapshot.waiting) this.#host.pause();
  }

  stop(): void {
    this.#cancel?.();
  }

  hostDisconnected(): void {
    this.stop();
  }
}
