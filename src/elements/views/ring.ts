import { html, type TemplateResult } from 'lit';
import { css } from '../base/styles.js';

/** A circle whose arc is `share` (0 to 1) of the way round, from the top. It fills its parent. */
export const ring = (share: number): TemplateResult => html`
  <svg class="dial" part="ring" viewBox="0 0 100 100" aria-hidden="true">
    <circle class="track" cx="50" cy="50" r="45" />
    <circle
      class="arc"
      cx="50"
      cy="50"
      r="45"
      pathLength="1"
      stroke-dasharray="1 2"
      stroke-dashoffset=${share > 0 ? (1 - share).toFixed(4) : 1.1}
    />
  </svg>
`;

/** The arc's colour is `--_tone`, and its width `--_stroke` hundredths of the ring. */
export const ringStyles = css`
  .dial {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    rotate: -90deg;
    fill: none;
    stroke-width: var(--tickwell-ring-width, var(--_stroke, 4));
  }

  .track {
    stroke: var(--tickwell-track-color, var(--_line));
  }

  .arc {
    stroke: var(--_tone, var(--_accent));
    stroke-linecap: round;
  }

  @media (forced-colors: active) {
    .track {
      stroke: GrayText;
      stroke-width: 1;
    }

    .arc {
      stroke: CanvasText;
    }
  }
`;
