import { html, nothing, type TemplateResult } from 'lit';
import type { BannerPosition } from '../../../trial-rules/moments.js';
import { atBrowserSize } from '../../views/browser-size.js';
import { CLOSE, icon } from '../../views/icons.js';
import { headline } from '../shared/copy.js';
import { ALERT, CLOCK } from '../shared/glyphs.js';
import { directionOf, drawUpgrade, rootClasses, toneOf, type MomentView } from '../shared/view.js';
import { drawClockSentence } from './clock.js';

interface BannerView extends MomentView {
  readonly position: BannerPosition;
  /** The time on its clock, or 0 for no clock. */
  readonly clockMs: number;
  readonly announcement: string;
  /** Missing if the banner cannot be closed. */
  readonly onDismiss: (() => void) | undefined;
}

export function drawBanner(view: BannerView): TemplateResult {
  const { snapshot, copy, position, clockMs, announcement, onDismiss } = view;
  const sentence = clockMs ? drawClockSentence(view, clockMs) : copy.sentence(headline(snapshot));
  const drawn = html`<section
    class=${`${rootClasses(view)} ${position}`}
    part="base"
    lang=${copy.language}
    dir=${directionOf(copy)}
    aria-label=${copy.say('trialLabel')}
  >
    <div class="body">
      ${icon(toneOf(snapshot) === 'normal' ? CLOCK : ALERT)}
      <div class="words">
        <span part="message" dir="auto">${sentence}</span>
        ${copy.date()}
      </div>
      ${drawUpgrade(view)}
    </div>
    ${
      !onDismiss
        ? nothing
        : html`<button
            class="button quiet"
            type="button"
            part="dismiss"
            aria-label=${copy.say('dismiss')}
            @click=${onDismiss}
          >
            ${icon(CLOSE)}
          </button>`
    }
    <span class="unseen" aria-live="polite">${announcement}</span>
  </section>`;
  return atBrowserSize(drawn);
}
