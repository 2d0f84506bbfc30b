import { css } from '../base/styles.js';

/** The buttons, the totals, the history and the form, below the face. */
export const panelStyles = css`
  .controls,
  .main,
  .more {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
  }

  .main {
    flex: 99 1 auto;
  }

  .more {
    flex: auto;
  }

  .controls .button {
    flex: auto;
    font-size: max(14px, 0.875em);
  }

  .main .button {
    padding: 0 0.75em;
  }

  .controls .primary {
    flex-grow: 9;
    min-width: 7em;
  }

  .more .button {
    border-color: var(--_line);
    background: var(--_surface);
  }

  .quiet .icon {
    width: 1.3em;
    height: 1.3em;
  }

  .button:is([aria-disabled='true'], :disabled) {
    cursor: default;
  }

  .button:is([aria-disabled='true'], :disabled) > * {
    opacity: 0.35;
  }

  :is(.back, .skip):dir(rtl) .icon {
    scale: -1 1;
  }

  .root > .stats,
  .history,
  .form {
    padding: 0.5em min(1em, 4cqw);
    border: 1px solid transparent;
    border-radius: inherit;
    background: var(--_surface);
  }

  .stats {
    display: flex;
    flex-wrap: wrap;
    margin: 0;
    text-align: center;
  }

  .stats div {
    flex: 1 1 30%;
    padding: 0.4em 0.2em;
  }

  .stats div:nth-child(-n + 2) {
    flex-basis: 50%;
  }

  dt,
  .week,
  .note {
    color: var(--_muted);
    font-size: max(12px, 0.8em);
  }

  dd {
    margin: 0;
    font-size: 1.2em;
    font-weight: 650;
  }

  .week {
    display: flex;
    margin-top: 0.5em;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .week div {
    flex: 1;
    min-width: 0;
  }

  .week :last-child {
    color: var(--_text);
  }

  .week svg {
    display: block;
    width: 60%;
    height: 4em;
    margin: 0.2em auto;
    border-radius: 0.3em;
    --_mixed: color-mix(in srgb, var(--tickwell-border-color) 50%, transparent);
    background: var(--_mixed, #8a90a022);
    fill: var(--tickwell-work-color, #e5452f);
  }

  .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    column-gap: 0.5em;
    min-height: 44px;
    margin: 0.3em 0;
    font-size: max(14px, 0.9375em);
    font-weight: 550;
  }

  .field > :first-child {
    flex: 1;
  }

  label.field {
    flex-wrap: nowrap;
  }

  .off {
    color: var(--_muted);
  }

  /* This has a rule to itself, since a browser without :has() drops the whole rule. */
  .inputs:has(:disabled) {
    color: var(--_muted);
  }

  .stepper,
  .inputs {
    display: flex;
    align-items: center;
    min-width: 0;
    direction: ltr;
  }

  .stepper {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  .inputs {
    width: 5.4em;
    /* Safari zooms the page to an input with smaller text. */
    font-size: max(16px, 1em);
  }

  .inputs input {
    width: 100%;
    min-width: 0;
    height: 44px;
    padding: 0;
    border: 0;
    border-radius: 0.25em;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 650;
    text-align: center;
  }

  /* Seconds have two digits, and minutes up to four. */
  .inputs input + input {
    flex-shrink: 1.3;
    padding-left: 0.1em;
    text-align: left;
  }

  .inputs [name$='minutes'] {
    padding-right: 0.1em;
    text-align: right;
  }

  .inputs [aria-invalid='true'] {
    color: var(--_critical);
    /* Safari 16 ignores the shorthand if it names a style. */
    text-decoration-line: underline;
    text-decoration-style: wavy;
  }

  [type='checkbox'] {
    flex: none;
    width: 24px;
    height: 24px;
    margin: 0 10px;
    accent-color: var(--_accent);
  }

  .problem {
    flex: 100%;
    color: var(--_critical);
    font-size: max(12px, 0.875em);
  }

  .note {
    display: block;
    padding: 0.3em 0 0.5em;
  }

  .history .note {
    margin: auto;
    padding: 0 0.75em;
    font-weight: 400;
  }

  :host(:fullscreen) :is(.stats, .history, .form) {
    display: none;
  }

  :host(:fullscreen) .controls {
    align-self: center;
    width: min(100%, 32em);
  }
`;
