import type { MarkupValues } from '../custom-markup/texts.js';
import type { Config } from './config.js';
import type { CountdownTimerSnapshot } from './engine.js';

/** What the `custom` variant writes into the element's children. */
export function markupValues(snapshot: CountdownTimerSnapshot, config: Config): MarkupValues {
  const { parts, progress, remaining, elapsed, overtime } = snapshot;
  const { stopwatch, textDisplay, units, label, options } = config;
  const upMs = stopwatch ? elapsed : overtime || undefined;
  const shown = upMs === undefined ? textDisplay?.left(remaining) : textDisplay?.elapsed(upMs);
  const text = shown ? (snapshot.text[0] === '+' ? '+' : '') + shown.text : snapshot.text;
  const rounding = upMs !== undefined || /down/i.test(options.rounding ?? '') ? 'down' : 'up';
  return { parts, progress, text, units, label, rounding };
}
