import { css } from '../base/styles.js';

export const barStyles = css`
  :host,
  :host([variant='text' i]) {
    display: block;
  }

  /* A server's HTML for a bottom bar must not hold a place in the flow, and then give it up. */
  :host([position='bottom' i]:not(:defined)) {
    position: fixed;
    inset: auto 0 0;
    z-index: var(--tickwell-z-index, 9);
  }

  .root.bar {
    --_fill: var(--_accent);
    --_on-fill: var(--_on-accent);
    --_button: var(--_on-accent);
    --_on-button: var(--_accent);
    position: relative;
    display: flex;
    padding-inline: max(1em, env(safe-area-inset-left)) max(0.2em, env(safe-area-inset-right));
    background: var(--_fill);
    /* The room is in whole pixels, and this fills the hairline that would be left. */
    box-shadow: 0 0 0 1px var(--_fill);
    color: var(--_on-fill);
    font-size: var(--tickwell-font-size, 0.9375em);
  }

  /* The site has chosen the background or the text colour, so the accent goes to the button. */
  .root.bar.own {
    --_fill: var(--_paper);
    --_on-fill: var(--_text);
    --_button: var(--_accent);
    --_on-button: var(--_on-accent);
    box-shadow: 0 0 0 1px var(--_line);
  }

  .top {
    padding-top: env(safe-area-inset-top);
  }

  .bar.bottom {
    padding-bottom: env(safe-area-inset-bottom);
  }

  .inline {
    border-radius: var(--_radius);
  }

  .root.bar[data-floating] {
    padding-block: 0;
    border-radius: var(--_radius);
    box-shadow: 0 0.25em 1.25em #0003;
  }

  .bar > .body {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 0.4em min(1.2em, 2.5vw);
    min-width: 0;
    min-height: 48px;
    padding-block: 0.5em;
  }

  .has-controls {
    flex-wrap: wrap;
  }

  /* It has no close button after it. */
  .bar > .body:nth-last-child(2) {
    padding-inline-end: 0.8em;
  }

  .words {
    min-width: 0;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .message {
    margin-inline-end: 0.25em;
  }

  /* A shop's rules for links and paragraphs outrank ours. A child with a class is left to them. */
  .words ::slotted(:not([class])) {
    color: inherit !important;
  }

  .words ::slotted(p) {
    display: inline;
  }

  [name='action']::slotted(*) {
    flex: none;
    max-width: 45%;
  }

  [name='action']::slotted(:is(:not([class]), [class=''])) {
    position: relative;
    z-index: 0;
    box-sizing: border-box;
    margin: 0 !important;
    padding: 0.5em 1em !important;
    border: 1px solid #0000 !important;
    border-radius: var(--_radius) !important;
    background: var(--_button) !important;
    color: var(--_on-button) !important;
    font: inherit !important;
    font-size: 0.93em !important;
    font-weight: 600 !important;
    text-align: center;
    text-decoration: none !important;
    cursor: pointer;
  }

  [name='action']::slotted(:is(:not([class]), [class='']):hover) {
    text-decoration: underline !important;
  }

  /* The button looks slim, and is still 44 px to touch. */
  [name='action']::slotted(:is(:not([class]), [class='']))::after {
    content: '';
    position: absolute;
    inset: -7px 0;
    /* The child may be a wrapper, whose own link must not be covered. */
    z-index: -1;
  }

  .bar :focus-visible,
  ::slotted(:focus-visible) {
    outline: 2px solid var(--_on-fill) !important;
    outline-offset: 2px;
  }

  .bar > .quiet {
    flex: none;
    min-width: 44px;
    outline-offset: -4px;
  }

  .controls {
    display: flex;
    gap: 0.4em;
  }

  .bar .controls .button {
    border-color: currentColor;
    background: none;
    color: inherit;
  }

  .face.reset {
    display: inline-grid;
    font-size: 0.7em;
    vertical-align: middle;
  }

  .face.reset .label {
    font-size: 1em;
  }

  /* The slim row. When time is critical, it gains a line below. */

  .bar .slim .time {
    display: inline-flex;
    justify-content: start;
    gap: 0 var(--tickwell-gap, 0.45em);
    color: inherit;
    font-weight: 700;
    unicode-bidi: isolate;
  }

  .bar .slim-text .time {
    display: inline-block;
    unicode-bidi: plaintext;
  }

  .slim:is(.critical, .over) .time {
    box-shadow: 0 2px;
  }

  .bar .slim .unit {
    display: flex;
    align-items: baseline;
    gap: 0.1em;
    min-width: 0;
    contain: none;
  }

  .bar .slim .value {
    font-size: 1.2em;
    font-weight: 700;
  }

  .bar .slim .label {
    color: inherit;
    font-size: 0.87em;
    font-weight: 500;
  }

  @media (max-width: 22.5em) {
    .root.bar {
      padding-inline: 0.7em 0;
      font-size: var(--tickwell-font-size, 0.85em);
    }
  }

  @media (forced-colors: active) {
    .bar {
      border-block: 1px solid;
    }
  }

  @media print {
    :host(:not([position='inline' i])) {
      display: none !important;
    }
  }
`;
