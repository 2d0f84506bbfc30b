import { html, nothing, type TemplateResult } from 'lit';
import { drawPieces, type View } from '../countdown-timer/view.js';
import { atBrowserSize } from '../views/browser-size.js';

export const BAR_POSITIONS = ['top', 'bottom', 'inline'] as const;
export type BarPosition = (typeof BAR_POSITIONS)[number];

export function drawBar(view: View, position: BarPosition, label: string): TemplateResult {
  const { config, snapshot, announcement } = view;
  const { variant } = config;
  const { timer, over, buttons } = drawPieces(view);
  const [dismiss, controls] = buttons.map((drawn) => drawn || nothing);
  const { urgency = 'normal' } = snapshot;
  // A bar in the accent colour looks the same on a light page and a dark one.
  const theme = config.theme === 'auto' && !view.theme.includes('own') ? 'light' : view.theme;
  // These have a surface of their own, and are drawn as a countdown draws them.
  const look = /flip|digital|ring/.test(variant) ? `reset ${variant}` : `slim slim-${variant}`;
  const face = html`<span class="face ${look} ${over ? 'over' : urgency}">${timer}</span>`;
  const message =
    variant === 'custom' ? face : html`<span class="message"><slot></slot></span> ${face}`;
  const expired = html`<slot name="expired"></slot>`;

  const bar = html`<section
    class="root reset bar ${theme} ${position}"
    part="base"
    aria-label=${label}
  >
    <div class="body ${buttons[1] ? 'has-controls' : ''}">
      <div class="words" part="message">
        ${urgency !== 'expired' ? message : over ? [message, ' ', expired] : expired}
      </div>
      <slot name="action"></slot>${controls}
    </div>
    ${dismiss}<span class="unseen" aria-live="polite">${announcement}</span>
  </section>`;
  return atBrowserSize(bar);
}
