import { html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { readFlag, type Flag, type List, type Maybe } from '../../base/options.js';
import type { MilestonesInput, ThresholdInput } from '../../engines/core/thresholds.js';
import { createCountdown } from '../../engines/countdown/countdown.js';
import type { Messages } from '../../text/messages.js';
import type { ExceptInput } from '../../time/except.js';
import type { Format } from '../../time/format.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { InstantInput } from '../../time/parse-instant.js';
import type { Rounding, Unit } from '../../time/units.js';
import { fire } from '../base/host.js';
import { attributes } from '../base/properties.js';
import { baseStyles, joinStyles } from '../base/styles.js';
import { fallback, type Context } from '../base/tickwell-element.js';
import { TimerElement } from '../base/timer-element.js';
import { DismissalController } from '../controllers/dismissal.js';
import { commandsController } from '../custom-markup/commands.js';
import { CustomMarkupController } from '../custom-markup/controller.js';
import { ringStyles } from '../views/ring.js';
import { segmentStyles } from '../views/segments.js';
import { dismissalTerms, hasTime, readConfig, type Config } from './config.js';
import type { CountdownTimerEngine, CountdownTimerSnapshot } from './engine.js';
import type { CountdownVariant } from './faces.js';
import { fitRowController } from './fit-row.js';
import { FlipCards } from './flip-cards.js';
import { flipStyles } from './flip-styles.js';
import { markupValues } from './markup-values.js';
import { RedirectController } from './redirect-controller.js';
import { announcementOf } from './speech.js';
import { countdownStyles, urgentTextRule } from './styles.js';
import { TextPatchController } from './text-patch.js';
import { drawCountdown, type View } from './view.js';
import { WaitingController } from './waiting.js';

/**
 * @summary Counts down to a date or through a length of time, or up from zero or a date.
 * @tag countdown-timer
 *
 * @slot - Shown before the script loads, while there is nothing to count, and on bad input. Under `variant="custom"` it is the timer's face.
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
 * @csspart base - The box around everything. Under `text` and `custom` it is `display: contents`.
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
 * @cssproperty --tickwell-card-color - The flip cards' digits. Black or white is chosen for you.
 * @cssproperty --tickwell-progress - Set by the timer for the children of `variant="custom"`, from 0 to 1.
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
 * @cssstate waiting - `show-from` or `show-within` keeps it from showing yet.
 * @cssstate hidden - It is waiting, dismissed, or hidden by `expire-action`.
 * @cssstate error - An option is bad.
 */
export class CountdownTimer extends TimerElement<CountdownTimerEngine, Config> {
  static override properties: PropertyDeclarations = attributes(
    'target timezone from repeat duration autostart loop restartAfter overtime stopwatch offset ' +
      'variant format units labels unitDisplay trim rounding warning critical milestones ' +
      'elapsedMilestones controls dismissible dismissFor persist expireAction redirectUrl ' +
      'showFrom showWithin except since',
  );

  static override styles: CSSResultGroup = joinStyles(
    baseStyles,
    ringStyles,
    segmentStyles,
    countdownStyles,
    flipStyles,
  );

  /** The deadline. */
  declare target: Maybe<InstantInput>;
  /**
   * The zone of a date that has no offset.
   * @default the viewer's zone
   */
  declare timezone: Maybe<string>;
  /**
   * When progress toward a target began.
   * @default when the timer appeared
   */
  declare from: Maybe<InstantInput>;
  /** `daily`, `weekdays`, `weekly`, `monthly` or day names: the target's wall time, again. */
  declare repeat: List;
  /** Days and ranges of days that `repeat` skips: `2030-12-25, 2030-12-31/2031-01-02`. */
  declare except: ExceptInput;
  /** A date to count up from, in place of a target. */
  declare since: Maybe<InstantInput>;
  /** A length, in place of a target. */
  declare duration: Maybe<DurationInput>;
  /**
   * `false` makes a duration or stopwatch wait to be started, and `visible` until it is first seen.
   * @default true
   */
  declare autostart: Flag;
  /** Runs a duration again as soon as it ends. */
  declare loop: Flag;
  /** Runs a duration again after this wait. */
  declare restartAfter: Maybe<DurationInput>;
  /** Counts on past zero. */
  declare overtime: Flag;
  /** Counts up from zero. */
  declare stopwatch: Flag;
  /**
   * The time that a stopwatch starts from.
   * @default 0s
   */
  declare offset: Maybe<DurationInput>;
  /**
   * `blocks`, `text`, `ring`, `flip`, `digital`, or `custom` for your own `data-timer` children.
   * @default blocks
   */
  declare variant: Maybe<CountdownVariant>;
  /**
   * The text of `text` and `ring`: a pattern such as `HH:MM:SS`, `words`, or a function.
   * @default a clock, with hours and days while there are some
   */
  declare format: Maybe<Format>;
  /**
   * Which units show, from `years` to `seconds`.
   * @default days to seconds
   */
  declare units: List<Unit>;
  /** Other names for the units, as an object or as JSON: `{"hours":"Hrs"}`. Each may have plural forms. */
  declare labels: Maybe<Messages<Unit> | string>;
  /**
   * How long the units' names are: `long`, `short` or `narrow`.
   * @default long
   */
  declare unitDisplay: Maybe<'long' | 'short' | 'narrow'>;
  /** Leaves out leading units while they are zero. */
  declare trim: Flag;
  /**
   * Which way the time left rounds: `up` or `down`.
   * @default up
   */
  declare rounding: Maybe<Rounding>;
  /**
   * Time left, or a percentage, at which urgency becomes `warning`.
   * @default 3d to a target, 1h on a repeat, 25% of a duration
   */
  declare warning: ThresholdInput;
  /**
   * Time left, or a percentage, at which urgency becomes `critical`.
   * @default 1d to a target, 10m on a repeat, 10% of a duration
   */
  declare critical: ThresholdInput;
  /** Times left (or when it counts up, elapsed) that raise `timer-milestone`. */
  declare milestones: MilestonesInput;
  /** Times elapsed that raise `timer-milestone` on a countdown. */
  declare elapsedMilestones: MilestonesInput;
  /** Shows start, pause and reset buttons on a duration or stopwatch. */
  declare controls: Flag;
  /** Shows a close button. */
  declare dismissible: Flag;
  /**
   * How long a dismissal lasts: a duration, or `forever`.
   * @default 4h
   */
  declare dismissFor: Maybe<DurationInput>;
  /** A storage key, or with no value the `id`: the run survives a reload, and is the same in every tab. */
  declare persist: Maybe<string>;
  /** `hide` or `redirect`, at the end. */
  declare expireAction: Maybe<'hide' | 'redirect'>;
  /** Where `expire-action="redirect"` goes. */
  declare redirectUrl: Maybe<string>;
  /** It takes no room before this date, and a duration does not start before it. */
  declare showFrom: Maybe<InstantInput>;
  /** It takes no room until this little time is left. */
  declare showWithin: Maybe<DurationInput>;

  readonly #cards = new FlipCards();
  readonly #text = new TextPatchController(this);
  readonly #dismissal = new DismissalController(this, () => {
    const config = this.timerConfig;
    if (!config || config.dismissForMs === undefined || !config.mayStore) return;
    return dismissalTerms(this, this.snapshot, config, config.dismissForMs);
  });
  readonly #waiting: WaitingController = new WaitingController(
    this,
    () => this.timerConfig,
    () => this.engineController.engine,
  );
  readonly #redirect = new RedirectController(this, () => {
    const config = this.timerConfig;
    return config?.expireAction === 'redirect' && config.clock;
  });
  /** @internal */
  readonly markupController: CustomMarkupController = new CustomMarkupController(this, () => {
    const { timerConfig: config, snapshot } = this;
    if (!config || !hasTime(snapshot, config)) return 'placeholders';
    return (
      config.variant === 'custom' && markupValues(snapshot, config.label, config.markupDisplays)
    );
  });

  constructor() {
    super();
    this.addController(commandsController(this));
    this.addController(fitRowController(this, () => this.timerConfig?.variant));
  }

  /** Ends a lap on a running stopwatch. */
  lap(): boolean {
    return this.engine.lap?.() ?? false;
  }

  /** Hides a `dismissible` timer for as long as `dismiss-for` says. */
  dismiss(): boolean {
    return this.#dismissal.dismiss() && fire(this, 'timer-dismiss', this.snapshot);
  }

  protected override render(): TemplateResult {
    const { timerConfig: config, snapshot } = this;
    if (this.#waiting.isWaiting) return html``;
    if (!config || !hasTime(snapshot, config)) return fallback();
    if (this.#isHidden(snapshot)) return html``;
    if (config.variant === 'custom')
      this.#text.offer(snapshot, () => this.markupController.write());
    return this.drawView({
      snapshot,
      config,
      theme: this.themeController.classesFor(config.theme),
      announcement: this.announcementsController.text,
      textNode: config.variant === 'text' ? this.#text.nodeFor(snapshot) : undefined,
      cardOf: (unit, digits) => this.#cards.turnTo(unit, digits),
      commands: this,
    });
  }

  /** Lays out a timer that is showing. */
  protected drawView(view: View): TemplateResult {
    return drawCountdown(view);
  }

  /** Whether it takes no room once it has expired. */
  protected leavesAtEnd(): boolean {
    return this.timerConfig?.expireAction === 'hide';
  }

  protected readConfig(context: Context): Config {
    return readConfig(this, context, this.markupController, this.#waiting.wasSeen);
  }

  protected createBlank(): CountdownTimerEngine {
    return createCountdown();
  }

  protected statesOf(snapshot: CountdownTimerSnapshot): string {
    const { status, urgency = 'normal' } = snapshot;
    const dismissed = this.#dismissal.isDismissed ? ' dismissed' : '';
    const waiting = this.#waiting.isWaiting ? ' waiting' : '';
    return `${status} ${urgency}${this.#isHidden(snapshot) ? ' hidden' : ''}${dismissed}${waiting}`;
  }

  /** A subclass's `render()` may show more of the snapshot than the text, so it is always called. */
  protected override patchText(snapshot: CountdownTimerSnapshot): boolean {
    return this.render === CountdownTimer.prototype.render && this.#text.patch(snapshot);
  }

  protected override ownRules(): string | undefined {
    // `:state()` is missing from older browsers, and the page's own `display` must not win.
    if (this.#isHidden(this.snapshot)) return ':host{display:none!important}';
    const { isTextLight } = this.themeController;
    if (this.variant === 'text' && isTextLight !== undefined) return urgentTextRule(isTextLight);
  }

  /** Text and custom markup take the page's colours, so only buttons and urgent text need a theme. */
  protected override isPainted(): boolean {
    const isPlain =
      this.variant === 'text'
        ? (this.snapshot.urgency ?? 'normal') === 'normal'
        : this.variant === 'custom';
    return !isPlain || readFlag(this.controls) || readFlag(this.dismissible);
  }

  protected override onEvent(type: string, detail: CountdownTimerSnapshot): void {
    const config = this.timerConfig;
    // Words from before a wait would be stale when the timer shows again.
    const announcement = this.#waiting.isWaiting
      ? ''
      : config && announcementOf(type, detail, config);
    if (announcement !== undefined) this.announcementsController.say(announcement);
    super.onEvent(type, detail);

    if (type === 'expire' && config?.expireAction === 'redirect') {
      this.#leaveFor(config.redirectUrl as string);
    }
  }

  #leaveFor(url: string): void {
    // A loop or a repeat is already in its next run, so it cannot be asked again whether it ended.
    const { urgency } = this.snapshot;
    this.#redirect.leaveFor(
      url,
      () =>
        (urgency !== 'expired' || this.snapshot.urgency === urgency) &&
        this.timerConfig?.expireAction === 'redirect' &&
        this.isActiveInPage &&
        // In a page being edited, leaving would lose the author's work.
        !this.isContentEditable,
    );
  }

  #isHidden({ urgency }: CountdownTimerSnapshot): boolean {
    const hides = urgency === 'expired' && this.leavesAtEnd();
    return hides || this.#waiting.isWaiting || this.#dismissal.isDismissed;
  }
}
