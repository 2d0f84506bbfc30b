import { html, type TemplateResult } from 'lit';
import { css } from '../base/styles.js';

/**
 * Makes `1em` around a view the font size that the user chose in the browser. `1rem` is not that on a
 * page that sets `html { font-size: 62.5% }`.
 */
export const atBrowserSize = (view: TemplateResult): TemplateResult =>
  html`<div class="browser-size">${view}</div>`;

export const browserSizeStyles = css`
  /* A site's own size in em is measured against the page. With one, this font-size is invalid, and so inherits. */
  .browser-size {
    --_invalid-if-set: var(--tickwell-font-size) set;
    display: contents;
    font-size: var(--_invalid-if-set, medium);
  }
`;
