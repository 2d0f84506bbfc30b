import { html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Maybe } from '../../../base/options.js';
import { readPaths, type PathRule, type Paths } from '../../../trial-rules/allowed-paths.js';
import { isLockedOut } from '../../../trial-rules/moments.js';
import { attributes } from '../../base/properties.js';
import { baseStyles, joinStyles } from '../../base/styles.js';
import { trialStyles } from '../shared/styles.js';
import { dialogStyles } from '../shared/dialog-styles.js';
import { backdropRule } from '../shared/dialog-view.js';
import { TrialElement, type TrialConfig } from '../shared/trial-element.js';
import { fallback, type Context } from '../../base/tickwell-element.js';
import { blockingController } from './blocking.js';
import { readLinks, type Link, type Links } from './links.js';
import { drawEnded } from './view.js';

interface EndedConfig extends TrialConfig {
  links: Link[];
  /** The pages that are never covered. */
  allowed: PathRule[];
}

/**
 * @summary Covers the page once a trial has expired, except where the user can upgrade.
 * @tag trial-ended
 *
 * @slot details - More content, under the message, such as a sign-out form.
 *
 * @event trial-show - It appeared.
 * @event trial-upgrade - Its upgrade link was clicked. `preventDefault()` keeps the user on the page.
 * @event trial-status - The `status` changed from `previous`.
 * @event timer-urgency - The `urgency` changed from `previous`.
 * @event timer-expire - The trial expired, or was `alreadyExpired`.
 * @event timer-error - An option is bad. See `code` and `message`.
 * @event trial-link - Another of its links was clicked. It can be cancelled in the same way.
 *
 * @csspart base - The dialog.
 * @csspart icon - The badge above the title.
 * @csspart title - The title.
 * @csspart message - The text under the title.
 * @csspart upgrade - The upgrade link or button.
 * @csspart ask-admin - The sentence in its place, for a user who cannot upgrade.
 * @csspart link - Each of the other links.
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
 * @cssstate expired - Access has ended.
 * @cssstate error - An option is bad.
 */
export class TrialEnded extends TrialElement<EndedConfig> {
  static override properties: PropertyDeclarations = attributes(
    'allowPaths contactUrl exportUrl signOutUrl links',
  );
  static override styles: CSSResultGroup = joinStyles(baseStyles, trialStyles, dialogStyles);

  /** Pages that are never covered, besides those that the overlay links to. */
  declare allowPaths: Paths;
  /** Adds a "Contact us" link. */
  declare contactUrl: Maybe<string>;
  /** Adds an "Export data" link. */
  declare exportUrl: Maybe<string>;
  /** Adds a "Sign out" link. */
  declare signOutUrl: Maybe<string>;
  /** More links, as an array or as JSON: `[{ label, url }]`. One with `onClick` can open a chat. */
  declare links: Links;

  constructor() {
    super();
    this.addController(
      blockingController(this, {
        expired: () => (this.isDrawn ? this.timerConfig : undefined),
        mayBlock: (due) => this.source?.mayBlock(due) ?? due,
        noteShown: (shown) => this.eventsController.noteShown(shown),
      }),
    );
  }

  /** A server does not know which pages are allowed, so its dialog is closed until the script runs. */
  protected override render(): TemplateResult {
    const config = this.timerConfig;
    if (!config) return fallback();
    if (!isLockedOut(this.snapshot)) return html``;
    return drawEnded({
      ...this.viewOf(config),
      links: config.links,
      onLink: (event, { url, onClick }) => this.eventsController.click(event, 'link', url, onClick),
      // If the browser closed it all the same, this opens it again.
      onClose: () => this.redraw(),
    });
  }

  protected describe(): { moment: 'ended' } {
    return { moment: 'ended' };
  }

  protected readConfig(context: Context): EndedConfig {
    const config = this.readTrialConfig(context);
    const links = readLinks(this);
    const allowed = [...readPaths(this.allowPaths), ...links.flatMap(({ url }) => url ?? [])];
    if (config.upgradeUrl) allowed.push(config.upgradeUrl);
    return { ...config, links, allowed };
  }

  protected override ownRules(): string | undefined {
    return backdropRule(this);
  }
}
