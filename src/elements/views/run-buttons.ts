import { html, type TemplateResult } from 'lit';
import type { TimerStatus } from '../../engines/core/run.js';
import type { TimerCommands } from '../../engines/core/timer.js';
import type { Translate } from '../../text/messages.js';
import { icon, PAUSE, PLAY, RESET } from './icons.js';
import type { TimerMessageKey } from './timer-messages.js';

/** Start and pause, of which one shows, and reset. */
export function runButtons(
  timer: TimerCommands,
  status: TimerStatus,
  say: Translate<TimerMessageKey>,
): TemplateResult {
  const running = status === 'running';
  // The second click of a double click lands on the other button, and would undo the first.
  const once = (command: () => void) => (event: MouseEvent) => event.detail < 2 && command();
  return html`
    <button
      class="button primary"
      type="button"
      part="button start"
      ?hidden=${running}
      @click=${once(() => timer.start())}
    >
      ${icon(PLAY)}${say(status === 'paused' ? 'resume' : 'start')}
    </button>
    <button
      class="button primary"
      type="button"
      part="button pause"
      ?hidden=${!running}
      @click=${once(() => timer.pause())}
    >
      ${icon(PAUSE)}${say('pause')}
    </button>
    <button class="button" type="button" part="button reset" @click=${() => timer.reset()}>
      ${icon(RESET)}${say('reset')}
    </button>
  `;
}
