import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import { readFlag, readId, type Flag, type Maybe } from '../../../base/options.js';
import { getClock } from '../../../clock/page-clock.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { baseStyles } from '../../base/styles.js';
import { attributes, type Options } from '../../base/option-element.js';
import type { Context } from '../../base/tickwell-element.js';
import { copyFor } from '../shared/copy.js';
import { readFeatures, type FeatureCopy, type Features } from '../../../trial-rules/features.js';
import { CLOCK, LOCK } from '../shared/glyphs.js';
import { createRecall, type DismissalStore, type Memory } from '../../../trial-rules/dismissals.js';
import { createModal, drawDialog, isOutranked, RANKS } from '../shared/modal.js';
import { dialogStyles } from '../shared/dialog-styles.js';
import { trialStyles } from '../shared/styles.js';
import { TrialElement } from '../shared/trial-element.js';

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
 * @csspart time - The time left, inside the welcome's message.
 * @csspart date - The exact end, in the welcome.
 * @csspart upgrade - The upgrade link or button.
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
export class TrialPrompt extends TrialElement {
  /** @internal */
  static override options: Options = this.addOptions({
    ...attributes('open feature features welcome'),
    dismissalStore: false,
  });
  static override styles: CSSResultGroup = [baseStyles, trialStyles, dialogStyles];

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

  #features?: Map<string, FeatureCopy>;
  #welcomes = false;
  #openWas = false;
  /** It was asked to open, and has not been closed since. */
  #wanted = false;
  #showing = false;
  #recall = createRecall(this);
  #memory?: Memory;
  #unwatch?: Undo;
  #claim: (rank: number) => void = createModal(this, (open) => {
    this.#wanted = this.#showing = open;
    this.noteShown(open);
    // One that had to give way does not come back.
    if (open) this.#memory?.write({ seen: true });
    else this.#claim(0);
  });

  /** Opens the dialog, unless the trial-ended overlay is up. */
  show(feature: Maybe<string> = this.feature): boolean {
    if (!this.isConnected || isOutranked(RANKS.prompt)) return false;
    // Another feature in the open dialog is another showing.
    if (feature !== this.feature) this.noteShown(false);
    this.feature = feature;
    this.#wanted = true;
    this.reconfigure();
    this.performUpdate();
    this.noteShown(this.#showing);
    return (this.#wanted = this.#showing);
  }

  /** Closes the dialog, as "Later" does. */
  dismiss(): boolean {
    if (!this.#showing) return false;
    this.#claim(0);
    this.tell('dismiss');
    return true;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unwatch?.();
  }

  protected describe(): { moment: 'welcome' | 'prompt'; feature?: string } {
    return this.#welcomes
      ? { moment: 'welcome' }
      : { moment: 'prompt', feature: readId(this.feature) };
  }

  protected prepare(context: Context): void {
    const open = readFlag(this.open);
    if (open !== this.#openWas) this.#wanted = this.#openWas = open;
    this.#features = readFeatures(this.features);
    this.#welcomes = readFlag(this.welcome);
    this.#unwatch?.();
    this.#memory =
      this.#welcomes && this.isConnected
        ? this.#recall('welcome', context.clock ?? getClock())
        : undefined;
    this.#unwatch = this.#memory?.watch(() => this.redraw());
  }

  protected sync(drawn: boolean): void {
    const memory = this.#memory;
    const isNew = memory && !memory.waiting && !memory.read()?.seen;
    this.#claim(drawn && (this.#wanted || isNew) ? RANKS[this.describe().moment] : 0);
  }

  protected override hold(): void {
    this.#claim(0);
  }

  protected override clicked(): void {
    this.#claim(0);
  }

  protected draw(snapshot: TrialSnapshot, context: Context): TemplateResult {
    const welcomes = this.#welcomes;
    if (welcomes && !snapshot.remaining) return html``;
    const name = readId(this.feature) ?? '';
    const { label, title, message, upgradeUrl } = this.#features?.get(name) ?? {};
    const copy = copyFor(snapshot, context, {
      ...(title && { promptTitle: title }),
      ...(message && { promptMessage: message }),
    });
    const values = { feature: label ?? name };
    const upgrade = this.drawUpgrade(
      copy,
      welcomes ? 'button' : undefined,
      upgradeUrl ?? this.href,
    );
    const dismiss = html`<button
      class=${welcomes ? 'button primary' : 'button'}
      type="button"
      part="dismiss"
      @click=${() => this.dismiss()}
    >
      ${copy.say(welcomes ? 'welcomeStart' : 'later')}
    </button>`;

    return drawDialog(snapshot, context, {
      copy,
      glyph: welcomes ? CLOCK : LOCK,
      title: copy.say(
        welcomes ? 'welcomeTitle' : name ? 'promptTitle' : 'promptTitleUnnamed',
        values,
      ),
      message: welcomes ? copy.sentence('welcomeMessage') : copy.say('promptMessage', values),
      rest: html`${welcomes ? copy.date() : nothing}
        <slot name="details"></slot>
        <div class="actions">${welcomes ? [dismiss, upgrade] : [upgrade, dismiss]}</div>`,
      onClose: () => this.dismiss(),
    });
  }
}
