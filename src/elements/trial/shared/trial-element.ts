import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { readId, type Flag, type Maybe } from '../../../base/options.js';
import { readUrl } from '../../../base/url.js';
import type { ThresholdInput } from '../../../engines/core/thresholds.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { createTrial, type Trial } from '../../../engines/trial/trial.js';
import type { DurationInput } from '../../../time/parse-duration.js';
import type { InstantInput } from '../../../time/parse-instant.js';
import { attributes, type Options } from '../../base/option-element.js';
import { TickwellElement, type Context } from '../../base/tickwell-element.js';
import type { Copy } from './copy.js';
import type { TrialEvent, TrialMoment } from '../../../trial-rules/moments.js';

/** What `init()` shares with the elements that it mounts. */
export interface TrialSource {
  engine: Trial;
  /** Hears whether the overlay is due, and says whether it may show yet. */
  mayBlock(due: boolean): boolean;
}

/** What the moments share: the trial, the way to upgrade, and the events. */
export abstract class TrialElement extends TickwellElement<Trial> {
  /** @internal */
  static override options: Options = this.addOptions({
    ...attributes(
      'trialEndDate trialStartDate timezone paid autoRenews gracePeriod warning critical ' +
        'upgradeUrl accountId userId copyVariant',
    ),
    source: false,
  });

  /** When the trial ends. */
  declare trialEndDate: Maybe<InstantInput>;
  /** When the trial began. The default is 14 days before its end. */
  declare trialStartDate: Maybe<InstantInput>;
  /** The zone of a date that has no offset. The default is UTC. */
  declare timezone: Maybe<string>;
  /** The account pays, so it has no trial. */
  declare paid: Flag;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  declare autoRenews: Flag;
  /** How long access lasts after the end. */
  declare gracePeriod: Maybe<DurationInput>;
  /** Time left at which the trial is ending soon. The default is `3d`. */
  declare warning: ThresholdInput;
  /** Time left at which the trial is on its last day. The default is `24h`. */
  declare critical: ThresholdInput;
  /** Where the upgrade link goes. Without one it is a button, which only raises `trial-upgrade`. */
  declare upgradeUrl: Maybe<string>;
  /** The account, for dismissals and events. */
  declare accountId: Maybe<string | number>;
  /** The user, for dismissals and events. */
  declare userId: Maybe<string | number>;
  /** A name for this wording, given as `variant` in events. */
  declare copyVariant: Maybe<string>;
  /** @internal */
  declare source: TrialSource | undefined;

  /** `upgradeUrl`, checked. */
  protected href?: string;
  #shown = false;

  /** What this element adds to each of its events. */
  protected abstract describe(): { moment: TrialMoment; feature?: string };
  /** Reads the element's own options. It runs on a server too. */
  protected abstract prepare(context: Context): void;
  /** Runs after each drawing and on removal. `drawn` says that there is a view in the page. */
  protected abstract sync(drawn: boolean): void;
  /** Hears of a click that is kept in the page until `work` settles. */
  protected hold?(work: unknown): void;
  /** Hears that a link or the upgrade button was used. */
  protected clicked?(): void;

  protected createBlank(): Trial {
    return createTrial();
  }

  protected configure(context: Context, previous: Trial | undefined): Trial {
    this.href = readUrl('upgrade-url', this.upgradeUrl);
    this.prepare(context);
    if (this.source) return this.source.engine;
    const options = {
      ...context,
      trialEndDate: this.trialEndDate,
      trialStartDate: this.trialStartDate,
      timeZone: this.timezone,
      paid: this.paid,
      autoRenews: this.autoRenews,
      gracePeriod: this.gracePeriod,
      warning: this.warning,
      critical: this.critical,
    };
    previous?.update(options);
    return previous ?? createTrial(options);
  }

  protected override onEvent(type: string, detail: TrialSnapshot): void {
    // Several elements share the SDK's engine, and the SDK reports its events once.
    if (this.source) return;
    if (type === 'status') this.tell(type, { ...detail, moment: undefined });
    else super.onEvent(type, detail);
  }

  protected override redraw(snapshot?: TrialSnapshot): void {
    super.redraw(snapshot);
    this.#sync();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#sync();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sync(false);
  }

  #sync(): void {
    if (this.hasUpdated) this.sync(this.isConnected && !!this.shadowRoot?.querySelector('.root'));
  }

  protected statesOf({ status, urgency }: TrialSnapshot): string {
    return `${status.replace('_', '-')} ${urgency}`;
  }

  protected textOf({ text }: TrialSnapshot): string {
    return text;
  }

  /** Reports `show` each time the moment appears. A move in the DOM is not an appearance. */
  protected noteShown(shown: boolean): void {
    if (!this.isConnected || shown === this.#shown) return;
    this.#shown = shown;
    if (shown) this.tell('show');
  }

  /** Raises `trial-<type>`, and says whether it was left to take its course. */
  protected tell(type: TrialEvent['type'], fields?: Partial<TrialEvent>): boolean {
    const detail: TrialEvent = {
      ...this.snapshot,
      ...this.describe(),
      variant: readId(this.copyVariant),
      accountId: readId(this.accountId),
      userId: readId(this.userId),
      ...fields,
      type,
    };
    const cancelable = type === 'upgrade' || type === 'link';
    const event = new CustomEvent(`trial-${type}`, {
      detail,
      bubbles: true,
      composed: true,
      cancelable,
    });
    const waitUntil = (work: unknown): void => {
      event.preventDefault();
      this.hold?.(work);
    };
    if (type === 'dismiss') this.fire('timer-dismiss', detail);
    return this.dispatchEvent(cancelable ? Object.assign(event, { waitUntil }) : event);
  }

  protected onClick(type: 'upgrade' | 'link', url?: string): (event: Event) => void {
    return (event) => {
      if (!this.tell(type, { url })) event.preventDefault();
      this.clicked?.();
    };
  }

  protected drawUpgrade(
    { say }: Copy,
    classes = 'button primary',
    url = this.href,
  ): TemplateResult {
    const { autoRenews, remaining } = this.snapshot;
    const manages = autoRenews && remaining && this.describe().moment !== 'prompt';
    const label = say(manages ? 'managePlan' : 'upgrade');
    const onClick = this.onClick('upgrade', url);
    return url
      ? html`<a class=${classes} part="upgrade" href=${url} @click=${onClick}>${label}</a>`
      : html`<button class=${classes} part="upgrade" type="button" @click=${onClick}>
          ${label}
        </button>`;
  }
}

/** The root's classes. A trial that will simply start billing has nothing to be urgent about. */
export const rootClasses = ({ urgency, autoRenews }: TrialSnapshot, { theme }: Context): string =>
  `root reset ${theme} ${autoRenews ? 'normal' : urgency}`;

/** A right-to-left language reads that way on any page. Others follow the page. */
export const directionOf = ({ language }: Copy): string | typeof nothing =>
  /^(ar|fa|he|ur)\b/.test(language) ? 'rtl' : nothing;
