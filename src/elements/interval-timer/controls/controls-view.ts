import { html, nothing, type TemplateResult } from 'lit';
import type { TimerCommands } from '../../../engines/core/timer.js';
import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import { canFillScreen } from '../../../platform/full-screen.js';
import { icon } from '../../views/icons.js';
import { runButtons } from '../../views/run-buttons.js';
import type { ChosenConfig } from '../chosen-config.js';
import { isUnderWay } from '../host.js';
import { shortText, spokenText } from '../words.js';

/** The commands that have a key as well as a button. */
export interface Commands extends TimerCommands {
  skip(): void;
  back(): void;
  toggleMute(): void;
}

export interface ControlsValues {
  commands: Commands;
  isFullScreen: boolean;
  onFullScreen(): void;
  onExtend(ms: number): void;
}

const BACK = 'M15 5v10l-7-5zM5 5v10';
const SKIP = 'M5 5v10l7-5zm10 0v10';
const SPEAKER = 'M3 8v4h3l4 4V4L6 8z';
const SOUNDING = `${SPEAKER}m10.5 0a3 3 0 0 1 0 4M16 5.5a6.5 6.5 0 0 1 0 9`;
const MUTED = `${SPEAKER}m11 0 4 4m0-4-4 4`;
const EXPAND = 'M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4';
const SHRINK = 'M7 3v4H3m14 0h-4V3m0 14v-4h4M3 13h4v4';

const button = (
  part: string,
  label: string,
  content: TemplateResult,
  onClick: () => unknown,
  state: { disabled?: boolean; pressed?: boolean },
): TemplateResult =>
  html`<button
    class="button quiet ${part}"
    type="button"
    part="button ${part}"
    title=${label}
    aria-label=${label}
    aria-disabled=${state.disabled ?? nothing}
    aria-pressed=${state.pressed ?? nothing}
    @click=${onClick}
  >
    ${content}
  </button>`;

export function drawControls(
  snapshot: IntervalsSnapshot,
  config: ChosenConfig,
  { commands, isFullScreen, onFullScreen, onExtend }: ControlsValues,
): TemplateResult {
  const { say, sound, speech, muted, extendMs } = config;
  const disabled = !isUnderWay(snapshot);
  const extendText = extendMs && `+${shortText(extendMs, config)}`;
  const more = [
    button('back', say('back'), icon(BACK), () => commands.back(), { disabled }),
    button('skip', say('skip'), icon(SKIP), () => commands.skip(), { disabled }),
    extendMs
      ? button(
          'extend',
          // The name begins with the visible text, which is what a user of voice control says.
          `${extendText}: ${say('extend', { time: spokenText(extendMs, config) })}`,
          html`<bdi>${extendText}</bdi>`,
          () => onExtend(extendMs),
          { disabled: snapshot.status === 'finished' },
        )
      : nothing,
    sound || speech
      ? button('mute', say('mute'), icon(muted ? MUTED : SOUNDING), () => commands.toggleMute(), {
          pressed: muted,
        })
      : nothing,
    canFillScreen()
      ? button(
          'fullscreen',
          say('fullScreen'),
          icon(isFullScreen ? SHRINK : EXPAND),
          onFullScreen,
          {
            pressed: isFullScreen,
          },
        )
      : nothing,
  ];
  return html`<div class="controls" part="controls">
    <div class="main">
      ${runButtons(commands, snapshot.waiting ? 'idle' : snapshot.status, say)}
    </div>
    <div class="more">${more}</div>
  </div>`;
}
