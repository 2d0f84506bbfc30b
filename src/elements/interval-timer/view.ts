import { html, nothing, type TemplateResult } from 'lit';
import { readChoice } from '../../base/options.js';
import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import { canFillScreen, fillsScreen, toggleFullScreen } from '../../platform/full-screen.js';
import { CLOCK_UNITS } from '../../time/units.js';
import { partsInWords } from '../../time/words.js';
import { icon } from '../views/icons.js';
import { ring } from '../views/ring.js';
import { runButtons } from '../views/run-buttons.js';
import { segments } from '../views/segments.js';
import { drawForm, type Form } from './form.js';
import type { IntervalTimer } from './interval-timer.js';
import type { Config } from './config.js';
import { clockText, headline, roundText } from './words.js';

export interface View {
  element: IntervalTimer;
  config: Config;
  /** The palette's classes. */
  theme: string;
  form: Form | undefined;
  muted: boolean;
  announcement: string;
}

const BACK = 'M15 5v10l-7-5zM5 5v10';
const SKIP = 'M5 5v10l7-5zm10 0v10';
const SPEAKER = 'M3 8v4h3l4 4V4L6 8z';
const SOUNDING = `${SPEAKER}m10.5 0a3 3 0 0 1 0 4M16 5.5a6.5 6.5 0 0 1 0 9`;
const MUTED = `${SPEAKER}m11 0 4 4m0-4-4 4`;
const EXPAND = 'M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4';
const SHRINK = 'M7 3v4H3m14 0h-4V3m0 14v-4h4M3 13h4v4';
const DONE = 'm4 10.5 4 4 8-9';

export const isUnderWay = ({ status }: IntervalsSnapshot): boolean =>
  status === 'running' || status === 'paused';

/** A label may run in another direction than the page. */
const isolated = (text: string): TemplateResult => html`<bdi>${text}</bdi>`;

function drawFace(snapshot: IntervalsSnapshot, { config }: View): TemplateResult {
  const { variant, say, locale, options } = config;
  const { text, status, next, progress, waiting, parts } = snapshot;
  const finished = status === 'finished';
  const countsUp = readChoice('display', options.display, ['remaining', 'elapsed']) === 'elapsed';
  const share = finished ? 1 : countsUp ? progress : 1 - progress;
  const spoken = say(countsUp ? 'timeElapsed' : 'timeLeft', {
    time: partsInWords(parts, CLOCK_UNITS, locale),
  });
  const length = text.length > 9 ? 'longest' : text.length > 5 ? 'long' : '';
  const coming = next
    ? [isolated(say('nextPhase', { phase: next.label })), ' ', isolated(clockText(next.duration))]
    : finished
      ? nothing
      : say('lastPhase');

  return html`<div class="face" part="face">
    <div class="gauge">
      ${variant === 'ring' ? ring(share) : nothing}
      <span class="phase" part="phase"
        >${finished ? icon(DONE) : nothing}${isolated(headline(snapshot, config))}</span
      >
      <span role="timer" aria-label=${spoken}
        ><span class="time ${length}" part="time" aria-hidden="true" translate="no"
          >${variant === 'digital' ? segments(text) : text}</span
        ></span
      >
      <span class="round" part="round">${roundText(snapshot, config)}</span>
    </div>
    ${
      variant === 'ring'
        ? nothing
        : html`<svg class="bar" part="bar" aria-hidden="true">
            <rect width="${(share * 100).toFixed(2)}%" height="100%" />
          </svg>`
    }
    <span class="next" part="next">
      ${status === 'paused' && !waiting ? [html`<b>${say('paused')}</b>`, ' · '] : nothing}${coming}
    </span>
  </div>`;
}

function drawControls(snapshot: IntervalsSnapshot, view: View): TemplateResult {
  const { element, muted } = view;
  const { say, sound, speech } = view.config;
  const idle = !isUnderWay(snapshot);
  const filling = fillsScreen(element);
  const button = (
    part: string,
    label: string,
    path: string,
    act: () => unknown,
    state: { disabled?: boolean; pressed?: boolean },
  ) =>
    html`<button
      class="button quiet ${part}"
      type="button"
      part="button ${part}"
      title=${label}
      aria-label=${label}
      aria-disabled=${state.disabled ?? nothing}
      aria-pressed=${state.pressed ?? nothing}
      @click=${act}
    >
      ${icon(path)}
    </button>`;

  return html`<div class="controls" part="controls">
    <div class="main">${runButtons(element, snapshot.waiting ? 'idle' : snapshot.status, say)}</div>
    <div class="more">
      ${button('back', say('back'), BACK, () => element.back(), { disabled: idle })}
      ${button('skip', say('skip'), SKIP, () => element.skip(), { disabled: idle })}
      ${
        sound || speech
          ? button('mute', say('mute'), muted ? MUTED : SOUNDING, () => element.toggleMute(), {
              pressed: muted,
            })
          : nothing
      }
      ${
        canFillScreen()
          ? button(
              'fullscreen',
              say('fullScreen'),
              filling ? SHRINK : EXPAND,
              () => toggleFullScreen(element),
              { pressed: filling },
            )
          : nothing
      }
    </div>
  </div>`;
}

function drawStats(snapshot: IntervalsSnapshot, { say }: Config): TemplateResult {
  const { roundsDone, roundsLeft, totalDuration, totalElapsed, totalRemaining } = snapshot;
  const stats = [
    ['roundsDone', roundsDone],
    ['roundsLeft', roundsLeft < Infinity ? roundsLeft : '∞'],
    ['totalDuration', clockText(totalDuration)],
    ['totalElapsed', clockText(totalElapsed, 'down')],
    ['totalRemaining', clockText(totalRemaining)],
  ] as const;
  return html`<dl class="stats" part="stats">
    ${stats.map(
      ([key, value]) =>
        html`<div part="stat">
          <dt>${say(key)}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export function drawIntervals(snapshot: IntervalsSnapshot, view: View): TemplateResult {
  const { element, config, form } = view;
  const { variant, say, controls, stats } = config;
  const { status, phase } = snapshot;
  // A lit display that fills the screen is dark to its edges.
  const theme = variant === 'digital' && fillsScreen(element) ? 'dark' : view.theme;
  return html`<div
    class="root reset ${theme} ${variant} ${status} ${phase.kind}"
    part="base"
    role="group"
    aria-label=${say('intervalTimer')}
    tabindex=${controls ? 0 : nothing}
  >
    ${drawFace(snapshot, view)} ${controls ? drawControls(snapshot, view) : nothing}
    ${stats ? drawStats(snapshot, config) : nothing}
    ${form ? drawForm(form, isUnderWay(snapshot), say) : nothing}
    <span class="unseen" aria-live="polite" aria-atomic="true">${view.announcement}</span>
  </div>`;
}
