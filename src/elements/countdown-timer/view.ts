import { html, nothing, type TemplateResult } from 'lit';
import type { CountdownSnapshot } from '../../engines/countdown/countdown.js';
import { withoutLeadingZeros } from '../../engines/core/display.js';
import type { StopwatchSnapshot } from '../../engines/stopwatch/stopwatch.js';
import { MINUTE, split, type Parts, type Unit } from '../../time/units.js';
import { partsInWords } from '../../time/words.js';
import { CLOSE, icon } from '../views/icons.js';
import { runButtons } from '../views/run-buttons.js';
import type { Context } from '../base/tickwell-element.js';
import type { CountdownTimer } from './countdown-timer.js';
import { FACES, type Face } from './faces.js';
import type { Settings } from './settings.js';

/** A countdown's snapshot, or under `stopwatch` a stopwatch's. */
export type CountdownTimerSnapshot =
  | (CountdownSnapshot & { readonly laps?: undefined })
  | (StopwatchSnapshot & Partial<Omit<CountdownSnapshot, keyof StopwatchSnapshot>>);

export interface View {
  element: CountdownTimer;
  settings: Settings;
  context: Context;
  cards: Face['cards'];
  announcement: string;
  /** Holds the `text` variant's time in a page, so that a tick can write to it directly. */
  textNode?: Text;
  /** Stands in for the drawing until the element is first seen. */
  sketch?: Node;
  /** What was last drawn in full, while that drawing is the one on show. */
  drawn?: CountdownTimerSnapshot;
}

const TO_THE_MINUTE: Unit[] = ['years', 'months', 'weeks', 'days', 'hours', 'minutes'];
const TO_THE_SECOND: Unit[] = [...TO_THE_MINUTE, 'seconds'];

/** Beside hours or days, seconds would be stale before a screen reader got to them. */
const spokenUnits = ({ years, months, weeks, days, hours }: Parts): Unit[] =>
  years + months + weeks + days + hours ? TO_THE_MINUTE : TO_THE_SECOND;

/** The time as a screen reader should say it. */
export function spokenTime(
  { parts, urgency, overtime }: CountdownTimerSnapshot,
  { settings: { say, stopwatch }, context }: View,
): string {
  if (urgency === 'expired' && !overtime) return say('timeUp');
  const time = partsInWords(parts, spokenUnits(parts), context.locale);
  return say(stopwatch ? 'timeElapsed' : overtime ? 'timeOver' : 'timeLeft', { time });
}

function unitsShown(snapshot: CountdownTimerSnapshot, { units, trim }: Settings): readonly Unit[] {
  if (!trim) return units;
  if (trim === 'zero') return withoutLeadingZeros(units, snapshot.parts);
  const longestMs = Math.max(snapshot.duration ?? snapshot.elapsed, snapshot.overtime ?? 0);
  return withoutLeadingZeros(units, split(Math.max(longestMs, MINUTE), units));
}

/** Digits and colons read the same in either direction, and isolating them makes layout dearer. */
const isWorded = (text: string, { options }: Settings): boolean =>
  typeof options.format === 'function' || /[^\d:.]/.test(text);

/** Writes a tick's text and nothing else, if nothing else has changed. Says whether it did. */
export function patchText(snapshot: CountdownTimerSnapshot, { textNode, drawn }: View): boolean {
  if (!textNode || drawn?.status !== snapshot.status || drawn.urgency !== snapshot.urgency) {
    return false;
  }
  const { parts } = snapshot;
  if (snapshot.overtime || spokenUnits(parts).some((unit) => parts[unit] !== drawn.parts[unit])) {
    return false;
  }
  textNode.data = snapshot.text;
  return true;
}

export function drawCountdown(snapshot: CountdownTimerSnapshot, view: View): TemplateResult {
  const { element, settings, context, cards } = view;
  const { variant, say, stopwatch } = settings;
  const { text, parts, status, urgency = 'normal' } = snapshot;
  const over = urgency === 'expired' && status !== 'finished';
  view.drawn = snapshot;
  const patches = variant === 'text' && element.isConnected;
  const textNode = (view.textNode = patches ? (view.textNode ?? new Text()) : undefined);
  if (textNode && textNode.data !== text) textNode.data = text;
  const face =
    textNode ??
    FACES[variant]({
      text,
      parts,
      cards,
      locale: context.locale,
      units: unitsShown(snapshot, settings),
      share: stopwatch ? (snapshot.elapsed % MINUTE) / MINUTE : 1 - snapshot.progress,
    });
  const timer = html`<span role="timer" aria-label=${spokenTime(snapshot, view)}
    ><span class="time" part="time" aria-hidden="true" translate="no">${face}</span></span
  >`;
  const classes = `root ${context.theme} ${variant} ${urgency}${variant !== 'text' ? ' reset' : isWorded(text, settings) ? ' worded' : ''}${over ? ' over' : ''}`;

  return html`<span class=${classes} part="base">
    ${
      urgency !== 'expired'
        ? timer
        : over
          ? html`${timer}<slot name="expired"></slot>`
          : html`<slot name="expired">${timer}</slot>`
    }${
      settings.dismissForMs === undefined
        ? nothing
        : html`<button
            class="button quiet"
            type="button"
            part="button dismiss"
            aria-label=${say('dismiss')}
            @click=${() => element.dismiss()}
          >
            ${icon(CLOSE)}
          </button>`
    }${
      settings.controls
        ? html`<div class="controls" part="controls">
            ${runButtons(element, status, say)}
            ${
              stopwatch
                ? html`<button
                    class="button"
                    type="button"
                    part="button lap"
                    @click=${() => element.lap()}
                  >
                    ${say('lap')}
                  </button>`
                : nothing
            }
          </div>`
        : nothing
    }<span class=${view.announcement ? 'news' : nothing} aria-live="polite"
      >${view.announcement}</span
    >
  </span>`;
}
