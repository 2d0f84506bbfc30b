import { css } from '../../base/styles.js';

export const dialogStyles = css`
  :host {
    display: contents !important;
  }

  .root {
    --_tone: var(--_accent);
    width: 27em;
    max-width: calc(100% - 32px);
    padding: 2.2em min(2em, 6vw) 1.8em;
    font-size: var(--tickwell-font-size, 0.9375em);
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
    position: relative;
    display: inline-flex;
    padding: 0.6em;
    border-radius: 50%;
    color: var(--_tone);
    font-size: 1.4em;
  }

  .badge::before {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: currentColor;
    opacity: 0.13;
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
    text-wrap: balance;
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

  .links > * {
    display: flex;
    align-items: center;
    min-height: 44px;
    color: var(--_muted);
    padding: 0;
    border: 0;
    background: none;
    font: inherit;
    font-size: 0.93em;
    cursor: pointer;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
`;
