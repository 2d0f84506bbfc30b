import { css } from '../../base/styles.js';
import { browserSizeStyles } from '../../views/browser-size.js';

/** What every moment shares. The host's own rules are `!important`, to outrank the page's `*`. */
const momentStyles = css`
  .root {
    --_tone: var(--_accent);
    color: var(--_text);
    font-size: var(--tickwell-font-size, 0.875em);
  }

  .warning {
    --_tone: var(--_warning);
  }

  .critical,
  .expired {
    --_tone: var(--_critical);
  }

  b {
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  time {
    color: var(--_muted);
    font-size: 0.93em;
  }

  /* A brand's accent may be too pale to show where the focus is. */
  :focus-visible {
    outline-color: var(--_text);
  }

  .button {
    text-align: center;
  }

  .card {
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.6);
    background: var(--_paper);
    box-shadow: 0 0.75em 2.5em #0003;
    overflow-wrap: anywhere;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    margin-top: 1em;
  }

  .actions > * {
    flex: 1 1 auto;
  }

  .actions > :not(.primary) {
    background: none;
  }

  .ask {
    font-weight: 600;
  }

  .actions > .ask {
    order: -1;
    width: 100%;
    margin-bottom: 0.3em;
  }

  @media print {
    :host {
      display: none !important;
    }
  }
`;

export const trialStyles = browserSizeStyles + momentStyles;
