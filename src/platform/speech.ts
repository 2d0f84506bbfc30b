import type { Undo } from '../base/listeners.js';
import { attempt } from './attempt.js';

/**
 * Says something aloud, and gives a function that cuts it short. A browser can only cancel its whole
 * queue, so the words are cut short only while the page has no speech of its own in that queue.
 */
export function speak(text: string, locale: string, volume: number): Undo {
  let cutShort: Undo | undefined;
  attempt(() => {
    const utterance = new SpeechSynthesisUtterance(text);
    let isFirstInQueue = !speechSynthesis.speaking && !speechSynthesis.pending;
    utterance.lang = locale;
    utterance.volume = volume;
    utterance.onstart = () => (isFirstInQueue = true);
    utterance.onend = utterance.onerror = () => (cutShort = undefined);
    cutShort = () => {
      cutShort = undefined;
      if (isFirstInQueue && !speechSynthesis.pending) speechSynthesis.cancel();
      // Words that are still waiting would be out of date when their turn came.
      else utterance.volume = 0;
    };
    speechSynthesis.speak(utterance);
  });
  return () => attempt(() => cutShort?.());
}
