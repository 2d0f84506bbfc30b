import { html, nothing, type TemplateResult } from 'lit';
import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import type { ChosenConfig } from './choices-controller.js';
import { drawControls, type ControlsValues } from './controls-view.js';
import { drawFace } from './face-view.js';
import { drawForm, type FormValues } from './form-view.js';
import { drawHistory, type HistoryValues } from './history-view.js';
import { drawStats, totalsOf } from './stats-view.js';

export interface ViewValues extends ControlsValues {
  /** The palette's classes. */
  theme: string;
  form: FormValues | undefined;
  history: HistoryValues | undefined;
  announcement: string;
}

export function drawIntervals(
  snapshot: IntervalsSnapshot,
  config: ChosenConfig,
  values: ViewValues,
): TemplateResult {
  const { variant, say, controls, stats } = config;
  const { form, history } = values;
  // A lit display that fills the screen is dark to its edges.
  const theme = variant === 'digital' && values.isFullScreen ? 'dark' : values.theme;
  return html`<div
    class="root reset ${theme} ${variant} ${snapshot.status} ${snapshot.phase.kind}"
    part="base"
    role="group"
    aria-label=${say('intervalTimer')}
    tabindex=${controls ? 0 : nothing}
  >
    ${drawFace(snapshot, config)} ${controls ? drawControls(snapshot, config, values) : nothing}
    ${stats ? drawStats(totalsOf(snapshot, config), 'stats') : nothing}
    ${history && drawHistory(history, config)} ${form && drawForm(form, say)}
    <span class="unseen" aria-live="polite" aria-atomic="true">${values.announcement}</span>
  </div>`;
}
