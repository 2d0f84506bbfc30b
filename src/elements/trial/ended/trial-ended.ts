import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { fail, report } from '../../../base/errors.js';
import { readJson } from '../../../base/json.js';
import type { Undo } from '../../../base/listeners.js';
import { readList, type Maybe } from '../../../base/options.js';
import { readUrl } from '../../../base/url.js';
import { getClock } from '../../../clock/page-clock.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { baseStyles } from '../../base/styles.js';
import { attributes, type Options } from '../../base/option-element.js';
import type { Context } from '../../base/tickwell-element.js';
import { copyFor } from '../shared/copy.js';
import { CLOCK } from '../shared/glyphs.js';
import { createModal, drawDialog, RANKS } from '../shared/modal.js';
import { watchAddress } from '../../../platform/page.js';
import {
  matches,
  readPaths,
  type PathRule,
  type Paths,
} from '../../../trial-rules/allowed-paths.js';
import { dialogStyles } from '../shared/dialog-styles.js';
import { trialStyles } from '../shared/styles.js';
import { TrialElement } from '../shared/trial-element.js';

/** Links as an array or as JSON. */
export type Links = Maybe<string | readonly { label: string; url: string }[]>;

interface Link {
  url: string;
  key?: 'contact' | 'exportData' | 'signOut';
  label?: string;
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
export class TrialEnded extends TrialElement {
  /** @internal */
  static override options: Options = this.addOptions(
    attributes('allowPaths contactUrl exportUrl signOutUrl links'),
  );
  static override styles: CSSResultGroup = [baseStyles, trialStyles, dialogStyles];

  /** Pages that are never covered, besides those that the overlay links to. */
  declare allowPaths: Paths;
  /** Adds a "Contact us" link. */
  declare contactUrl: Maybe<string>;
  /** Adds an "Export data" link. */
  declare exportUrl: Maybe<string>;
  /** Adds a "Sign out" link. */
  declare signOutUrl: Maybe<string>;
  /** More links, as an array or as JSON: `[{ label, url }]`. */
  declare links: Links;

  #links: Link[] = [];
  #allowed: PathRule[] = [];
  /** How many checkouts are under way. */
  #holds = 0;
  #unwatch?: Undo;
  /** Stepping aside for a checkout and coming back is one showing. */
  #claim = createModal(this, (open) => open && this.noteShown(true));

  protected describe(): { moment: 'ended' } {
    return { moment: 'ended' };
  }

  protected prepare(): void {
    const own = readList(readJson('links', this.links)).map((link) => {
      const { label, url } = Object(link) as Partial<Link>;
      return typeof label === 'string' && label
        ? { label, url: readUrl('links', url) }
        : fail('invalid-option', 'links', link, 'is not a { label, url }');
    });
    this.#links = [
      { key: 'contact', url: readUrl('contact-url', this.contactUrl) },
      { key: 'exportData', url: readUrl('export-url', this.exportUrl) },
      ...own,
      { key: 'signOut', url: readUrl('sign-out-url', this.signOutUrl) },
    ].filter((link): link is Link & typeof link => !!link.url) as Link[];
    this.#allowed = [...readPaths(this.allowPaths), ...this.#links.map(({ url }) => url)];
    if (this.href) this.#allowed.push(this.href);
  }

  protected sync(drawn: boolean): void {
    if (drawn) {
      this.#unwatch ??= watchAddress(() => this.redraw(), this.clock ?? getClock());
    } else {
      this.#unwatch?.();
      this.#unwatch = undefined;
    }
    const due =
      drawn &&
      !this.#holds &&
      !this.#allowed.some((rule) => matches(rule, new URL(location.href), document.baseURI));
    this.#claim((this.source?.mayBlock(due) ?? due) ? RANKS.ended : 0);
    if (!due && !this.#holds) this.noteShown(false);
  }

  protected override hold(work: unknown): void {
    this.#holds++;
    this.redraw();
    void Promise.resolve(work)
      .catch(report)
      .then(() => {
        this.#holds--;
        this.redraw();
      });
  }

  /** A server does not know which pages are allowed, so its dialog is closed until the script runs. */
  protected draw(snapshot: TrialSnapshot, context: Context): TemplateResult {
    if (!snapshot.isExpired) return html``;
    const copy = copyFor(snapshot, context);
    const links = this.#links.map(
      ({ url, key, label }) =>
        html`<a part="link" href=${url} @click=${this.onClick('link', url)}>
          ${key ? copy.say(key) : label}
        </a>`,
    );
    return drawDialog(snapshot, context, {
      copy,
      glyph: CLOCK,
      title: copy.say('endedTitle'),
      message: copy.say('endedMessage'),
      rest: html`<slot name="details"></slot>
        <div class="actions">${this.drawUpgrade(copy)}</div>
        ${links.length ? html`<div class="links">${links}</div>` : nothing}`,
      blocking: true,
      // If the browser closed it all the same, this opens it again.
      onClose: () => this.redraw(),
    });
  }
}
