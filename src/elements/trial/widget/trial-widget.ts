import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { listen, type Undo } from '../../../base/listeners.js';
import { readChoice, type Maybe } from '../../../base/options.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { baseStyles } from '../../base/styles.js';
import { ring, ringStyles } from '../../views/ring.js';
import { attributes, type Options } from '../../base/option-element.js';
import { fallback, type Context } from '../../base/tickwell-element.js';
import { copyFor, headline } from '../shared/copy.js';
import { DismissibleElement } from '../shared/dismissible-element.js';
import { createRules } from '../../../platform/page.js';
import { trialStyles } from '../shared/styles.js';
import { widgetStyles } from './styles.js';
import { directionOf, rootClasses } from '../shared/trial-element.js';
import { WIDGET_POSITIONS, type WidgetPosition } from '../../../trial-rules/moments.js';

/**
 * @summary A corner pill with a progress ring, which expands to the trial's details.
 * @tag trial-widget
 *
 * @slot - Shown before the script loads, while there is no date, and on bad input.
 *
 * @event trial-show - It appeared.
 * @event trial-upgrade - Its upgrade link was clicked. `preventDefault()` keeps the user on the page.
 * @event trial-status - The `status` changed from `previous`.
 * @event timer-urgency - The `urgency` changed from `previous`.
 * @event timer-expire - The trial expired, or was `alreadyExpired`.
 * @event timer-error - An option is bad. See `code` and `message`.
 * @event trial-expand - Its panel was opened.
 * @event trial-dismiss - It was dismissed. `timer-dismiss` is raised too.
 * @event timer-tick - The time shown changed.
 *
 * @csspart base - The box around the pill and the panel.
 * @csspart toggle - The pill.
 * @csspart ring - The ring's drawing.
 * @csspart time - The time left.
 * @csspart panel - The expanded panel.
 * @csspart message - The panel's sentence.
 * @csspart date - The exact end, in the viewer's zone.
 * @csspart upgrade - The upgrade link or button.
 * @csspart dismiss - The button that hides the widget.
 *
 * @cssproperty --tickwell-accent - The upgrade button, and the tint while time is not short.
 * @cssproperty --tickwell-accent-text - Text on the accent. Black or white is chosen for you.
 * @cssproperty --tickwell-color - Text.
 * @cssproperty --tickwell-muted-color - Secondary text.
 * @cssproperty --tickwell-background - The surface.
 * @cssproperty --tickwell-border-color - Borders.
 * @cssproperty --tickwell-font-family - The font. The default is the page's.
 * @cssproperty --tickwell-font-size - Scales the text and spacing.
 * @cssproperty --tickwell-radius - Corners.
 * @cssproperty --tickwell-offset - The distance from the corner.
 * @cssproperty --tickwell-warning - The tint while the trial is ending soon.
 * @cssproperty --tickwell-critical - The tint from the last day on.
 * @cssproperty --tickwell-z-index - Its layer. The default is 1, under menus and dialogs.
 *
 * @cssstate inactive - There is no trial.
 * @cssstate active - Time is not short. Also `normal`.
 * @cssstate ending-soon - The `warning` threshold has passed. Also `warning`.
 * @cssstate last-day - The `critical` threshold has passed. Also `critical`.
 * @cssstate grace - The trial has ended, and access has not.
 * @cssstate expired - Access has ended.
 * @cssstate dismissed - The user closed it.
 * @cssstate hidden - It shows nothing.
 * @cssstate error - An option is bad.
 */
export class TrialWidget extends DismissibleElement {
  /** @internal */
  static override options: Options = this.addOptions(attributes('position'));
  static override styles: CSSResultGroup = [baseStyles, ringStyles, trialStyles, widgetStyles];

  /** `bottom-right` (the default), `bottom-left`, `top-right` or `top-left`. */
  declare position: Maybe<WidgetPosition>;

  #corner: WidgetPosition = 'bottom-right';
  #rules = createRules();
  /** Set while the panel is open. */
  #unlisten?: Undo;

  /** Opens or closes the panel. */
  toggle(open = !this.#unlisten): boolean {
    if (open === !!this.#unlisten || (open && !this.shows(this.snapshot))) return false;
    this.#collapse();
    if (open) {
      this.#unlisten = listen(document, 'pointerdown', (event) => {
        if (!event.composedPath().includes(this)) this.toggle(false);
      });
    }
    this.redraw();
    if (open) this.tell('expand');
    return true;
  }

  #collapse(): void {
    this.#unlisten?.();
    this.#unlisten = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.toggle(false)) return;
    event.stopPropagation();
    this.shadowRoot?.querySelector('button')?.focus();
  }

  protected describe(): { moment: 'widget' } {
    return { moment: 'widget' };
  }

  protected override prepare(context: Context): void {
    this.#corner = readChoice('position', this.position, WIDGET_POSITIONS) ?? 'bottom-right';
    super.prepare(context);
  }

  protected sync(drawn: boolean): void {
    const [edge, side] = this.#corner.split('-');
    // It keeps clear of a banner at the same edge.
    const inset = `${edge}:calc(var(--_gap) + var(--_tickwell-${edge},0px));${side}:var(--_gap)`;
    this.#rules(this.shadowRoot, `:host{inset:auto;${inset}}`);
    if (!drawn) this.#collapse();
    this.noteShown(drawn);
  }

  protected draw(snapshot: TrialSnapshot, context: Context): TemplateResult {
    if (!this.shows(snapshot)) return snapshot.endsAt || snapshot.paid ? html`` : fallback();
    const copy = copyFor(snapshot, context);
    const open = !!this.#unlisten;

    return html`<section
      class=${`${rootClasses(snapshot, context)} ${this.#corner.replace('-', ' ')}`}
      part="base"
      lang=${copy.language}
      dir=${directionOf(copy)}
      aria-label=${copy.say('widgetLabel')}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
    >
      <button
        class="button pill"
        type="button"
        part="toggle"
        aria-expanded=${String(open)}
        aria-controls="panel"
        @click=${() => this.toggle()}
      >
        <span class="gauge">${ring(1 - snapshot.progress)}</span>
        <span dir="auto">${copy.sentence(snapshot.remaining ? 'timeLeft' : 'trialEnded')}</span>
      </button>
      <div id="panel" class="card" part="panel" ?hidden=${!open}>
        <span part="message" dir="auto">${copy.say(headline(snapshot))}</span>
        ${copy.date()}
        <div class="actions">
          ${this.drawUpgrade(copy)}
          ${
            this.dismissForMs === undefined
              ? nothing
              : html`<button
                  class="button"
                  type="button"
                  part="dismiss"
                  @click=${() => this.dismiss()}
                >
                  ${copy.say('dismiss')}
                </button>`
          }
        </div>
      </div>
    </section>`;
  }
}
