import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import { attempt } from '../../../platform/attempt.js';
import { createSound } from '../../../platform/sound.js';
import { speak } from '../../../platform/speech.js';
import { wasTapped, watchTaps } from '../../../platform/taps.js';
import { whileWanted } from '../../controllers/while-wanted.js';
import type { ChosenConfig } from '../chosen-config.js';
import type { ReadConfig, TimerHost } from '../host.js';
import { headline } from '../words.js';
import { createCueTrack, cueOf } from './cue-track.js';

const VIBRATIONS: Record<string, number[] | undefined> = {
  work: [400],
  finish: [300, 100, 300, 100, 600],
};
const OTHER_VIBRATION = [150, 100, 150];

/** Marks a run's phases by sound, speech and vibration. */
export class CuesController implements ReactiveController {
  readonly #host: TimerHost;
  readonly #read: ReadConfig;
  readonly #sound = createSound(() => this.#read()?.clock.now() ?? 0);
  readonly #track = createCueTrack(this.#sound, () => this.hostUpdated());
  #endSpeech?: Undo;
  #isVibrating = false;
  #isUnlocked = false;

  constructor(host: TimerHost, read: ReadConfig) {
    this.#host = host;
    this.#read = read;
    host.addController(this);
    // A run that began with no tap, by autostart or a reload, sounds from the first tap in the page.
    const onTap = (): void => {
      this.#open();
      this.hostUpdated();
    };
    const isRunning = (): boolean => host.snapshot.status === 'running';
    host.addController(whileWanted(host, isRunning, () => watchTaps(onTap)));
  }

  hostUpdated(): void {
    this.#follow(this.#host.isActiveInPage ? this.#read() : undefined);
  }

  hostDisconnected(): void {
    this.#follow();
    // An element that is only being moved keeps its output, which a tap had to unlock.
    queueMicrotask(() => this.#host.isActiveInPage || this.#sound.dispose());
  }

  /** Call it during the tap that starts a run: browsers allow sound and speech only after one. */
  unlock(): void {
    const { status } = this.#host.snapshot;
    const config = this.#read();
    if (status === 'finished') this.silence();
    this.#isUnlocked = true;
    this.#open();
    // Safari speaks later only if it first spoke during a tap. A new run's first phase sees to that.
    if (config?.speech && !config.muted && status === 'paused') speak('', config.locale, 0);
  }

  /** Gives the cue of a phase that has begun, or of the finish. */
  play(snapshot: IntervalsSnapshot, config: ChosenConfig): void {
    const { status, phase } = snapshot;
    const cue = cueOf(status === 'finished' ? null : phase);
    if (config.sound && !config.muted) {
      this.#open();
      this.#track.arrive(cue, config);
      if (status !== 'running') this.#sound.close();
    }
    if (config.speech && !config.muted) {
      this.#endSpeech?.();
      this.#endSpeech = speak(headline(snapshot, config), config.locale, config.volume);
    }
    if (config.vibrate && this.#isAllowed()) {
      attempt(() => (this.#isVibrating = navigator.vibrate(VIBRATIONS[cue] ?? OTHER_VIBRATION)));
    }
  }

  /** Cuts short whatever cue is under way. */
  silence(): void {
    this.#mute();
    if (this.#isVibrating) attempt(() => navigator.vibrate(0));
    this.#isVibrating = false;
  }

  /** Whether sound or vibration can be tried without a complaint in the console. */
  #isAllowed(): boolean {
    return this.#isUnlocked || wasTapped();
  }

  /** Readies the audio output, if there is sound to make. Safari lets it open only during a tap. */
  #open(): void {
    const config = this.#read();
    if (config?.sound && !config.muted && this.#isAllowed()) this.#sound.open(config.soundFile);
  }

  #mute(): void {
    this.#sound.silence();
    this.#endSpeech?.();
  }

  /** Lines up the cues that are about to fall due, or with no `config` ends them all. */
  #follow(config?: ChosenConfig): void {
    const { snapshot } = this.#host;
    const { status, endsAt } = snapshot;
    const sounds = config && endsAt && config.saved.leads(endsAt) && config.sound && !config.muted;
    if (!config || status === 'idle') this.silence();
    else if (config.muted) this.#mute();
    // The output is asked for each time, since a phone call or another app may have taken it.
    if (sounds) this.#open();
    this.#track.follow(snapshot, sounds ? config : undefined);
    if (!sounds) this.#sound.close();
  }
}
