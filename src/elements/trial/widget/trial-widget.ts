import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import { readChoice, type Maybe } from '../../../base/options.js';
import { stepAside } from '../../../dock/step-aside.js';
import { WIDGET_POSITIONS, type WidgetPosition } from '../../../trial-rules/moments.js';
import { attributes } from '../../base/properties.js';
import type { Context } from '../../base/tickwell-element.js';
import { ringStyles } from '../../views/ring.js';
import { baseStyles, joinStyles } from '../../base/styles.js';
import { placementController } from '../../controllers/placement.js';
import { trialStyles } from '../shared/styles.js';
import { DismissibleElement, type DismissibleConfig } from '../shared/dismissible-element.js';
import { PanelController } from './panel.js';
import { widgetStyles } from './styles.js';
import { drawWidget } from './view.js';

interface WidgetConfig extends DismissibleConfig {
  corner: WidgetPosition;
}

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
 * @csspart ask-admin - The sentence in its place, for a user who cannot upgrade.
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
 * @cssproperty --tickwell-z-index - Its layer. By default it is over the page's content, and under menus and dialogs.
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
export class TrialWidget extends DismissibleElement<WidgetConfig> {
  static override properties: PropertyDeclarations = attributes('position');
  static override styles: CSSResultGroup = joinStyles(
    baseStyles,
    ringStyles,
    trialStyles,
    widgetStyles,
  );

  /**
   * `bottom-right`, `bottom-left`, `top-right` or `top-left`.
   * @default bottom-right
   */
  declare position: Maybe<WidgetPosition>;

  readonly #panel = new PanelController(this);

  constructor() {
    super();
    this.addController({
      hostUpdate: () => this.shows(this.snapshot) || this.#panel.set(false),
      hostUpdated: () => this.eventsController.noteShown(this.isDrawn),
    });
    this.addController(
      placementController(
        this,
        (): [WidgetPosition] | undefined =>
          this.isDrawn && this.timerConfig ? [this.timerConfig.corner] : undefined,
        (corner) => stepAside(this, corner.startsWith('top') ? 'top' : 'bottom'),
      ),
    );
  }

  /** Opens or closes the panel. */
  toggle(open = !this.#panel.isOpen): boolean {
    if ((open && !this.shows(this.engine.snapshot)) || !this.#panel.set(open)) return false;
    if (open) this.eventsController.tell('expand');
    return true;
  }

  protected override render(): TemplateResult {
    const { timerConfig: config, snapshot } = this;
    if (!config || !this.shows(snapshot)) return this.drawAbsence(snapshot);
    return drawWidget({
      ...this.viewOf(config),
      corner: config.corner,
      open: this.#panel.isOpen,
      onToggle: () => this.toggle(),
      onKey: (event) => this.#panel.onKey(event),
      onDismiss: config.dismissForMs === undefined ? undefined : () => this.dismiss(),
    });
  }

  protected describe(): { moment: 'widget' } {
    return { moment: 'widget' };
  }

  protected readConfig(context: Context): WidgetConfig {
    const corner = readChoice('position', this.position, WIDGET_POSITIONS) ?? 'bottom-right';
    return { ...this.readDismissibleConfig(context), corner };
  }

  /** It sits in its corner, clear of a banner at the same edge. */
  protected override ownRules(): string {
    const [edge, side] = (this.timerConfig?.corner ?? 'bottom-right').split('-');
    return `:host{inset:auto;${edge}:calc(var(--_gap) + var(--_tickwell-${edge},0px));${side}:var(--_gap)}`;
  }
}
