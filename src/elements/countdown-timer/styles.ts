import { css } from '../base/styles.js';

export const countdownStyles = css`
  :host {
    display: inline-block;
    max-width: 100%;
  }

  /* As plain inline text it wraps with its sentence, and costs no box of its own. */
  :host([variant='text' i]) {
    display: inline;
  }

  /* A server's HTML is hidden by this rule, and a live element by its own. */
  :host(:state(hidden)) {
    display: none !important;
  }

  .root {
    font-size: var(--tickwell-font-size, 1em);
  }

  /* For screen readers only. Positioning it would give every timer two paint layers. */
  .news {
    display: inline-block;
    width: 1px;
    height: 1px;
    margin: -1px -1px 0 0;
    overflow: hidden;
    vertical-align: top;
    white-space: nowrap;
    opacity: 0;
    user-select: none;
  }

  .reset {
    display: grid;
    align-items: center;
    justify-content: center;
  }

  .reset > * {
    display: block;
    grid-column: 1;
    justify-self: center;
    min-width: 0;
    max-width: 100%;
  }

  .reset > .quiet {
    grid-area: 1 / 2;
    display: flex;
  }

  .warning .time {
    --_tone: var(--_warning);
  }

  :is(.critical, .over) .time {
    --_tone: var(--_critical);
  }

  .expired:not(.over) .time {
    --_tone: var(--_muted);
  }

  .time {
    font-variant-numeric: tabular-nums;
  }

  .root > .controls {
    display: flex;
    flex-wrap: wrap;
    justify-content: inherit;
    gap: 0.5em;
    margin-top: 0.75em;
    font-size: max(14px, 0.875em);
  }

  .controls .primary {
    min-width: 7em;
  }

  /* Text: part of the sentence around it. Urgency adds weight, and then a line. */

  /* Every inline box is laid out and painted again on each tick. */
  .text,
  .text [aria-live]:not(.news) {
    display: contents;
  }

  .worded .time {
    unicode-bidi: plaintext;
  }

  /* A server's HTML has no --_amber or --_red, and mixes them with the text's colour. */
  .text:is(.warning, .critical, .over) .time {
    --_mixed: color-mix(in oklab, var(--tickwell-warning) 45%, currentColor);
    color: var(--_mixed, var(--_amber, color-mix(in oklab, #d97706 45%, currentColor)));
    font-weight: 700;
  }

  .text:is(.critical, .over) .time {
    --_mixed: color-mix(in oklab, var(--tickwell-critical) 55%, currentColor);
    color: var(--_mixed, var(--_red, color-mix(in oklab, #e5303c 55%, currentColor)));
    text-decoration: underline 0.1em;
    text-underline-offset: 0.2em;
  }

  .text .quiet {
    vertical-align: middle;
  }

  /* Custom: the children are laid out by the element itself, and inherit as if we were not there. */
  .root.custom,
  .custom [role],
  .custom [aria-live]:not(.news) {
    display: contents;
    color-scheme: inherit;
  }

  .custom .news {
    position: absolute;
  }

  /* Units: blocks, flip and digital. Urgency adds a line below, and then one all round. */

  .reset .time {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--tickwell-gap, 0.4em);
    direction: ltr;
    color: var(--_tone, var(--_text));
    text-align: center;
  }

  .unit {
    display: block;
    min-width: 4.1em;
    border-radius: var(--_radius);
    contain: content;
  }

  .value,
  .label {
    display: block;
    white-space: nowrap;
  }

  .value {
    font-size: 1.875em;
    font-weight: 650;
    line-height: 1.15;
  }

  .label {
    color: var(--_muted);
    font-size: 0.75em;
  }

  :is(.blocks, .flip) .unit,
  .digital .time {
    padding: 0.55em 0.3em 0.5em;
    border: 2px solid transparent;
    background: var(--_surface);
  }

  .warning:is(.blocks, .flip) .unit,
  .warning.digital .time {
    border-bottom-color: var(--_tone);
  }

  :is(.critical, .over):is(.blocks, .flip) .unit,
  :is(.critical, .over).digital .time {
    border-color: var(--_tone);
  }

  /* Ring */

  .ring .time {
    align-content: center;
    width: min(var(--tickwell-ring-size, 10em), 90vw);
    max-width: 100%;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--_surface);
    container-type: inline-size;
  }

  .ring.warning {
    --_stroke: 5.5;
  }

  .ring.critical {
    --_stroke: 7;
  }

  .reading {
    max-width: 74cqw;
    font-size: 22cqw;
    font-weight: 650;
    line-height: 1.15;
    unicode-bidi: plaintext;
  }

  .medium {
    font-size: 15.5cqw;
  }

  .long {
    font-size: 13cqw;
  }

  /* Digital: a lit display, so it is dark in either theme, unless the site's colours rule that out. */

  .digital:not(.own.light, .stark-text, .stark-surface) .time {
    --_surface: var(--tickwell-background, #14171c);
    --_text: var(--tickwell-color, #7df0c0);
    --_muted: var(--tickwell-muted-color, var(--tickwell-color, #a9b0bd));
    --_warning: var(--tickwell-warning, #ffc45c);
    --_critical: var(--tickwell-critical, #ff8080);
  }

  .digital .time {
    gap: 0.4em 0;
    padding: 0.8em 0.3em 0.5em;
    border-radius: var(--_radius);
  }

  .digital .unit {
    position: relative;
    padding: 0 0.5em;
    border-radius: 0;
    contain: layout;
  }

  .digital .value {
    margin-bottom: 0.15em;
    font-size: 2.5em;
  }

  .digital .unit + .unit::before {
    content: '';
    position: absolute;
    top: 0.65em;
    left: -0.13em;
    width: 0.26em;
    height: 1.25em;
    border-block: 0.26em solid;
    box-sizing: border-box;
    transform: skewX(-5deg);
  }

  /* A row that would wrap gives up its spare room, and fit-row.ts then scales it. */

  .root [data-tight] {
    display: grid;
    grid-template-columns: minmax(0, var(--_wanted));
  }

  .root [data-tight] .time {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    column-gap: 0.2em;
    min-width: max-content;
  }

  .root [data-tight] .unit {
    min-width: 0;
    padding-inline: 0.05em;
    border-inline-width: 1px;
  }

  [data-tight] .label {
    font-size: 0.88em;
  }

  :is(.blocks, .digital) [data-tight] .value {
    padding-inline: 0.13em;
  }

  @media (forced-colors: active) {
    /* Every border shows here, so its style tells the urgency. */
    .normal:is(.blocks, .flip) .unit,
    .normal.digital .time {
      border-style: dotted;
    }

    .warning:is(.blocks, .flip) .unit,
    .warning.digital .time {
      border-style: dashed;
    }
  }

  @media print {
    .time {
      print-color-adjust: exact;
      -webkit-print-color-adjust: exact;
    }
  }
`;

/** Amber and red for the `text` variant, as they come out when mixed with light or dark text. */
export const urgentTextRule = (isTextLight: boolean): string =>
  isTextLight ? '.text{--_amber:#f2c39f;--_red:#fb9a93}' : '.text{--_amber:#633d1d;--_red:#7f292a}';
