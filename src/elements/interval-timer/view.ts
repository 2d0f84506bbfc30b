import { html, nothing, type TemplateResult } from 'lit';
import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import type { ChosenConfig } from './chosen-config.js';
import { drawControls, type ControlsValues } from './controls/controls-view.js';
import { drawFace } from './face/face-view.js';
import { drawForm, type FormValues } from './settings/form-view.js';
import { drawHistory, type HistoryValues } from './stats/history-view.js';
import { drawStats, totalsOf } from './stats/stats-view.js';
import { spokenTime } from './words.js';

export interface ViewValues extends ControlsValues {
  /** The palette's classes. */
  theme: string;
  form: FormValues | undefined;
  history: HistoryValues | undefined;
  announcement: string;
}

/** Whether anything is drawn below the face. */
export const hasPanels = ({ controls, stats, history, form }: ChosenConfig): boolean =>
  controls || stats || history || form;

export function drawIntervals(
  snapshot: IntervalsSnapshot,
  config: ChosenConfig,
  values: ViewValues,
): TemplateResult {
  const { variant, say, controls, stats } = config;
  const { form, history } = values;
  const isCustom = variant === 'custom';
  // A lit display that fills the screen is dark to its edges.
  const theme = variant === 'digital' && values.isFullScreen ? 'dark' : values.theme;
  const styled = `root reset ${theme} ${variant} ${snapshot.status} ${snapshot.phase.kind}`;
  const panels = [
    controls ? drawControls(snapshot, config, values) : nothing,
    stats ? drawStats(totalsOf(snapshot, config), 'stats') : nothing,
    history && drawHistory(history, config),
    form && drawForm(form, say),
  ];
  // The page's own markup stays outside `.root`, so that it inherits none of our styles.
  const content = isCustom
    ? html`<span role="timer" aria-label=${spokenTime(snapshot, config)}><slot></slot></span>
        ${hasPanels(config) ? html`<div class=${styled}>${panels}</div>` : nothing}`
    : [drawFace(snapshot, config), panels];

  return html`<div
    class=${isCustom ? 'bare' : styled}
    part="base"
    role="group"
    aria-label=${say('intervalTimer')}
    tabindex=${controls && !isCustom ? 0 : nothing}
  >
    ${content}
    <span class="unseen" aria-live="polite" aria-atomic="true">${values.announcement}</span>
  </div>`;
}
