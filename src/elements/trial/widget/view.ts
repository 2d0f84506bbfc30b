import { html, nothing, type TemplateResult } from 'lit';
import type { WidgetPosition } from '../../../trial-rules/moments.js';
import { atBrowserSize } from '../../views/browser-size.js';
import { ring } from '../../views/ring.js';
import { headline } from '../shared/copy.js';
import { directionOf, drawUpgrade, rootClasses, type MomentView } from '../shared/view.js';

interface WidgetView extends MomentView {
  readonly corner: WidgetPosition;
  /** The panel shows. */
  readonly open: boolean;
  onToggle(): void;
  onKey(event: KeyboardEvent): void;
  /** Missing if the widget cannot be closed. */
  readonly onDismiss: (() => void) | undefined;
}

export function drawWidget(view: WidgetView): TemplateResult {
  const { snapshot, copy, corner, open, onToggle, onKey, onDismiss } = view;
  const drawn = html`<section
    class=${`${rootClasses(view)} ${corner.replace('-', ' ')}`}
    part="base"
    lang=${copy.language}
    dir=${directionOf(copy)}
    aria-label=${copy.say('widgetLabel')}
    @keydown=${onKey}
  >
    <button
      class="button pill"
      type="button"
      part="toggle"
      aria-expanded=${String(open)}
      aria-controls="panel"
      @click=${onToggle}
    >
      <span class="gauge">${ring(1 - snapshot.progress)}</span>
      <span dir="auto">${copy.sentence(snapshot.remaining ? 'timeLeft' : 'trialEnded')}</span>
    </button>
    <div id="panel" class="card" part="panel" ?hidden=${!open}>
      <span part="message" dir="auto">${copy.say(headline(snapshot))}</span>
      ${copy.date()}
      <div class="actions">
        ${drawUpgrade(view)}
        ${
          !onDismiss
            ? nothing
            : html`<button class="button" type="button" part="dismiss" @click=${onDismiss}>
                ${copy.say('dismiss')}
              </button>`
        }
      </div>
    </div>
  </section>`;
  return atBrowserSize(drawn);
}
