import type { PropertyDeclarations } from 'lit';
import { limited } from '../../../base/limits.js';
import { isBlank, readId, type Flag, type Maybe } from '../../../base/options.js';
import { readUrl } from '../../../base/url.js';
import type { ThresholdInput } from '../../../engines/core/thresholds.js';
import type { Blueprint } from '../../../engines/link.js';
import type { AfterTrial } from '../../../engines/trial/options.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { createTrial, type Trial } from '../../../engines/trial/trial.js';
import { pageBody } from '../../../platform/globals.js';
import { appShell } from '../../../platform/page-theme.js';
import type { DurationInput } from '../../../time/parse-duration.js';
import type { InstantInput } from '../../../time/parse-instant.js';
import type { TrialMoment } from '../../../trial-rules/moments.js';
import { pointOutMisnamed } from '../../base/misnamed.js';
import { attributes, PROPERTY_ONLY } from '../../base/properties.js';
import { TickwellElement, type Context } from '../../base/tickwell-element.js';
import { appFontController } from '../../controllers/app-font.js';
import { copyFor } from './copy.js';
import { MomentEventsController } from './moment-events.js';
import type { MomentView } from './view.js';
import type { Messages } from '../../../text/messages.js';

/** What `init()` shares with the elements that it mounts. */
export interface TrialSource {
  engine: Trial;
  /** Hears whether the overlay is due, and says whether it is to be up. See trial-rules/gate.ts. */
  mayBlock(due: boolean): boolean;
}

/** The options that every moment has, read and checked. */
export interface TrialConfig extends Context, Blueprint<Trial> {
  upgradeUrl: string | undefined;
}

/** One function for each of the SDK's engines, so that the element knows it for the same engine. */
const borrowers = new WeakMap<Trial, () => Trial>();

function borrow(engine: Trial): Blueprint<Trial> {
  if (!borrowers.has(engine)) borrowers.set(engine, () => engine);
  return { create: borrowers.get(engine) as () => Trial };
}

/** What the moments share: the trial, the way to upgrade, and the events. */
export abstract class TrialElement<
  Config extends TrialConfig = TrialConfig,
> extends TickwellElement<Trial, Config> {
  static override properties: PropertyDeclarations = {
    ...attributes(
      'trialEndDate trialStartDate timezone paid autoRenews gracePeriod warning critical ' +
        'canUpgrade afterTrial upgradeUrl accountId userId copyVariant',
    ),
    source: PROPERTY_ONLY,
  };

  /** When the trial ends. */
  declare trialEndDate: Maybe<InstantInput>;
  /**
   * When the trial began.
   * @default 14 days before its end
   */
  declare trialStartDate: Maybe<InstantInput>;
  /**
   * The zone of a date that has no offset.
   * @default UTC
   */
  declare timezone: Maybe<string>;
  /** The account pays, so it has no trial. */
  declare paid: Flag;
  /** A card is on file: billing starts at the end, and nothing blocks. */
  declare autoRenews: Flag;
  /**
   * `false` is for a user who cannot pay. It says to ask an admin, in place of the upgrade link.
   * @default true
   */
  declare canUpgrade: Flag;
  /** With `free`, the account falls to a free plan at the end. Nothing blocks, and the banner says so for seven days. */
  declare afterTrial: Maybe<AfterTrial>;
  /** How long access lasts after the end. */
  declare gracePeriod: Maybe<DurationInput>;
  /**
   * Time left at which the trial is ending soon.
   * @default 3d
   */
  declare warning: ThresholdInput;
  /**
   * Time left at which the trial is on its last day.
   * @default 24h
   */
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

  /** @internal */
  protected readonly eventsController = new MomentEventsController(this, () => ({
    ...this.snapshot,
    ...this.describe(),
    variant: readId(this.copyVariant),
    accountId: readId(this.accountId),
    userId: readId(this.userId),
  }));

  constructor() {
    super();
    this.addController(appFontController(this));
    // At the end of the body, a moment belongs to the app that fills the page.
    this.themeController.place = () =>
      this.parentNode === pageBody() && appShell(this.parentNode as Element);
  }

  /** What this element adds to each of its events. */
  protected abstract describe(): { moment: TrialMoment; feature?: string };

  protected readTrialConfig(context: Context): TrialConfig {
    const { clock, locale, messages } = context;
    limited('account-id', this.accountId);
    limited('user-id', this.userId);
    limited('copy-variant', this.copyVariant);
    const upgradeUrl = readUrl('upgrade-url', this.upgradeUrl);
    if (this.source) return { ...context, upgradeUrl, ...borrow(this.source.engine) };
    pointOutMisnamed(this, isBlank(this.trialEndDate) ? ['trial-end-date'] : []);
    const options = {
      clock,
      locale,
      messages,
      trialEndDate: this.trialEndDate,
      trialStartDate: this.trialStartDate,
      timeZone: this.timezone,
      paid: this.paid,
      autoRenews: this.autoRenews,
      canUpgrade: this.canUpgrade,
      afterTrial: this.afterTrial,
      gracePeriod: this.gracePeriod,
      warning: this.warning,
      critical: this.critical,
    };
    return { ...context, upgradeUrl, create: createTrial, options };
  }

  protected createBlank(): Trial {
    return createTrial();
  }

  /** What every moment's view takes. `own` is wording that goes before the page's. */
  protected viewOf(config: Config, own?: Messages, upgradeUrl = config.upgradeUrl): MomentView {
    const { snapshot } = this;
    return {
      snapshot,
      copy: copyFor(snapshot, config, own),
      theme: this.themeController.classesFor(config.theme),
      upgradeUrl,
      onUpgrade: (event) => this.eventsController.click(event, 'upgrade', upgradeUrl),
    };
  }

  /** Whether the last drawing has a view in it, and is in a page. */
  protected get isDrawn(): boolean {
    return this.isActiveInPage && !!this.shadowRoot?.querySelector('.root');
  }

  protected statesOf({ status, urgency }: TrialSnapshot): string {
    return `${status.replace('_', '-')} ${urgency}`;
  }

  protected override onEvent(type: string, detail: TrialSnapshot): void {
    // Several elements share the SDK's engine, and the SDK reports its events once.
    if (this.source) return;
    if (type === 'status') this.eventsController.tell(type, { ...detail, moment: undefined });
    else super.onEvent(type, detail);
  }
}
