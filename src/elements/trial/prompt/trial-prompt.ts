import { html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { limited } from '../../../base/limits.js';
import { readFlag, readId, type Flag, type Maybe } from '../../../base/options.js';
import { createRecall, type DismissalStore, type Memory } from '../../../trial-rules/dismissals.js';
import { readFeatures, type FeatureCopy, type Features } from '../../../trial-rules/features.js';
import { attributes, PROPERTY_ONLY } from '../../base/properties.js';
import { baseStyles, joinStyles } from '../../base/styles.js';
import { trialStyles } from '../shared/styles.js';
import { dialogStyles } from '../shared/dialog-styles.js';
import { backdropRule } from '../shared/dialog-view.js';
import { TrialElement, type TrialConfig } from '../shared/trial-element.js';
import { fallback, type Context } from '../../base/tickwell-element.js';
import { isOutranked, RANKS } from '../shared/modal.js';
import { OpeningController } from './opening.js';
import { drawPrompt, drawWelcome } from './view.js';

interface PromptConfig extends TrialConfig {
  features: Map<string, FeatureCopy>;
  /** Where the welcome is remembered. A prompt has none. */
  memory: Memory | undefined;
}

/**
 * @summary A dialog that offers the upgrade for a blocked feature, or welcomes a user once.
 * @tag trial-prompt
 *
 * @slot details - More content, under the message.
 *
 * @event trial-show - It appeared.
 * @event trial-upgrade - Its upgrade link was clicked. `preventDefault()` keeps the user on the page.
 * @event trial-status - The `status` changed from `previous`.
 * @event timer-urgency - The `urgency` changed from `previous`.
 * @event timer-expire - The trial expired, or was `alreadyExpired`.
 * @event timer-error - An option is bad. See `code` and `message`.
 * @event trial-dismiss - The user closed it. `timer-dismiss` is raised too.
 *
 * @csspart base - The dialog.
 * @csspart icon - The badge above the title.
 * @csspart title - The title.
 * @csspart message - The text under the title.
 * @csspart time-left - The prompt's sentence about how long the trial has left.
 * @csspart time - The time left, inside that sentence or the welcome's message.
 * @csspart date - The exact end, in the welcome.
 * @csspart upgrade - The upgrade link or button.
 * @csspart ask-admin - The sentence in its place, for a user who cannot upgrade.
 * @csspart dismiss - The "Later" or "Get started" button.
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
 * @cssproperty --tickwell-backdrop - What covers the page.
 *
 * @cssstate error - An option is bad.
 */
export class TrialPrompt extends TrialElement<PromptConfig> {
  static override properties: PropertyDeclarations = {
    ...attributes('open feature features welcome'),
    dismissalStore: PROPERTY_ONLY,
  };
  static override styles: CSSResultGroup = joinStyles(baseStyles, trialStyles, dialogStyles);

  /** Opens the dialog each time it turns on. The user can still close it. */
  declare open: Flag;
  /** The name of the blocked feature. */
  declare feature: Maybe<string>;
  /** Copy for each feature, as an object or as JSON: `{ name: { label, title, message, upgradeUrl } }`. */
  declare features: Features;
  /** Makes it the welcome, which opens by itself once for each user of a running trial. */
  declare welcome: Flag;
  /** Remembers the welcome in the app's own store, in place of `localStorage`. */
  declare dismissalStore: Maybe<DismissalStore>;

  readonly #recall = createRecall(this);
  readonly #opening: OpeningController = new OpeningController(this, {
    rank: () => (this.isDrawn ? RANKS[this.describe().moment] : 0),
    isSetOpen: () => readFlag(this.open),
    memory: () => this.timerConfig?.memory,
    noteShown: (shown) => this.eventsController.noteShown(shown),
  });

  constructor() {
    super();
    this.eventsController.onClick = () => this.#opening.modal.claim(0);
  }

  /** Opens the dialog, unless the trial-ended overlay is up. */
  show(feature: Maybe<string> = this.feature): boolean {
    if (!this.isActiveInPage || isOutranked(RANKS.prompt)) return false;
    // Another feature in the open dialog is another showing.
    if (feature !== this.feature) this.eventsController.noteShown(false);
    this.feature = feature;
    const opening = this.#opening;
    opening.isWanted = true;
    this.redraw();
    this.eventsController.noteShown(opening.modal.isOpen);
    return (opening.isWanted = opening.modal.isOpen);
  }

  /** Closes the dialog, as "Later" does. */
  dismiss(): boolean {
    const { modal } = this.#opening;
    if (!modal.isOpen) return false;
    modal.claim(0);
    this.eventsController.tell('dismiss');
    return true;
  }

  protected override render(): TemplateResult {
    const config = this.timerConfig;
    const onClose = (): unknown => this.dismiss();
    if (!config) return fallback();
    if (readFlag(this.welcome)) {
      return this.snapshot.remaining ? drawWelcome({ ...this.viewOf(config), onClose }) : html``;
    }
    const name = readId(this.feature) ?? '';
    const { label, title, message, upgradeUrl } = config.features.get(name) ?? {};
    const own = {
      ...(title && { promptTitle: title, promptTitleMember: title }),
      ...(message && { promptMessage: message }),
    };
    return drawPrompt(
      { ...this.viewOf(config, own, upgradeUrl ?? undefined), onClose },
      label || name,
    );
  }

  protected describe(): { moment: 'welcome' | 'prompt'; feature?: string } {
    return readFlag(this.welcome)
      ? { moment: 'welcome' }
      : { moment: 'prompt', feature: readId(this.feature) };
  }

  protected readConfig(context: Context): PromptConfig {
    limited('feature', this.feature);
    const remembers = readFlag(this.welcome) && context.mayStore;
    return {
      ...this.readTrialConfig(context),
      features: readFeatures(this.features),
      memory: remembers ? this.#recall('welcome', context.clock) : undefined,
    };
  }

  protected override ownRules(): string | undefined {
    return backdropRule(this);
  }
}
