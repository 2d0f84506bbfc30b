import { html, nothing, type TemplateResult } from 'lit';
import { withoutLeadingZeros } from '../../engines/core/display.js';
import type { TimerCommands } from '../../engines/core/timer.js';
import { MINUTE, split, type Unit } from '../../time/units.js';
import { CLOSE, icon } from '../views/icons.js';
import { runButtons } from '../views/run-buttons.js';
import type { Config } from './config.js';
import type { CountdownTimerSnapshot } from './engine.js';
import { FACES, type Face } from './faces.js';
import { spokenTime } from './speech.js';

export interface View {
  readonly snapshot: CountdownTimerSnapshot;
  readonly config: Config;
  /** The palette's classes. */
  readonly theme: string;
  readonly announcement: string;
  /** Stands for the `text` variant's time, so that a tick can write to it directly. */
  readonly textNode: Text | undefined;
  readonly cardOf: Face['cardOf'];
  /** What the buttons do. */
  readonly commands: TimerCommands & { lap(): unknown; dismiss(): unknown };
}

function unitsShown(snapshot: CountdownTimerSnapshot, { units, trim }: Config): readonly Unit[] {
  if (!trim || (trim === 'unused' && snapshot.target)) return units;
  if (trim === 'zero') return withoutLeadingZeros(units, snapshot.parts);
  const longestMs = Math.max(snapshot.duration ?? snapshot.elapsed, snapshot.overtime ?? 0);
  return withoutLeadingZeros(units, split(Math.max(longestMs, MINUTE), units));
}

/** Digits and colons read the same in either direction, and isolating them makes layout dearer. */
const isWorded = (text: string, { options }: Config): boolean =>
  typeof options.format === 'function' || /[^\d:.]/.test(text);

const drawDismiss = ({ config, commands }: View): TemplateResult =>
  html`<button
    class="button quiet"
    type="button"
    part="button dismiss"
    aria-label=${config.say('dismiss')}
    @click=${() => commands.dismiss()}
  >
    ${icon(CLOSE)}
  </button>`;

const drawControls = ({ snapshot, config: { say, stopwatch }, commands }: View): TemplateResult =>
  html`<div class="controls" part="controls">
    ${runButtons(commands, snapshot.status, say)}
    ${
      stopwatch
        ? html`<button
            class="button"
            type="button"
            part="button lap"
            @click=${() => commands.lap()}
          >
            ${say('lap')}
          </button>`
        : nothing
    }
  </div>`;

/** What a countdown and a bar each lay out in their own way. */
interface Pieces {
  timer: TemplateResult;
  /** It is counting on past zero. */
  over: boolean;
  /** The close button and the row of controls, each if it is wanted. */
  buttons: [dismiss: TemplateResult | false, controls: TemplateResult | false];
}

export function drawPieces(view: View): Pieces {
  const { snapshot, config, textNode, cardOf } = view;
  const { variant, stopwatch, label } = config;
  const { text, parts, status, urgency } = snapshot;
  const over = urgency === 'expired' && status !== 'finished';
  const face: Face = {
    text,
    parts,
    cardOf,
    label,
    units: unitsShown(snapshot, config),
    share: stopwatch ? (snapshot.elapsed % MINUTE) / MINUTE : 1 - snapshot.progress,
  };
  const spoken = spokenTime(snapshot, config);
  // The page's own markup may hold buttons and sentences, so it is not hidden from screen readers.
  const timer =
    variant === 'custom'
      ? html`<span role="timer" aria-label=${spoken}><slot></slot></span>`
      : html`<span role="timer" aria-label=${spoken}
          ><span class="time" part="time" aria-hidden="true" translate="no"
            >${textNode ?? FACES[variant](face)}</span
          ></span
        >`;
  const buttons: Pieces['buttons'] = [
    config.dismissForMs !== undefined && drawDismiss(view),
    config.controls && !snapshot.target && drawControls(view),
  ];
  return { timer, over, buttons };
}

export function drawCountdown(view: View): TemplateResult {
  const { snapshot, config, theme, announcement } = view;
  const { variant } = config;
  const { text, urgency = 'normal' } = snapshot;
  const { timer, over, buttons } = drawPieces(view);
  const layout =
    variant === 'custom'
      ? ''
      : variant !== 'text'
        ? 'reset'
        : isWorded(text, config)
          ? 'worded'
          : '';
  const classes = `root ${theme} ${variant} ${urgency} ${layout}${over ? ' over' : ''}`;

  return html`<span class=${classes} part="base">
    ${
      urgency !== 'expired'
        ? timer
        : over
          ? html`${timer}<slot name="expired"></slot>`
          : html`<slot name="expired">${timer}</slot>`
    }${buttons.some(Boolean) ? buttons.map((drawn) => drawn || nothing) : nothing}<span
      class=${announcement ? 'news' : nothing}
      aria-live="polite"
      >${announcement}</span
    >
  </span>`;
}
