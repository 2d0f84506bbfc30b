import { html, type TemplateResult } from 'lit';

/** A line drawing on a 20 by 20 grid. */
export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${path} /></svg>`;

export const CLOSE = 'm5 5 10 10M15 5 5 15';
export const PLAY = 'M6 4v12l10-6z';
export const PAUSE = 'M7 4v12m6-12v12';
export const RESET = 'M3.5 3.5v4h4M4 7.5a6.5 6.5 0 1 1-.4 3.7';
