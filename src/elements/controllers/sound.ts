import type { ReactiveController } from 'lit';
import type { Clock } from '../../clock/scheduler.js';
import { createSound } from '../../platform/sound.js';
import { wasTapped } from '../../platform/taps.js';
import type { Host } from '../base/host.js';

interface SoundOptions {
  clock: Clock;
  sound: boolean;
  muted: boolean;
  /** The site's own file, in place of the built-in cues. */
  soundFile: string | undefined;
}

/** Owns an element's audio output: opens it once a browser allows that, and frees it on removal. */
export class SoundController implements ReactiveController {
  readonly output = createSound(() => this.#read()?.clock.now() ?? 0);
  readonly #host: Host;
  readonly #read: () => SoundOptions | undefined;
  #isUnlocked = false;

  constructor(host: Host, read: () => SoundOptions | undefined) {
    this.#host = host;
    this.#read = read;
    host.addController(this);
  }

  /** Whether sound or vibration can be tried without a complaint in the console. */
  get isAllowed(): boolean {
    return this.#isUnlocked || wasTapped();
  }

  /** Opens the output during a tap, which is the only time at which Safari lets it open. */
  unlock(): void {
    this.#isUnlocked = true;
    this.open();
  }

  /** Readies the output, if there is sound to make. */
  open(): void {
    const options = this.#read();
    if (options?.sound && !options.muted && this.isAllowed) this.output.open(options.soundFile);
  }

  hostDisconnected(): void {
    // An element that is only being moved keeps its output, which a tap had to unlock.
    queueMicrotask(() => this.#host.isActiveInPage || this.output.dispose());
  }
}
