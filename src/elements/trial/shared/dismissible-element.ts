import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { readFlag, type Flag, type Maybe } from '../../../base/options.js';
import { FREE_PLAN_NEWS_MS, STAGES, type TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { readDismissFor } from '../../../platform/dismissal.js';
import { decode, encode } from '../../../platform/storage.js';
import { readOptionalDuration, type DurationInput } from '../../../time/parse-duration.js';
import { createRecall, type DismissalStore, type Memory } from '../../../trial-rules/dismissals.js';
import { hasNews } from '../../../trial-rules/moments.js';
import { attributes, PROPERTY_ONLY } from '../../base/properties.js';
import { fallback, type Context } from '../../base/tickwell-element.js';
import { DismissalController } from '../../controllers/dismissal.js';
import { TrialElement, type TrialConfig } from './trial-element.js';

export interface DismissibleConfig extends TrialConfig {
  showWithinMs: number;
  /** How long a dismissal lasts, if there can be one. */
  dismissForMs: number | undefined;
  /** Where dismissals are found: the visitor's own store, if any, and then the `dismissal` attribute. */
  stores: Memory[];
}

/** A moment that stays on the page until the user closes it for a while. */
export abstract class DismissibleElement<
  Config extends DismissibleConfig,
> extends TrialElement<Config> {
  static override properties: PropertyDeclarations = {
    ...attributes('dismissible dismissFor dismissal showWithin'),
    dismissalStore: PROPERTY_ONLY,
  };

  /**
   * `false` leaves out the close button.
   * @default true
   */
  declare dismissible: Flag;
  /**
   * How long a dismissal lasts: a duration, or `forever`.
   * @default 4h
   */
  declare dismissFor: Maybe<DurationInput>;
  /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
  declare dismissal: Maybe<string>;
  /** Keeps dismissals in the app's own store, in place of `localStorage`. */
  declare dismissalStore: Maybe<DismissalStore>;
  /** Shows nothing until this little time is left. */
  declare showWithin: Maybe<DurationInput>;

  readonly #recall = createRecall(this);
  readonly #dismissal = new DismissalController(this, () => {
    const { timerConfig: config, snapshot } = this;
    if (config?.dismissForMs === undefined) return;
    // A dismissal is of one end date at one stage. Another date, or a later stage, is news.
    const rank = STAGES.findIndex((stage) => stage === snapshot.status);
    // The fall to a free plan is told once, so that dismissal lasts as long as the news does.
    const forMs = snapshot.isFreePlan ? FREE_PLAN_NEWS_MS : config.dismissForMs;
    return { config, forMs, stores: config.stores, stamp: String(snapshot.endsAt), rank };
  });

  /** Closes it for as long as `dismiss-for` says. */
  dismiss(): boolean {
    if (!this.shows(this.engine.snapshot) || !this.#dismissal.dismiss()) return false;
    this.eventsController.tell('dismiss', {
      dismissal: encode(this.timerConfig?.stores[0]?.read()),
    });
    return true;
  }

  protected readDismissibleConfig(context: Context): DismissibleConfig {
    const given = decode(this.dismissal);
    const stores: Memory[] = [{ read: () => given, write() {}, watch: () => () => {} }];
    if (context.mayStore) stores.unshift(this.#recall(this.describe().moment, context.clock));
    return {
      ...this.readTrialConfig(context),
      showWithinMs:
        readOptionalDuration('show-within', this.showWithin, context.locale) ?? Infinity,
      dismissForMs: readFlag(this.dismissible, true)
        ? readDismissFor('dismiss-for', this.dismissFor)
        : undefined,
      stores,
    };
  }

  /** An app's store that has yet to answer holds the moment back, so that it does not flash. */
  get #isDismissed(): boolean {
    const config = this.timerConfig;
    const isWaiting = config?.dismissForMs !== undefined && config.stores[0]?.waiting;
    return isWaiting || this.#dismissal.isDismissed;
  }

  protected shows(snapshot: TrialSnapshot): boolean {
    const isWithin = snapshot.remaining <= (this.timerConfig?.showWithinMs ?? 0);
    return hasNews(snapshot) && isWithin && !this.#isDismissed;
  }

  /** What stands in the view's place: the light DOM while nothing is known, and otherwise nothing. */
  protected drawAbsence({ endsAt, paid }: TrialSnapshot): TemplateResult {
    return endsAt || paid ? html`` : fallback();
  }

  protected override statesOf(snapshot: TrialSnapshot): string {
    const dismissed = this.#isDismissed ? ' dismissed' : '';
    return `${super.statesOf(snapshot)}${dismissed}${this.shows(snapshot) ? '' : ' hidden'}`;
  }
}
