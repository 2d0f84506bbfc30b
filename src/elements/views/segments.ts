import { html, type TemplateResult } from 'lit';
import { css } from '../base/styles.js';

const across = (y: number): string => `M3 ${y}l2-2h10l2 2-2 2H5z`;
const down = (x: number, y: number): string => `M${x} ${y}l2 2v10l-2 2-2-2V${y + 2}z`;

/** The seven segments in their usual order: clockwise from the top, then the middle. */
const SEGMENTS = [
  across(2),
  down(18, 3),
  down(18, 19),
  across(34),
  down(2, 19),
  down(2, 3),
  across(18),
];
/** The segments that each digit lights, one bit each. */
const LIT = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f];

const pathOf = (bits: number): string => SEGMENTS.filter((_, at) => bits & (1 << at)).join('');
const MARKS: Record<string, string | undefined> = {
  ':': 'M2 9h4v4H2zM2 23h4v4H2z',
  '.': 'M2 32h4v4H2z',
  ',': 'M2 32h4v4H2z',
  '+': 'M0 17h8v2H0zM3 14h2v8H3z',
};

/**
 * Draws text as a seven-segment display, 1em high, with no font. The text is there too, unseen, so
 * that it can be selected and read. Characters with no segment form are left as gaps.
 */
export function segments(text: string): TemplateResult {
  const glyphs = [...text].map((character) => {
    const bits = /\d/.test(character) ? LIT[+character] : undefined;
    return bits
      ? html`<svg class="digit" viewBox="0 0 20 36">
          <path class="unlit" d=${pathOf(0x7f)} />
          <path d=${pathOf(bits)} />
        </svg>`
      : html`<svg class="mark" viewBox="0 0 8 36"><path d=${MARKS[character] ?? ''} /></svg>`;
  });
  return html`<span class="segments"><span class="unseen">${text}</span>${glyphs}</span>`;
}

export const segmentStyles = css`
  .segments {
    position: relative;
    display: flex;
    gap: 0.1em;
    justify-content: center;
    direction: ltr;
    fill: currentColor;
  }

  .segments svg {
    width: 0.556em;
    min-width: 0;
    height: 1em;
    transform: skewX(-5deg);
  }

  .segments .mark {
    width: 0.222em;
  }

  .unlit {
    opacity: 0.09;
  }

  @media (forced-colors: active) {
    .segments {
      fill: CanvasText;
    }

    .unlit {
      display: none;
    }
  }
`;
