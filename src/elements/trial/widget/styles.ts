import { css } from '../../base/styles.js';

export const widgetStyles = css`
  :host {
    --_gap: var(--tickwell-offset, 16px);
    position: fixed !important;
    right: var(--_gap);
    bottom: var(--_gap);
    z-index: var(--tickwell-z-index, 1);
  }

  .root {
    position: relative;
    --_stroke: 15;
  }

  .pill {
    gap: 0.65em;
    padding-inline: 0.85em 1.1em;
    border-radius: 2em;
    background: var(--_paper);
    box-shadow: 0 0.25em 1em #0002;
    font-weight: 400;
  }

  .gauge {
    position: relative;
    flex: none;
    width: 1.45em;
    height: 1.45em;
  }

  .dial {
    overflow: visible;
  }

  .card {
    position: absolute;
    right: 0;
    bottom: calc(100% + 0.6em);
    display: grid;
    gap: 0.3em;
    width: min(20em, 100vw - 2 * var(--_gap));
    padding: 1.2em;
  }

  .left .card {
    right: auto;
    left: 0;
  }

  .top .card {
    top: calc(100% + 0.6em);
    bottom: auto;
  }

  .card > span {
    font-size: 1.07em;
    font-weight: 600;
    text-wrap: balance;
  }
`;
