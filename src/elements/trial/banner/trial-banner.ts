import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import { readChoice, readFlag, type Flag, type Maybe } from '../../../base/options.js';
import { dock, publishHeight } from '../../../dock/dock.js';
import { BANNER_POSITIONS, type BannerPosition } from '../../../trial-rules/moments.js';
import { attributes } from '../../base/properties.js';
import type { Context } from '../../base/tickwell-element.js';
import { baseStyles, joinStyles } from '../../base/styles.js';
import { placementController } from '../../controllers/placement.js';
import { trialStyles } from '../shared/styles.js';
import { headline } from '../shared/copy.js';
import { DismissibleElement, type DismissibleConfig } from '../shared/dismissible-element.js';
import { accentTintRule } from './accent-tint.js';
import { leftOn, secondsController } from './clock.js';
import { StatusNews } from './status-news.js';
import { bannerStyles } from './styles.js';
import { drawBanner } from './view.js';

interface BannerConfig extends DismissibleConfig {
  position: BannerPosition;
  adjustLayout: boolean;
  showClock: boolean;
}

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
 * @csspart unit - One unit of the clock.
 * @csspart days - The clock's days.
 * @csspart hours - The clock's hours.
 * @csspart minutes - The clock's minutes.
 * @csspart seconds - The clock's seconds.
 * @csspart value - A unit's number.
 * @csspart label - A unit's name.
 * @csspart date - The exact end, in the viewer's zone.
 * @csspart upgrade - The upgrade link or button.
 * @csspart ask-admin - The sentence in its place, for a user who cannot upgrade.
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
export class TrialBanner extends DismissibleElement<BannerConfig> {
  static override properties: PropertyDeclarations = attributes('position adjustLayout showClock');
  static override styles: CSSResultGroup = joinStyles(baseStyles, trialStyles, bannerStyles);

  /**
   * `inline` leaves it where it is written. `top` and `bottom` dock it at that edge of the viewport.
   * @default inline
   */
  declare position: Maybe<BannerPosition>;
  /**
   * At an edge, moves the app's fixed, sticky and viewport-high elements to make room. `false` leaves them alone.
   * @default true
   */
  declare adjustLayout: Flag;
  /** Shows the time left as a ticking clock of days, hours, minutes and seconds. */
  declare showClock: Flag;

  readonly #news = new StatusNews();

  constructor() {
    super();
    this.addController(
      placementController(
        this,
        (): [BannerPosition, boolean] | undefined => {
          const config = this.isDrawn ? this.timerConfig : undefined;
          return config && [config.position, config.adjustLayout];
        },
        (edge, adjustsLayout) =>
          edge === 'inline'
            ? publishHeight(this)
            : dock({ host: this, edge, rank: 0, adjustsLayout }),
      ),
    );
    this.addController(
      secondsController(this, () => {
        const { timerConfig: config, snapshot } = this;
        const ticks = config?.showClock && this.isActiveInPage && this.shows(snapshot);
        return ticks ? [config.clock, leftOn(config.clock, snapshot)] : undefined;
      }),
    );
    this.addController({ hostUpdated: () => this.eventsController.noteShown(this.isDrawn) });
  }

  protected override render(): TemplateResult {
    const { timerConfig: config, snapshot } = this;
    if (!config || !this.shows(snapshot)) return this.drawAbsence(snapshot);
    const view = this.viewOf(config);
    return drawBanner({
      ...view,
      position: config.position,
      clockMs: config.showClock ? leftOn(config.clock, snapshot) : 0,
      announcement: this.#news.textFor(snapshot.status, view.copy.say(headline(snapshot))),
      onDismiss: config.dismissForMs === undefined ? undefined : () => this.dismiss(),
    });
  }

  protected describe(): { moment: 'banner' } {
    return { moment: 'banner' };
  }

  protected readConfig(context: Context): BannerConfig {
    const position = readChoice('position', this.position, BANNER_POSITIONS) ?? 'inline';
    return {
      ...this.readDismissibleConfig(context),
      position,
      adjustLayout: readFlag(this.adjustLayout, true),
      showClock: readFlag(this.showClock, false),
    };
  }

  /**
   * With nothing to show it leaves the flow, or it would still take a cell of a grid, or a gap.
   * Inline in a block it takes no room as it is, and stays where a server put it.
   */
  protected override ownRules(): string | undefined {
    if (this.isDrawn) return accentTintRule(this.themeController.accent);
    if (this.firstChild && this.shadowRoot?.querySelector('slot')) return;
    const parent = (this.timerConfig?.position ?? 'inline') === 'inline' && this.parentElement;
    if (parent && getComputedStyle(parent).display === 'block') return;
    return ':host{position:fixed!important;top:0}';
  }
}
