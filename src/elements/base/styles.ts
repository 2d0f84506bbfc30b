import { unsafeCSS, type CSSResult } from 'lit';

/** Marks fixed text as CSS, for Prettier and the build's minifier. `joinStyles` hands it to Lit. */
export const css = (texts: TemplateStringsArray): string => texts.join('');

/** Makes one sheet of several, since a browser's work for each sheet is repeated in every root. */
export const joinStyles = (...parts: (string | CSSResult)[]): CSSResult =>
  unsafeCSS(parts.join(''));

/**
 * The palette and resets of every element, which draws into one `.root` that has its theme as a
 * class. Each `--_name` is the site's `--tickwell-*` property, or else the theme's own value.
 *
 * The theme's own colours are plain, because Dark Reader misreads relative colours and html2canvas
 * throws on those and on mixed ones. So every sheet works a colour out only from a `--_site*`
 * property. That is unset unless the site has chosen a colour, and `var()` then takes its fallback.
 */
export const baseStyles = css`
  :host([hidden]) {
    display: none !important;
  }

  .root {
    color-scheme: light;
    --_text: var(--tickwell-color, #191c22);
    --_muted: var(--tickwell-muted-color, var(--tickwell-color, #565d6b));
    --_surface: var(--tickwell-background, #f3f4f6);
    --_paper: var(--tickwell-background, #fff);
    --_line: var(--tickwell-border-color, #d9dce2);
    --_ink: #000;
    --_blank: #fff;
    /* How strongly a surface takes on the colour of its state, from 0 to 1. */
    --_tint: 1;
    --_accent: var(--tickwell-accent, #3451d1);
    --_warning: var(--tickwell-warning, #9a4d00);
    --_critical: var(--tickwell-critical, #be1e2d);
    --_radius: var(--tickwell-radius, 0.625em);
    --_site-accent: var(--tickwell-accent);
    --_on-accent: var(--tickwell-accent-text, var(--_on-site-accent, var(--_blank)));
  }

  .root.dark {
    color-scheme: dark;
    --_text: var(--tickwell-color, #f2f3f6);
    --_muted: var(--tickwell-muted-color, var(--tickwell-color, #a9b0bd));
    --_surface: var(--tickwell-background, #242528);
    --_paper: var(--_surface);
    --_line: var(--tickwell-border-color, #414349);
    --_ink: #fff;
    --_blank: #000;
    --_accent: var(--tickwell-accent, #94a8ff);
    --_warning: var(--tickwell-warning, #f8bb57);
    --_critical: var(--tickwell-critical, #ff9494);
  }

  @media (prefers-color-scheme: dark) {
    .root.system {
      color-scheme: dark;
      --_text: var(--tickwell-color, #f2f3f6);
      --_muted: var(--tickwell-muted-color, var(--tickwell-color, #a9b0bd));
      --_surface: var(--tickwell-background, #242528);
      --_paper: var(--_surface);
      --_line: var(--tickwell-border-color, #414349);
      --_ink: #fff;
      --_blank: #000;
      --_accent: var(--tickwell-accent, #94a8ff);
      --_warning: var(--tickwell-warning, #f8bb57);
      --_critical: var(--tickwell-critical, #ff9494);
    }
  }

  /* The site has set a background or a text colour. Borders must show against whatever it is. */
  .root.own {
    --_line: var(--tickwell-border-color, color-mix(in srgb, var(--_ink) 20%, var(--_surface)));
  }

  /* Against a colour of middling lightness, only black or white has enough contrast. */
  .root.stark-text {
    --_text: var(--tickwell-color, var(--_ink));
    --_muted: var(--tickwell-muted-color, var(--_text));
    --_accent: var(--tickwell-accent, var(--_text));
    --_warning: var(--tickwell-warning, var(--_text));
    --_critical: var(--tickwell-critical, var(--_text));
    --_site-accent: var(--_accent);
    --_tint: 0;
  }

  .root.stark-surface {
    --_surface: var(--tickwell-background, var(--_blank));
    --_tint: 0;
  }

  /*
   * Black or white on the site's accent, where the theme controller's own rule is missing: in a
   * server's HTML, or with the accent set on a part. At a luminance of 0.179 the two have the same
   * contrast, 4.58 to 1.
   */
  @supports (color: color(from red xyz calc(y * 2) y z)) {
    .root {
      --_level: clamp(0, (0.179 - y) * 9999, 1);
      --_on-site-accent: color(
        from var(--_site-accent) xyz calc(var(--_level) * 0.9505) var(--_level)
          calc(var(--_level) * 1.089)
      );
    }
  }

  /* A shadow root keeps out the page's selectors, but not what it inherits. */
  .reset {
    font-family: var(--tickwell-font-family);
    font-style: normal;
    font-weight: 400;
    line-height: 1.3;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-shadow: none;
    text-transform: none;
    white-space: normal;
  }

  * {
    box-sizing: border-box;
  }

  [hidden] {
    display: none !important;
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
    min-width: 44px;
    min-height: 44px;
    margin: 0;
    padding: 0 1em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 600;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
  }

  .button:hover {
    border-color: var(--_muted);
  }

  .primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .quiet {
    padding: 0;
    border-color: transparent;
    background: none;
    color: inherit;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .icon {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }

  @media print {
    button {
      display: none !important;
    }
  }
`;
