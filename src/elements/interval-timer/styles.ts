import { css } from '../base/styles.js';

/** The frame and the face. Every size on the face is a multiple of `--_unit`, so it scales whole. */
export const intervalStyles = css`
  :host {
    display: block;
    width: 26em;
    max-width: 100%;
  }

  /* Custom: the element itself lays out the page's markup, at the width that the page gives it. */
  :host([variant='custom' i]) {
    width: auto;
  }

  .bare,
  .bare > [role] {
    display: contents;
  }

  .root {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.625em;
    border-radius: calc(var(--_radius) * 1.6);
    color: var(--_text);
    font-size: var(--tickwell-font-size, 1em);
    font-variant-numeric: tabular-nums;
    container-type: inline-size;
  }

  /*
   * Each kind's colour stands out from both the light and the dark surface. The four after it are what
   * the face would mix from that colour.
   */
  .prepare {
    --_site-tone: var(--tickwell-prepare-color);
    --_kind: var(--tickwell-prepare-color, #b57500);
    --_light-wash: #ece6db;
    --_dark-wash: #342e24;
    --_track: #b5750038;
    --_glow: #de920e;
  }

  .work {
    --_site-tone: var(--tickwell-work-color);
    --_kind: var(--tickwell-work-color, #e5452f);
    --_light-wash: #f1e1e0;
    --_dark-wash: #392929;
    --_track: #e5452f38;
    --_glow: #ff583e;
  }

  .rest {
    --_site-tone: var(--tickwell-rest-color);
    --_kind: var(--tickwell-rest-color, #0b946b);
    --_light-wash: #d9e9e7;
    --_dark-wash: #21312f;
    --_track: #0b946b38;
    --_glow: #2cc08e;
  }

  .cooldown {
    --_site-tone: var(--tickwell-cooldown-color);
    --_kind: var(--tickwell-cooldown-color, #2585dd);
    --_light-wash: #dce8f3;
    --_dark-wash: #24303c;
    --_track: #2585dd38;
    --_glow: #38a8ff;
  }

  .finished {
    --_site-tone: var(--tickwell-accent);
    --_kind: var(--_accent);
    --_light-wash: #dee2f2;
    --_dark-wash: #303340;
    --_track: #5a73e438;
    --_glow: #7c9dff;
  }

  .root.custom {
    width: 100%;
  }

  .root.own {
    --_site-tone: var(--_kind);
  }

  .dark .face {
    --_wash: var(--_dark-wash);
  }

  @media (prefers-color-scheme: dark) {
    .system .face {
      --_wash: var(--_dark-wash);
    }
  }

  .face {
    --_tone: var(--_own, var(--_kind));
    --_unit: 1cqw;
    --_stroke: 5;
    --_site-phase: var(--_own, var(--_site-tone));
    --_mixed-track: color-mix(in srgb, var(--_site-phase) 22%, transparent);
    --_mixed-wash: color-mix(in srgb, var(--_site-phase) calc(11% * var(--_tint)), var(--_surface));
    --_line: var(--_mixed-track, var(--_track));
    --_wash: var(--_light-wash);
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: calc(var(--_unit) * 2.5);
    padding: calc(var(--_unit) * 5);
    border: 1px solid transparent;
    border-radius: inherit;
    background: var(--_mixed-wash, var(--tickwell-background, var(--_wash)));
    text-align: center;
    overflow-wrap: anywhere;
    transition: background-color 0.3s;
  }

  :is(.idle, .paused) .face {
    background: var(--_surface);
  }

  .gauge {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--_unit);
    width: 100%;
  }

  .gauge > span {
    max-width: 100%;
  }

  .phase {
    display: flex;
    align-items: center;
    gap: 0.25em;
    font-size: max(14px, var(--_unit) * 7.5);
    font-weight: 700;
    line-height: 1.2;
  }

  .phase .icon {
    stroke: var(--_tone);
    stroke-width: 3;
  }

  .time {
    --_size: 27;
    display: block;
    font-size: calc(var(--_unit) * var(--_size) * var(--_fit, 1));
    font-weight: 700;
    line-height: 1.1;
    letter-spacing: -0.02em;
    unicode-bidi: plaintext;
  }

  .paused .time {
    opacity: calc(1 - 0.35 * var(--_tint));
  }

  .long {
    --_fit: 0.64;
  }

  .longest {
    --_fit: 0.4;
  }

  .round {
    font-size: max(12px, var(--_unit) * 4.6);
    font-weight: 600;
  }

  .next {
    min-height: 1.3em;
    color: var(--_muted);
    font-size: max(12px, var(--_unit) * 4);
  }

  .next b {
    color: var(--_text);
  }

  .bar {
    flex: none;
    width: 100%;
    height: calc(var(--_unit) * 2.5);
    border-radius: 9em;
    background: var(--tickwell-track-color, var(--_line));
    fill: var(--_tone);
  }

  .ring .gauge {
    width: calc(var(--_unit) * 84);
    height: calc(var(--_unit) * 84);
    padding: calc(var(--_unit) * 9);
  }

  .ring .time {
    --_size: 19;
  }

  .ring :is(.phase, .round) {
    max-width: 84%;
  }

  /* A long name takes two lines of the ring at most. */
  .ring .phase bdi {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  .ring .phase {
    font-size: max(13px, var(--_unit) * 6.5);
  }

  /* A lit display is dark in either theme, unless the site's colours rule that out. */
  .digital:not(.own.light, .stark-text, .stark-surface) .face {
    --_surface: var(--tickwell-background, #0e1014);
    --_text: var(--tickwell-color, #f2f3f6);
    --_muted: var(--tickwell-muted-color, var(--tickwell-color, #a9b0bd));
    --_mixed-glow: color-mix(in srgb, var(--_site-phase) 70%, #fff);
    --_tone: var(--_mixed-glow, var(--_glow));
    border-color: var(--tickwell-border-color, #2f333d);
    background: var(--_surface);
    color: var(--_text);
  }

  @supports (color: oklch(from red max(l, 0.7) c h)) {
    .digital:not(.own.light, .stark-text, .stark-surface) .face {
      --_mixed-glow: oklch(from var(--_site-phase) max(l, 0.72) calc(c * 1.15) h);
    }
  }

  .digital .time {
    --_size: 30;
    margin: calc(var(--_unit) * 3) 0;
    color: var(--_tone);
  }

  .digital.own:is(.light, .stark-text, .stark-surface) .time {
    color: inherit;
  }

  /* Full screen: the face takes all the room that the buttons leave. */

  :host(:fullscreen) .root {
    height: 100%;
    padding: 0.625em;
    border-radius: 0;
    outline: none;
    background: var(--_surface);
  }

  :host(:fullscreen) .face {
    /* In px, since an em here would be that of whichever text uses the unit. */
    --_unit: min(1vw, 1vh - 0.8px);
    padding-block: 0;
    flex: 1;
    min-height: 0;
    border-radius: var(--_radius);
  }

  /* On a wide screen the digits grow on, to be read from across a room. */
  :host(:fullscreen) :is(.text, .digital) .time {
    font-size: min(var(--_size) * var(--_fit, 1) * 1vw, var(--_unit) * 59);
  }

  @media (forced-colors: active) {
    .bar,
    .root .week svg {
      outline: 1px solid;
      fill: CanvasText;
    }

    .phase .icon {
      stroke: CanvasText;
    }
  }

  @media print {
    .face,
    .stats,
    .history,
    .form {
      break-inside: avoid;
      print-color-adjust: exact;
      -webkit-print-color-adjust: exact;
    }

    .root .controls {
      display: none;
    }
  }
`;
