import { css } from '../../base/styles.js';

export const bannerStyles = css`
  :host {
    display: block;
  }

  .root {
    position: relative;
    display: flex;
    align-items: center;
    padding-inline: max(1em, env(safe-area-inset-left)) max(0.3em, env(safe-area-inset-right));
    --_mixed-edge: color-mix(in srgb, var(--_site-tone) 28%, var(--_paper));
    --_mixed-wash: color-mix(in srgb, var(--_site-tone) calc(9% * var(--_tint)), var(--_paper));
    --_wash: var(--_light-wash);
    border: 0 solid var(--_mixed-edge, var(--_edge));
    background: var(--tickwell-background, var(--_mixed-wash, var(--_wash)));
  }

  /* The same mixtures, of the themes' own tones. */

  .root {
    --_site-tone: var(--tickwell-accent);
    --_light-wash: #edeffb;
    --_dark-wash: #2e313b;
    --_edge: #5a73e440;
  }

  .root.warning {
    --_site-tone: var(--tickwell-warning);
    --_light-wash: #f6efe8;
    --_dark-wash: #37322c;
    --_edge: #c9842b40;
  }

  .root:is(.critical, .expired) {
    --_site-tone: var(--tickwell-critical);
    --_light-wash: #f9ebec;
    --_dark-wash: #382f32;
    --_edge: #de596040;
  }

  .root.own {
    --_site-tone: var(--_tone);
  }

  .root.dark {
    --_wash: var(--_dark-wash);
  }

  @media (prefers-color-scheme: dark) {
    .root.system {
      --_wash: var(--_dark-wash);
    }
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
    text-wrap: balance;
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

  .clock {
    display: inline-flex;
    gap: 0.3em;
    white-space: nowrap;
    vertical-align: middle;
  }

  /* Wider than most labels, so that nothing moves at "1 second". */
  .clock > * {
    display: grid;
    min-width: 3.3em;
    line-height: 1.1;
    text-align: center;
  }

  small {
    color: var(--_muted);
    font-size: 0.75em;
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

    .ask {
      grid-column: 2 / 4;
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

    .clock {
      display: flex;
      flex-wrap: wrap;
      gap: 0 0.4em;
      margin-block: 0.15em;
    }

    .clock > * {
      min-width: 0;
    }

    small {
      font-size: 0.72em;
    }
  }

  @media (max-width: 22em) {
    .clock {
      font-size: 0.9em;
    }
  }

  /* Where it cannot dock, it is a card with only the sentence and the buttons. */
  .root[data-floating] {
    padding-block: 0;
    padding-inline: 0.9em 0.1em;
    border-width: 1px;
    border-radius: calc(var(--_radius) * 1.6);
    box-shadow: 0 0.25em 1.25em #0003;
  }

  [data-floating] time {
    display: none;
  }
`;
