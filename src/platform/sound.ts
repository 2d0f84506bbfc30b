import { report, TickwellError } from '../base/errors.js';
import { SECOND } from '../time/units.js';
import { attempt } from './attempt.js';
import { synthesize, type Cue } from './tones.js';

/** A cue later than this was missed, and would only mislead. It allows for a throttled tab. */
export const LATE_MS = 1.5 * SECOND;

/**
 * One timer's sounds. They go through Web Audio alone, which mixes with the user's music, where an
 * `<audio>` element would pause it on a phone.
 */
export interface Sound {
  /** Readies the output, which a browser allows during a tap, and fetches the site's own file. */
  open(file?: string): void;
  /** Plays a cue at a time of the timer's. The audio clock keeps it, which no tab throttles. */
  play(cue: Cue, dueAt: number, volume: number): void;
  /** Drops the cues that are not due yet, and those that were held up past their time. */
  cancel(): void;
  silence(): void;
  /** Lets the output rest, once what is sounding has ended. */
  close(): void;
  /** Gives the output back for good. Browsers never collect one that is only resting. */
  dispose(): void;
}

interface Voice {
  dueAt: number;
  /** On the audio clock, which stands still while the device sleeps or the output is held. */
  startSeconds: number;
  output: GainNode;
  sources: AudioScheduledSourceNode[];
}

/** `now` gives the timer's time, which is the one that cues are due by. */
export function createSound(now: () => number): Sound {
  const voices = new Set<Voice>();
  let context: AudioContext | undefined;
  let isOpen = false;
  let fileUrl: string | undefined;
  let recording: AudioBuffer | undefined;
  let loading = false;
  /** A cue that fell due while the file was on its way, as a run's first does. */
  let owed: Parameters<Sound['play']> | undefined;

  const rest = (): void => {
    if (!isOpen && !voices.size) attempt(() => context?.suspend());
  };

  const drop = (unwanted: (voice: Voice) => boolean): void => {
    for (const voice of voices) {
      if (!unwanted(voice)) continue;
      voices.delete(voice);
      for (const source of voice.sources) attempt(() => source.stop());
      voice.output.disconnect();
      rest();
    }
  };

  const missed = ({ dueAt, startSeconds }: Voice): boolean =>
    now() - dueAt - ((context?.currentTime ?? 0) - startSeconds) * SECOND > LATE_MS;

  const load = async (url: string, into: AudioContext): Promise<void> => {
    loading = true;
    try {
      const response = await fetch(url);
      if (!response.ok) throw `It answered ${response.status}`;
      const decoded = await into.decodeAudioData(await response.arrayBuffer());
      if (url === fileUrl) recording = decoded;
    } catch (cause) {
      const message = `sound: "${url}" did not load, so the built-in cues play. ${cause}`;
      report(new TickwellError('request-failed', message));
    }
    loading = false;
    if (owed && now() - owed[1] <= LATE_MS) sound.play(...owed);
    owed = undefined;
  };

  const sound: Sound = {
    open: (file) =>
      attempt(() => {
        isOpen = true;
        drop(missed);
        context ??= new AudioContext();
        // A phone call holds the output, and gives it back with the old cues still queued.
        context.onstatechange = () => drop(missed);
        if (file !== fileUrl) {
          recording = undefined;
          if ((fileUrl = file)) void load(file, context);
        }
        // Before a tap this stays pending, so nothing waits for it.
        return context.resume();
      }),
    play: (cue, dueAt, volume) =>
      attempt(() => {
        if (!context) return;
        const isMain = cue !== 'pip' && cue !== 'halfway';
        if (loading && isMain && dueAt <= now()) return (owed = [cue, dueAt, volume]);
        drop(missed);
        const startSeconds = context.currentTime + Math.max(0, dueAt - now()) / SECOND;
        const output = context.createGain();
        output.gain.value = volume;
        output.connect(context.destination);
        let sources: AudioScheduledSourceNode[];
        if (recording && isMain) {
          const source = context.createBufferSource();
          source.buffer = recording;
          source.connect(output);
          source.start(startSeconds);
          sources = [source];
        } else sources = synthesize(cue, output, startSeconds);
        const voice = { dueAt, startSeconds, output, sources };
        voices.add(voice);
        (sources.at(-1) as AudioScheduledSourceNode).onended = () => drop((one) => one === voice);
      }),
    cancel: () => drop((voice) => voice.dueAt > now() || missed(voice)),
    silence() {
      owed = undefined;
      drop(() => true);
    },
    close() {
      if (!isOpen) return;
      isOpen = false;
      rest();
    },
    dispose() {
      attempt(() => context?.close());
      context = undefined;
    },
  };
  return sound;
}
