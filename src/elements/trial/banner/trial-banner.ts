import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import { readChoice, type Maybe } from '../../../base/options.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { baseStyles } from '../../base/styles.js';
import { CLOSE, icon } from '../../views/icons.js';
import { attributes, type Options } from '../../base/option-element.js';
import { fallback, type Context } from '../../base/tickwell-element.js';
import { copyFor, headline } from '../shared/copy.js';
import { DismissibleElement } from '../shared/dismissible-element.js';
import { BANNER_POSITIONS, type BannerPosition } from '../../../trial-rules/moments.js';
import { dock } from './dock.js';
import { ALERT, CLOCK } from '../shared/glyphs.js';
import { createRules } from '../../../platform/page.js';
import { trialStyles } from '../shared/styles.js';
import { bannerStyles } from './styles.js';
import { directionOf, rootClasses } from '../shared/trial-element.js';

/**
 * @summary A bar that says how long a trial has left, with a link to upgrade.
 * @tag trial-banner
 *
 * @slot - Shown before the script loads, while there is no date, and on bad input.
 *
 * @event trial-show - It appeared.
 * @event trial-upgrade - Its upgrade link was clicked. `preventDefault()` keeps the user on the page.
 * @event trial-status - The `status` changed from `previous`.
 * @event timer-urgency - The `urgency` changed from `previous`.
 * @event timer-expire - The trial expired, or was `alreadyExpired`.
 * @event timer-error - An option is bad. See `code` and `message`.
 * @event trial-dismiss - It was dismissed. `timer-dismiss` is raised too.
 * @event timer-tick - The time shown changed.
 *
 * @csspart base - The bar.
 * @csspart message - The sentence.
 * @csspart time - The time left, inside the sentence.
 * @csspart date - The exact end, in the viewer's zone.
 * @csspart upgrade - The upgrade link or button.
 * @csspart dismiss - The close button.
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
export class TrialBanner extends DismissibleElement {
  /** @internal */
  static override options: Options = this.addOptions(attributes('position'));
  static override styles: CSSResultGroup = [baseStyles, trialStyles, bannerStyles];

  /** `inline` (the default) leaves it where it is written. `top` and `bottom` pin it to the viewport. */
  declare position: Maybe<BannerPosition>;

  #position: BannerPosition = 'inline';
  #docked?: BannerPosition;
  #undock?: Undo;
  #rules = createRules();
  /** The status when it was last drawn, and what a screen reader was told of the change to it. */
  #status?: string;
  #announcement = '';

  protected describe(): { moment: 'banner' } {
    return { moment: 'banner' };
  }

  protected override prepare(context: Context): void {
    this.#position = readChoice('position', this.position, BANNER_POSITIONS) ?? 'inline';
    super.prepare(context);
  }

  protected sync(drawn: boolean): void {
    const position = drawn ? this.#position : undefined;
    if (position !== this.#docked) {
      this.#undock?.();
      this.#docked = position;
      this.#undock = position && dock(this, position);
    }
    // With nothing to show it leaves the flow, or it would still take a cell of a grid, or a gap.
    // Inline in a block it takes no room as it is, and stays where a server put it.
    const isEmpty = !drawn && !(this.firstChild && this.shadowRoot?.querySelector('slot'));
    const parent = isEmpty && this.#position === 'inline' && this.parentElement;
    const leaves = isEmpty && !(parent && getComputedStyle(parent).display === 'block');
    this.#rules(this.shadowRoot, leaves ? ':host{position:fixed!important;top:0}' : undefined);
    this.noteShown(drawn);
  }

  protected draw(snapshot: TrialSnapshot, context: Context): TemplateResult {
    const { status, urgency, autoRenews } = snapshot;
    if (!this.shows(snapshot)) return snapshot.endsAt || snapshot.paid ? html`` : fallback();
    const copy = copyFor(snapshot, context);
    const sentence = copy.say(headline(snapshot));
    if (this.#status && this.#status !== status) this.#announcement = sentence;
    else if (this.#announcement !== sentence) this.#announcement = '';
    this.#status = status;

    return html`<section
      class=${`${rootClasses(snapshot, context)} ${this.#position}`}
      part="base"
      lang=${copy.language}
      dir=${directionOf(copy)}
      aria-label=${copy.say('trialLabel')}
    >
      <div class="body">
        ${icon(urgency === 'normal' || autoRenews ? CLOCK : ALERT)}
        <div class="words">
          <span part="message" dir="auto">${copy.sentence(headline(snapshot))}</span>
          ${copy.date()}
        </div>
        ${this.drawUpgrade(copy)}
      </div>
      ${
        this.dismissForMs === undefined
          ? nothing
          : html`<button
              class="button quiet"
              type="button"
              part="dismiss"
              aria-label=${copy.say('dismiss')}
              @click=${() => this.dismiss()}
            >
              ${icon(CLOSE)}
            </button>`
      }
      <span class="unseen" aria-live="polite">${this.#announcement}</span>
    </section>`;
  }
}
