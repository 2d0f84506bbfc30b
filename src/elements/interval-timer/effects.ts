import { listen, type Undo } from '../../base/listeners.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Intervals, IntervalsSnapshot } from '../../engines/intervals/index.js';
import { attempt } from '../../platform/attempt.js';
import type { Lead } from '../../platform/lead-tab.js';
import { askToNotify, notify } from '../../platform/notification.js';
import { createSound, LATE_MS } from '../../platform/sound.js';
import { speak } from '../../platform/speech.js';
import { setTabTitle } from '../../platform/tab-title.js';
import { keepAwake } from '../../platform/wake-lock.js';
import { createCueTrack, cueOf } from './cue-track.js';
import type { Config } from './config.js';
import { headline, phaseDetails } from './words.js';

/** What the effects follow. There is none while the element is out of the page. */
export interface Source {
  engine: Intervals;
  config: Config;
  muted: boolean;
  /** Missing unless the run is shared between tabs. */
  lead: Lead | undefined;
}

/** All that a timer does beyond drawing: sound, speech, vibration, notification, title, wake lock. */
export interface Effects {
  /** Brings them in line with the run. It does nothing when they are. */
  sync(): void;
  /** Gets the leave that browsers give only during a tap. */
  unlock(): void;
  /** Signals a phase, or the end, that came `late` ms ago. */
  signal(snapshot: IntervalsSnapshot, late: number): void;
  silence(): void;
  /** Frees the audio output, once the element has left the page. */
  dispose(): void;
}

const VIBRATIONS: Record<string, number[] | undefined> = {
  work: [400],
  finish: [300, 100, 300, 100, 600],
};
const OTHER_VIBRATION = [150, 100, 150];

/** Something that is on while it is wanted. */
function toggled(begin: () => Undo): (wanted: unknown) => void {
  let end: Undo | undefined;
  return (wanted) => {
    if (wanted) end ??= begin();
    else {
      end?.();
      end = undefined;
    }
  };
}

/** Before any tap, a browser refuses sound and vibration, and says so in the console. */
const wasTapped = (): boolean => navigator.userActivation?.hasBeenActive ?? true;

export function createEffects(clock: Clock, source: () => Source | undefined): Effects {
  const sound = createSound(clock);
  let hush: Undo | undefined;
  let vibrating = false;
  let notification: Notification | undefined;
  let unlocked = false;

  const open = (): void => {
    const { config, muted } = source() ?? {};
    if (config?.sound && !muted && (unlocked || wasTapped())) sound.open(config.soundFile);
  };

  const quieten = (): void => {
    sound.silence();
    hush?.();
  };

  const leads = ({ lead }: Source, { endsAt }: IntervalsSnapshot): boolean =>
    lead?.holds(endsAt ?? clock.now(), wasTapped()) ?? true;

  const showTitle = (): void => {
    const { engine, config } = source() ?? {};
    if (!engine || !config) return;
    const { snapshot } = engine;
    const { status, text, waiting } = snapshot;
    const label =
      status === 'paused' && !waiting ? config.say('paused') : headline(snapshot, config);
    setTabTitle(effects, status === 'finished' ? label : `${text} ${label}`);
  };

  const awake = toggled(keepAwake);
  const title = toggled(() => {
    const unsubscribe = source()?.engine.subscribe(showTitle, { background: true });
    showTitle();
    return () => {
      unsubscribe?.();
      setTabTitle(effects);
    };
  });
  // A run that began with no tap, by autostart or a reload, sounds from the first tap in the page.
  const taps = toggled(() => {
    const onTap = (): void => {
      open();
      effects.sync();
    };
    const undos = ['click', 'keydown'].map((type) => listen(document, type, onTap));
    return () => undos.forEach((undo) => undo());
  });

  const effects: Effects = {
    sync() {
      const now = source();
      const snapshot = now?.engine.snapshot;
      const running = snapshot?.status === 'running';
      const leading = now && running && leads(now, snapshot);
      const sounds = leading && now.config.sound && !now.muted;
      awake(running && now?.config.wakeLock);
      title(now?.config.tabTitle && snapshot?.status !== 'idle');
      taps(running);
      if (!now || snapshot?.status === 'idle') effects.silence();
      else if (now.muted) quieten();
      // The output is asked for at each turn, since a call or another app may have taken it.
      if (sounds) open();
      track.follow(sounds ? snapshot : undefined, now?.config);
      if (!sounds) sound.close();
    },

    unlock() {
      unlocked = true;
      open();
      const { config, muted, engine } = source() ?? {};
      if (config?.notify) askToNotify();
      // Safari speaks later only if it first spoke during a tap, and a new run's first phase does.
      if (config?.speech && !muted && engine?.snapshot.status === 'paused')
        speak('', config.locale, 0);
    },

    signal(snapshot, late) {
      const now = source();
      const { status, waiting, phase } = snapshot;
      if (!now || (status === 'paused' && !waiting) || !leads(now, snapshot)) return;
      const { config, muted } = now;
      const label = headline(snapshot, config);
      const cue = cueOf(status === 'finished' ? null : phase);
      if (config.notify) {
        notification?.close();
        notification = notify(label, phaseDetails(snapshot, config));
      }
      if (late > LATE_MS) return;
      if (config.sound && !muted) {
        open();
        track.arrive(cue, config);
        if (status !== 'running') sound.close();
      }
      if (config.speech && !muted) {
        hush?.();
        hush = speak(label, config.locale, config.volume);
      }
      if (config.vibrate && (unlocked || wasTapped())) {
        attempt(() => (vibrating = navigator.vibrate(VIBRATIONS[cue] ?? OTHER_VIBRATION)));
      }
    },

    silence() {
      quieten();
      if (vibrating) attempt(() => navigator.vibrate(0));
      vibrating = false;
    },

    dispose: sound.dispose,
  };
  const track = createCueTrack(clock, sound, effects.sync);
  return effects;
}
