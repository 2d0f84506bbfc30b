import { html, nothing, type TemplateResult } from 'lit';
import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import { icon } from '../../views/icons.js';
import { ring } from '../../views/ring.js';
import { segments } from '../../views/segments.js';
import type { Config } from '../config.js';
import { clockText, headline, roundText, spokenTime } from '../words.js';

const DONE = 'm4 10.5 4 4 8-9';

/** A label may run in another direction than the page. */
const isolated = (text: string): TemplateResult => html`<bdi>${text}</bdi>`;

export function drawFace(snapshot: IntervalsSnapshot, config: Config): TemplateResult {
  const { variant, say, countsUp } = config;
  const { text, status, next, progress, waiting } = snapshot;
  const finished = status === 'finished';
  const share = finished ? 1 : countsUp ? progress : 1 - progress;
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
      <span role="timer" aria-label=${spokenTime(snapshot, config)}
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
