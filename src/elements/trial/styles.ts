import { css } from 'lit';

/** What every moment shares. The host's own rules are `!important`, to outrank the page's `*`. */
export const trialStyles = css`
  .root {
    --_tone: var(--_accent);
    --_paper: var(--tickwell-background, #fff);
    color: var(--_text);
    font-size: var(--tickwell-font-size, 14px);
  }

  .dark {
    --_paper: var(--_surface);
  }

  @media (prefers-color-scheme: dark) {
    .auto {
      --_paper: var(--_surface);
    }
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

  @media print {
    :host {
      display: none !important;
    }
  }
`;

export const bannerStyles = css`
  :host {
    display: block;
  }

  .root {
    position: relative;
    display: flex;
    align-items: center;
    padding-inline: max(1em, env(safe-area-inset-left)) max(0.3em, env(safe-area-inset-right));
    border: 0 solid color-mix(in srgb, var(--_tone) 28%, var(--_paper));
    background: var(--tickwell-background, color-mix(in srgb, var(--_tone) 9%, var(--_paper)));
  }

  .top {
    padding-top: env(safe-area-inset-top);
    border-bottom-width: 1px;
  }

  .bottom {
    padding-bottom: env(safe-area-inset-bottom);
    border-top-width: 1px;
  }

  .inline {
    border-width: 1px;
    border-radius: var(--_radius);
  }

  .body {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 0.7em;
    min-width: 0;
    min-height: 48px;
    padding-block: 0.5em;
    padding-inline-end: 0.4em;
  }

  .body > .icon {
    color: var(--_tone);
  }

  .words {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.1em 0.8em;
    overflow-wrap: anywhere;
  }

  .inline .body {
    flex-wrap: wrap;
    justify-content: start;
  }

  .inline .words {
    flex: 1 1 8em;
  }

  .primary {
    position: relative;
    flex: none;
    max-width: 100%;
    min-height: 32px;
    padding-inline: 0.9em;
  }

  /* The button looks slim, and is still 44 px to touch. */
  .primary::after {
    content: '';
    position: absolute;
    inset: -7px 0;
  }

  .quiet {
    flex: none;
    color: var(--_muted);
    outline-offset: -4px;
  }

  /* On a phone the date has a row to itself, under the sentence and the button. */
  @media (max-width: 36em) {
    .root {
      padding-inline: 0.75em 0;
    }

    .root .body {
      display: grid;
      grid-template-columns: auto 1fr fit-content(45%);
      gap: 0.15em 0;
      padding-inline-end: 0;
    }

    .body > .icon {
      margin-inline-end: 0.5em;
    }

    .words {
      display: contents;
    }

    time {
      grid-area: 2 / 2 / 3 / 4;
      font-size: 0.86em;
    }

    .primary {
      align-self: start;
      margin-inline-start: 0.5em;
      padding-inline: 0.7em;
    }

    .quiet {
      align-self: start;
      margin-top: 1px;
    }
  }
`;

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
  }
`;

export const dialogStyles = css`
  :host {
    display: contents !important;
  }

  .root {
    --_tone: var(--_accent);
    width: 27em;
    max-width: calc(100% - 32px);
    padding: 2.2em min(2em, 6vw) 1.8em;
    font-size: var(--tickwell-font-size, 15px);
    text-align: center;
    overscroll-behavior: contain;
    pointer-events: auto;
    animation: arrive 0.18s ease-out;
  }

  @keyframes arrive {
    from {
      translate: 0 0.5em;
    }
  }

  ::backdrop {
    background: var(--tickwell-backdrop, #11141b8c);
  }

  .blocking::backdrop {
    -webkit-backdrop-filter: blur(6px);
    backdrop-filter: blur(6px);
  }

  .badge {
    display: inline-flex;
    padding: 0.6em;
    border-radius: 50%;
    background: color-mix(in srgb, var(--_tone) 13%, #0000);
    color: var(--_tone);
    font-size: 1.4em;
  }

  h2 {
    margin: 0.7em 0 0.35em;
    font-size: 1.4em;
    font-weight: 650;
    line-height: 1.25;
    text-wrap: balance;
  }

  h2:focus-visible {
    outline: none;
  }

  p {
    margin: 0 0 0.3em;
    color: var(--_muted);
    line-height: 1.5;
  }

  .actions {
    flex-direction: column;
    margin-top: 1.5em;
  }

  .links {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1.4em;
    margin: 0.7em 0 -0.8em;
  }

  .links a {
    display: flex;
    align-items: center;
    min-height: 44px;
    color: var(--_muted);
    font-size: 0.93em;
    text-underline-offset: 0.2em;
  }
`;
