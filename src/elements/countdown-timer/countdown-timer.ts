import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Undo } from '../../base/listeners.js';
import type { Flag, List, Maybe } from '../../base/options.js';
import { getClock } from '../../clock/page-clock.js';
import { createCountdown, type Countdown } from '../../engines/countdown/countdown.js';
import type { Engine } from '../../engines/core/engine.js';
import { createStopwatch, type Stopwatch } from '../../engines/stopwatch/stopwatch.js';
import type { MilestonesInput, ThresholdInput } from '../../engines/core/thresholds.js';
import { createDismissal, type Dismissal } from '../../platform/dismissal.js';
import { redirect } from '../../platform/redirect.js';
import { storeAt } from '../../platform/storage.js';
import type { Format } from '../../time/format.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { InstantInput } from '../../time/parse-instant.js';
import type { Rounding, Unit } from '../../time/units.js';
import { baseStyles } from '../base/styles.js';
import { ringStyles } from '../views/ring.js';
import { segmentStyles } from '../views/segments.js';
import { attributes, type Options } from '../base/option-element.js';
import { fallback, type Context } from '../base/tickwell-element.js';
import { TimerElement } from '../base/timer-element.js';
import type { CountdownVariant } from './faces.js';
import { flipStyles } from './flip-styles.js';
import { readSettings } from './settings.js';
import { sketchText } from './sketch.js';
import { countdownStyles } from './styles.js';
import {
  drawCountdown,
  patchText,
  spokenTime,
  type CountdownTimerSnapshot,
  type View,
} from './view.js';

type EitherEngine = Engine<CountdownTimerSnapshot, object> &
  Omit<Countdown | Stopwatch, keyof Engine<object, object>> &
  Partial<Pick<Stopwatch, 'lap'>>;

/**
 * @summary Counts down to a date or through a length of time, or up from zero.
 * @tag countdown-timer
 *
 * @slot - Shown before the script loads, while there is nothing to count, and on bad input.
 * @slot expired - Shown at the end, in place of the zeros.
 *
 * @event timer-start - It started, or `resumed`.
 * @event timer-pause - It was paused.
 * @event timer-stop - It was stopped before its end.
 * @event timer-reset - It was reset.
 * @event timer-tick - The visible text changed.
 * @event timer-urgency - The `urgency` changed from `previous`.
 * @event timer-milestone - A `milestone` (in ms) was reached.
 * @event timer-lap - A stopwatch ended a `lap`.
 * @event timer-expire - It reached zero, or was `alreadyExpired` when it began.
 * @event timer-dismiss - It was dismissed.
 * @event timer-error - An option is bad. See `code` and `message`.
 *
 * @csspart base - The box around everything. Under `variant="text"` it is `display: contents`.
 * @csspart time - The digits' box. Under `variant="text"` its text is the formatted time.
 * @csspart unit - One unit's block. It is also the part `days`, `hours` and so on.
 * @csspart value - A unit's number, or the ring's text.
 * @csspart label - A unit's name.
 * @csspart ring - The ring's drawing.
 * @csspart controls - The row of buttons.
 * @csspart button - Every button.
 * @csspart start - The start and resume button.
 * @csspart pause - The pause button.
 * @csspart reset - The reset button.
 * @csspart lap - A stopwatch's lap button.
 * @csspart dismiss - The close button.
 *
 * @cssproperty --tickwell-accent - The ring and the main button.
 * @cssproperty --tickwell-accent-text - Text on the accent. Black or white is chosen for you.
 * @cssproperty --tickwell-color - The digits.
 * @cssproperty --tickwell-muted-color - The labels.
 * @cssproperty --tickwell-background - Behind the digits.
 * @cssproperty --tickwell-border-color - Button borders and the ring's track.
 * @cssproperty --tickwell-warning - The digits under `warning`.
 * @cssproperty --tickwell-critical - The digits under `critical`, and in overtime.
 * @cssproperty --tickwell-font-family - The font. The default is the page's.
 * @cssproperty --tickwell-font-size - Scales the whole timer.
 * @cssproperty --tickwell-radius - Corners.
 * @cssproperty --tickwell-gap - The space between blocks.
 * @cssproperty --tickwell-ring-size - The ring's width and height.
 * @cssproperty --tickwell-ring-width - The ring's line, in hundredths of its size.
 * @cssproperty --tickwell-track-color - The ring's track.
 * @cssproperty --tickwell-card-background - The flip cards.
 * @cssproperty --tickwell-card-color - The flip cards' digits.
 *
 * @cssstate idle - It waits to be started, or has nothing to count.
 * @cssstate running - It is counting.
 * @cssstate paused - It is paused.
 * @cssstate finished - It reached its end, or was stopped.
 * @cssstate normal - Time is not short.
 * @cssstate warning - The `warning` threshold has passed.
 * @cssstate critical - The `critical` threshold has passed.
 * @cssstate expired - It has reached zero.
 * @cssstate dismissed - The visitor closed it.
 * @cssstate hidden - It is dismissed, or hidden by `expire-action`.
 * @cssstate error - An option is bad.
 */
export class CountdownTimer extends TimerElement<EitherEngine> {
  /** @internal */
  static override options: Options = this.addOptions(
    attributes(
      'target timezone from repeat duration autostart loop restartAfter overtime stopwatch offset ' +
        'variant format units trim rounding warning critical milestones elapsedMilestones controls ' +
        'dismissible dismissFor persist expireAction redirectUrl',
    ),
  );

  static override styles: CSSResultGroup = [
    baseStyles,
    ringStyles,
    segmentStyles,
    countdownStyles,
    flipStyles,
  ];

  /** The deadline. */
  declare target: Maybe<InstantInput>;
  /** The zone of a date that has no offset. The default is the viewer's. */
  declare timezone: Maybe<string>;
  /** When progress toward a target began. The default is when the timer appeared. */
  declare from: Maybe<InstantInput>;
  /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
  declare repeat: List;
  /** A length, in place of a target. */
  declare duration: Maybe<DurationInput>;
  /** `false` makes a duration or stopwatch wait to be started. */
  declare autostart: Flag;
  /** Runs a duration again as soon as it ends. */
  declare loop: Flag;
  /** Runs a duration again after this wait. */
  declare restartAfter: Maybe<DurationInput>;
  /** Counts on past zero. */
  declare overtime: Flag;
  /** Counts up from zero. */
  declare stopwatch: Flag;
  /** The time that a stopwatch starts from. */
  declare offset: Maybe<DurationInput>;
  /** `blocks` (the default), `text`, `ring`, `flip` or `digital`. */
  declare variant: Maybe<CountdownVariant>;
  /** The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function. */
  declare format: Maybe<Format>;
  /** Which units show, from `years` to `seconds`. */
  declare units: List<Unit>;
  /** Leaves out leading units while they are zero. */
  declare trim: Flag;
  /** Time left rounds `up`, unless this says `down`. */
  declare rounding: Maybe<Rounding>;
  /** Time left, or a percentage, at which urgency becomes `warning`. */
  declare warning: ThresholdInput;
  /** Time left, or a percentage, at which urgency becomes `critical`. */
  declare critical: ThresholdInput;
  /** Times left (or on a stopwatch, elapsed) that raise `timer-milestone`. */
  declare milestones: MilestonesInput;
  /** Times elapsed that raise `timer-milestone` on a countdown. */
  declare elapsedMilestones: MilestonesInput;
  /** Shows start, pause and reset buttons on a duration or stopwatch. */
  declare controls: Flag;
  /** Shows a close button. */
  declare dismissible: Flag;
  /** How long a dismissal lasts: a duration (`4h` by default), or `forever`. */
  declare dismissFor: Maybe<DurationInput>;
  /** A storage key: the run survives a reload, and is the same in every tab. */
  declare persist: Maybe<string>;
  /** `hide` or `redirect`, at the end. */
  declare expireAction: Maybe<'hide' | 'redirect'>;
  /** Where `expire-action="redirect"` goes. */
  declare redirectUrl: Maybe<string>;

  #view?: View;
  #dismissal?: Dismissal;
  #stamp = '';
  #dismissed = false;
  #unwatch?: Undo;

  /** Ends a lap on a running stopwatch. */
  lap(): boolean {
    return this.engine.lap?.() ?? false;
  }

  /** Hides a `dismissible` timer for as long as `dismiss-for` says. */
  dismiss(): boolean {
    const { snapshot } = this;
    const forMs = this.#view?.settings.dismissForMs;
    if (forMs === undefined || !this.#dismissal || this.#dismissed) return false;
    this.#dismissal.dismiss(forMs, this.#stamp);
    // A dismissal of no length is not stored for later, but still closes the timer now.
    this.#dismissed = true;
    this.redraw();
    this.fire('timer-dismiss', snapshot);
    return true;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unwatch?.();
  }

  protected createBlank(): EitherEngine {
    return createCountdown();
  }

  protected configure(context: Context, previous: EitherEngine | undefined): EitherEngine {
    const settings = readSettings(this, context);
    const { options, stopwatch } = settings;
    let engine = previous;
    if (engine && !!engine.lap === stopwatch) engine.update(options);
    else engine = stopwatch ? createStopwatch(options) : createCountdown(options);

    this.#view = this.#view
      ? { ...this.#view, settings, context }
      : { element: this, settings, context, cards: {}, announcement: '' };
    this.#watchDismissal(engine, this.#view);
    return engine;
  }

  #watchDismissal(engine: EitherEngine, { settings, context }: View): void {
    this.#unwatch?.();
    this.#dismissal = undefined;
    this.#dismissed = false;
    if (settings.dismissForMs === undefined || !this.isConnected) return;

    // A timer with another deadline is news, and shows again.
    const { target } = engine.snapshot;
    const { duration, repeat } = settings.options;
    const stamp = (this.#stamp = JSON.stringify(
      repeat || !target ? [this.target, duration] : target,
    ));
    const dismissal = (this.#dismissal = createDismissal(
      storeAt(`dismissed:${this.id || this.persist || stamp}`),
      context.clock ?? getClock(),
    ));
    this.#dismissed = dismissal.holds(stamp);
    this.#unwatch = dismissal.watch(() => {
      this.#dismissed = dismissal.holds(stamp);
      this.redraw();
    });
  }

  protected override onEvent(type: string, detail: CountdownTimerSnapshot): void {
    const view = this.#view as View;
    const { expireAction, redirectUrl } = view.settings;
    const wasOver = 'alreadyExpired' in detail && detail.alreadyExpired;
    const isNews =
      type === 'milestone' ||
      (type === 'expire' && !wasOver) ||
      (type === 'urgency' && /warning|critical/.test(detail.urgency ?? ''));
    if (isNews || type === 'reset') {
      view.announcement = !isNews
        ? ''
        : type === 'expire'
          ? view.settings.say('timeUp')
          : spokenTime(detail, view);
      this.redraw();
    }
    super.onEvent(type, detail);

    // In a page being edited, leaving would lose the author's work.
    const mayLeave = redirectUrl && this.isConnected && !this.isContentEditable;
    if (type === 'expire' && expireAction === 'redirect' && mayLeave) redirect(redirectUrl);
  }

  protected override patch(snapshot: CountdownTimerSnapshot): boolean {
    return patchText(snapshot, this.#view as View);
  }

  protected override sketch(snapshot: CountdownTimerSnapshot): Node | undefined {
    return sketchText(snapshot, this.#view as View);
  }

  protected draw(snapshot: CountdownTimerSnapshot): TemplateResult {
    const view = this.#view as View;
    const { known } = view.settings;
    if (known && !this.#isHidden(snapshot)) return drawCountdown(snapshot, view);
    view.drawn = undefined;
    return known ? html`` : fallback();
  }

  protected statesOf(snapshot: CountdownTimerSnapshot): string {
    const { status, urgency = 'normal' } = snapshot;
    return `${status} ${urgency}${this.#isHidden(snapshot) ? ' hidden' : ''}${this.#dismissed ? ' dismissed' : ''}`;
  }

  #isHidden({ urgency }: CountdownTimerSnapshot): boolean {
    return (
      this.#dismissed || (urgency === 'expired' && this.#view?.settings.expireAction === 'hide')
    );
  }
}
