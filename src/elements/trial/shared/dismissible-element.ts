import type { Undo } from '../../../base/listeners.js';
import { readFlag, type Flag, type Maybe } from '../../../base/options.js';
import { getClock } from '../../../clock/page-clock.js';
import type { Clock } from '../../../clock/scheduler.js';
import { STAGES, type TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { createDismissal, readDismissFor, type Dismissal } from '../../../platform/dismissal.js';
import { decode, encode } from '../../../platform/storage.js';
import { readOptionalDuration, type DurationInput } from '../../../time/parse-duration.js';
import { attributes, type Options } from '../../base/option-element.js';
import type { Context } from '../../base/tickwell-element.js';
import { createRecall, type DismissalStore, type Memory } from '../../../trial-rules/dismissals.js';
import { TrialElement } from './trial-element.js';

/** A dismissal is of one end date at one stage. Another date, or a later stage, is news. */
const markOf = ({ endsAt, status }: TrialSnapshot): [stamp: string, rank: number] => [
  String(endsAt),
  STAGES.findIndex((stage) => stage === status),
];

/** A moment that stays on the page until the user closes it for a while. */
export abstract class DismissibleElement extends TrialElement {
  /** @internal */
  static override options: Options = this.addOptions({
    ...attributes('dismissible dismissFor dismissal showWithin'),
    dismissalStore: false,
  });

  /** `false` leaves out the close button. */
  declare dismissible: Flag;
  /** How long a dismissal lasts: a duration (`4h` by default), or `forever`. */
  declare dismissFor: Maybe<DurationInput>;
  /** The `dismissal` of a `trial-dismiss` event. With it, a server renders the element as closed. */
  declare dismissal: Maybe<string>;
  /** Keeps dismissals in the app's own store, in place of `localStorage`. */
  declare dismissalStore: Maybe<DismissalStore>;
  /** Shows nothing until this little time is left. */
  declare showWithin: Maybe<DurationInput>;

  /** How long a dismissal lasts, if there can be one. */
  protected dismissForMs?: number;
  #withinMs = Infinity;
  #recall = createRecall(this);
  #memory?: Memory;
  #clock?: Clock;
  #dismissals: Dismissal[] = [];
  /** What a dismissal of no length closed. It is not stored, and holds for this element only. */
  #closed?: string;
  #undos: Undo[] = [];

  /** Closes it for as long as `dismiss-for` says. */
  dismiss(): boolean {
    const { snapshot } = this;
    const forMs = this.dismissForMs;
    const memory = this.#memory;
    if (forMs === undefined || !memory || !this.#clock || !this.shows(snapshot)) return false;
    if (!forMs) this.#closed = String(markOf(snapshot));
    createDismissal(memory, this.#clock).dismiss(forMs, ...markOf(snapshot));
    this.tell('dismiss', { dismissal: encode(memory.read()) });
    return true;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unwatch();
  }

  protected prepare(context: Context): void {
    this.#unwatch();
    this.#withinMs = readOptionalDuration('show-within', this.showWithin) ?? Infinity;
    this.dismissForMs = readFlag(this.dismissible, true)
      ? readDismissFor('dismiss-for', this.dismissFor)
      : undefined;

    const clock = (this.#clock = context.clock ?? getClock());
    const given = decode(this.dismissal);
    const stores: Memory[] = [{ read: () => given, write() {}, watch: () => () => {} }];
    // Storage is the visitor's own, so a server's or a detached element has none.
    this.#memory = this.isConnected ? this.#recall(this.describe().moment, clock) : undefined;
    if (this.#memory) stores.push(this.#memory);
    this.#dismissals = stores.map((store) => createDismissal(store, clock));
    if (this.#memory) this.#undos = this.#dismissals.map(({ watch }) => watch(() => this.redraw()));
  }

  #unwatch(): void {
    for (const undo of this.#undos.splice(0)) undo();
  }

  #isDismissed(snapshot: TrialSnapshot): boolean {
    const mark = markOf(snapshot);
    return (
      this.dismissForMs !== undefined &&
      (!!this.#memory?.waiting ||
        this.#closed === String(mark) ||
        this.#dismissals.some(({ holds }) => holds(...mark)))
    );
  }

  protected shows(snapshot: TrialSnapshot): boolean {
    return (
      !!snapshot.endsAt && snapshot.remaining <= this.#withinMs && !this.#isDismissed(snapshot)
    );
  }

  protected override statesOf(snapshot: TrialSnapshot): string {
    const dismissed = this.#isDismissed(snapshot) ? ' dismissed' : '';
    return `${super.statesOf(snapshot)}${dismissed}${this.shows(snapshot) ? '' : ' hidden'}`;
  }
}
