import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import type { Flag, Maybe } from '../../base/options.js';
import type { RestartArgument } from '../../engines/core/timer.js';
import {
  createIntervals,
  type Day,
  type IntervalPreset,
  type Intervals,
  type IntervalsSnapshot,
  type PhaseInput,
} from '../../engines/intervals/index.js';
import { fillsScreen, toggleFullScreen } from '../../platform/full-screen.js';
import { askToNotify } from '../../platform/notification.js';
import { LATE_MS } from '../../platform/sound.js';
import { keepAwake } from '../../platform/wake-lock.js';
import type { Format } from '../../time/format.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { Rounding } from '../../time/units.js';
import { attributes } from '../base/properties.js';
import { baseStyles, joinStyles } from '../base/styles.js';
import { fallback, type Context } from '../base/tickwell-element.js';
import { TimerElement } from '../base/timer-element.js';
import { NotificationController } from '../controllers/notification.js';
import { tabTitleController } from '../controllers/tab-title.js';
import { whileWanted } from '../controllers/while-wanted.js';
import { commandsController } from '../custom-markup/commands.js';
import { CustomMarkupController } from '../custom-markup/controller.js';
import { ringStyles } from '../views/ring.js';
import { segmentStyles } from '../views/segments.js';
import type { ChosenConfig } from './chosen-config.js';
import { readConfig, type IntervalVariant } from './config.js';
import { keysController } from './controls/keys-controller.js';
import { AlarmController } from './cues/alarm-controller.js';
import { CuesController } from './cues/cues-controller.js';
import { markupValues } from './face/markup-values.js';
import { phaseColorController } from './face/phase-color-controller.js';
import type { EventDetail, ReadConfig } from './host.js';
import { panelStyles } from './panel-styles.js';
import { ChoicesController } from './settings/choices-controller.js';
import { FormController } from './settings/form-controller.js';
import { HistoryController } from './stats/history-controller.js';
import { intervalStyles } from './styles.js';
import { drawIntervals, hasPanels } from './view.js';
import { announcementOf, headline, phaseDetails, titleText } from './words.js';

/**
 * @summary Times rounds of work and rest, for a gym or a Pomodoro.
 * @tag interval-timer
 *
 * @slot - Shown before the script loads, while there is no plan, and on bad input. Under `variant="custom"` it is the timer's face.
 *
 * @event timer-start - It started, or `resumed`.
 * @event timer-pause - It was paused, or is `waiting` for a tap.
 * @event timer-stop - It was stopped before its end.
 * @event timer-reset - It was reset.
 * @event timer-tick - The visible time changed.
 * @event timer-phase - A `phase` began, `late` ms ago. After sleep, only the current one is raised.
 * @event timer-adjust - Time was added to the phase, taken from it, or set.
 * @event timer-expire - The last phase ended, or had `alreadyExpired` when a stored run was taken up.
 * @event timer-error - An option is bad. See `code` and `message`.
 *
 * @csspart base - The box around everything. Under `custom` it is `display: contents`.
 * @csspart face - The coloured panel.
 * @csspart phase - The phase's name, or "Finished".
 * @csspart time - The digits' box. Its text is the formatted time.
 * @csspart round - The round and the set.
 * @csspart next - What comes next.
 * @csspart ring - The ring's drawing.
 * @csspart bar - The progress bar of the `text` and `digital` variants.
 * @csspart controls - The buttons' box.
 * @csspart button - Every button.
 * @csspart start - The start and resume button.
 * @csspart pause - The pause button.
 * @csspart reset - The reset button.
 * @csspart back - The back button.
 * @csspart skip - The skip button.
 * @csspart extend - The button that adds time.
 * @csspart mute - The mute button.
 * @csspart fullscreen - The full screen button.
 * @csspart stats - The list of totals.
 * @csspart stat - One total, with its name.
 * @csspart history - The box of today's totals and the chart.
 * @csspart week - The chart of the last seven days.
 * @csspart day - One day of the chart.
 * @csspart clear - The button that clears the history.
 * @csspart settings - The settings form.
 * @csspart field - A row of the form.
 * @csspart input - A box to type in.
 * @csspart checkbox - A checkbox.
 * @csspart increase - A plus button.
 * @csspart decrease - A minus button.
 * @csspart problem - The message under a value that was refused.
 *
 * @cssproperty --tickwell-accent - The main button, and the finished state.
 * @cssproperty --tickwell-accent-text - Text on the accent. Black or white is chosen for you.
 * @cssproperty --tickwell-color - The text.
 * @cssproperty --tickwell-muted-color - The smaller text.
 * @cssproperty --tickwell-background - Behind the face, the totals and the form.
 * @cssproperty --tickwell-border-color - Borders.
 * @cssproperty --tickwell-critical - The form's messages.
 * @cssproperty --tickwell-prepare-color - The colour of `prepare` phases.
 * @cssproperty --tickwell-work-color - The colour of `work` phases.
 * @cssproperty --tickwell-rest-color - The colour of `rest` phases.
 * @cssproperty --tickwell-cooldown-color - The colour of `cooldown` phases.
 * @cssproperty --tickwell-font-family - The font. The default is the page's.
 * @cssproperty --tickwell-font-size - Scales the buttons and the form. The face follows the width.
 * @cssproperty --tickwell-progress - Set by the timer for the children of `variant="custom"`: the phase's, from 0 to 1.
 * @cssproperty --tickwell-radius - Corners.
 * @cssproperty --tickwell-ring-width - The ring's line, in hundredths of its size.
 * @cssproperty --tickwell-track-color - The track of the ring and the bar.
 *
 * @cssstate idle - It waits to be started, or has no plan.
 * @cssstate running - It is counting.
 * @cssstate paused - It is paused.
 * @cssstate waiting - It is paused before a phase, for a tap.
 * @cssstate finished - It reached its end, or was stopped.
 * @cssstate prepare - The phase's kind is `prepare`.
 * @cssstate work - The phase's kind is `work`.
 * @cssstate rest - The phase's kind is `rest`.
 * @cssstate cooldown - The phase's kind is `cooldown`.
 * @cssstate muted - It is muted.
 * @cssstate error - An option is bad.
 */
export class IntervalTimer extends TimerElement<Intervals, ChosenConfig> {
  static override properties: PropertyDeclarations = attributes(
    'work rest rounds preset phases prepare cooldown sets setRest longRest longRestEvery ' +
      'autoAdvance autostart display format rounding ' +
      'persist variant controls extend settings stats history dayStarts ' +
      'sound volume muted pips halfway alarm speech vibrate notify tabTitle wakeLock',
  );

  static override styles: CSSResultGroup = joinStyles(
    baseStyles,
    ringStyles,
    segmentStyles,
    intervalStyles,
    panelStyles,
  );

  /** `pomodoro`, `tabata`, `boxing`, `emom` or `hiit`. The other attributes override it. */
  declare preset: Maybe<IntervalPreset>;
  /** The length of a round's work. */
  declare work: Maybe<DurationInput>;
  /** The rest after each round but the last. */
  declare rest: Maybe<DurationInput>;
  /**
   * Rounds in a set: 1 to 9,999, or `infinite`.
   * @default 1
   */
  declare rounds: Maybe<number | string>;
  /** One round as a list of `{ label, duration, kind, color }`, or its JSON, in place of work and rest. */
  declare phases: Maybe<readonly PhaseInput[] | string>;
  /** Time to get ready, before the first round. */
  declare prepare: Maybe<DurationInput>;
  /** Time to cool down, after the last round. */
  declare cooldown: Maybe<DurationInput>;
  /**
   * How many times the rounds are run.
   * @default 1
   */
  declare sets: Maybe<number | string>;
  /**
   * The rest between sets.
   * @default the rest that would have come anyway
   */
  declare setRest: Maybe<DurationInput>;
  /** A longer rest, in place of the usual one every few rounds. */
  declare longRest: Maybe<DurationInput>;
  /**
   * The rounds before each long rest.
   * @default 4
   */
  declare longRestEvery: Maybe<number | string>;
  /**
   * `false` waits for a tap before each phase. `rest` or `work` starts that kind, and the other waits.
   * @default true
   */
  declare autoAdvance: Flag;
  /** Starts without waiting for `start()`. */
  declare autostart: Flag;
  /** A storage key: the run and the settings survive a reload, and are the same in every tab. */
  declare persist: Maybe<string>;
  /**
   * `ring`, `digital`, `text`, or `custom` for your own `data-timer` children.
   * @default ring
   */
  declare variant: Maybe<IntervalVariant>;
  /**
   * Which of the phase's times shows: `remaining` or `elapsed`.
   * @default remaining
   */
  declare display: Maybe<'remaining' | 'elapsed'>;
  /**
   * The time's form.
   * @default MM:SS, with hours when there are some
   */
  declare format: Maybe<Format>;
  /**
   * Which way the time left is rounded: `up` or `down`.
   * @default up
   */
  declare rounding: Maybe<Rounding>;
  /**
   * `false` takes away the buttons and the keys. Under `variant="custom"` they are off unless set.
   * @default true
   */
  declare controls: Flag;
  /** Adds a button that makes the current phase this much longer. */
  declare extend: Maybe<DurationInput>;
  /** Shows a form for the rounds, the work, the rest and the long rest. */
  declare settings: Flag;
  /** Shows the rounds done and left, and the total, elapsed and remaining time. */
  declare stats: Flag;
  /** With `persist`, keeps a year of finished work, and shows today's and the last seven days'. */
  declare history: Flag;
  /**
   * The time of day at which the history's day begins, such as `04:00`.
   * @default 00:00
   */
  declare dayStarts: Maybe<string>;
  /**
   * `false` for no cues, or the URL of a sound file to play at each phase and at the end.
   * @default true
   */
  declare sound: Flag;
  /**
   * From 0 to 1, or a percentage.
   * @default 0.8
   */
  declare volume: Maybe<number | string>;
  /** Holds back sound and speech, until the user says otherwise with the mute button. */
  declare muted: Flag;
  /**
   * `false` leaves out the pips at 3, 2 and 1.
   * @default true
   */
  declare pips: Flag;
  /** Adds a cue halfway through each work phase. */
  declare halfway: Flag;
  /**
   * `repeat` plays the cue of a waiting phase until someone answers, for five minutes at most.
   * @default once
   */
  declare alarm: Maybe<'once' | 'repeat'>;
  /** Speaks each phase's name. */
  declare speech: Flag;
  /** Vibrates at each phase, where the device can. */
  declare vibrate: Flag;
  /** Shows a notification at each phase while the page is hidden. Starting asks for permission. */
  declare notify: Flag;
  /** Shows the time and the phase in the tab's title. */
  declare tabTitle: Flag;
  /**
   * `false` lets the screen turn off during a run.
   * @default true
   */
  declare wakeLock: Flag;

  /** The finished work of each day that has some, oldest first. It is empty without `history`. */
  get days(): Day[] {
    return this.#history.days;
  }

  readonly #read: ReadConfig = () => (this.timerConfig?.defaults ? this.timerConfig : undefined);
  readonly #choices = new ChoicesController(this, () => this.#cues.hostUpdated());
  readonly #form = new FormController(this, this.#read, (changes) =>
    this.#choices.choose(changes, this.engine),
  );
  readonly #cues = new CuesController(this, this.#read);
  readonly #alarm = new AlarmController(this, this.#read, this.#cues);
  readonly #notification = new NotificationController(this);
  readonly #history = new HistoryController(this, this.#read);
  /** @internal */
  readonly markupController: CustomMarkupController = new CustomMarkupController(this, () => {
    const config = this.#read();
    if (!config) return 'placeholders';
    return config.variant === 'custom' && markupValues(this.snapshot, config);
  });

  constructor() {
    super();
    const read = this.#read;
    this.addController(keysController(this, () => read()?.controls));
    this.addController(commandsController(this));
    this.addController(phaseColorController(this));
    this.addController(
      whileWanted(this, () => read()?.wakeLock && this.snapshot.status === 'running', keepAwake),
    );
    this.addController(
      tabTitleController(
        this,
        () => read()?.tabTitle && this.snapshot.status !== 'idle' && this.engineController.engine,
        () => {
          const config = read();
          return config && titleText(this.snapshot, config);
        },
      ),
    );
  }

  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  override start(): boolean {
    return this.#unlock().start();
  }

  /** Holds a running timer where it is. On a waiting one, it stops the alarm. */
  override pause(): boolean {
    this.#alarm.stop();
    return super.pause();
  }

  /** Carries on after a pause. */
  override resume(): boolean {
    return this.#unlock().resume();
  }

  /** Pauses a running timer, and starts any other. */
  override toggle(): boolean {
    return this.pause() || this.start();
  }

  /** Goes back to the start, and runs. A plan has no one length, so `to` only gets a warning. */
  override restart(to?: RestartArgument, ...more: unknown[]): boolean {
    return this.#unlock().restart(to, ...more);
  }

  /** Goes to the next phase, or from the last one to the end. */
  skip(): boolean {
    return this.engine.skip();
  }

  /** Begins the phase again, or in its first two seconds goes to the one before. */
  back(): boolean {
    return this.engine.back();
  }

  /** Mutes or unmutes as the mute button does. Under `persist` the choice is kept. */
  toggleMute(): void {
    this.#alarm.answer();
    if (this.#read()) this.#choices.toggleMute();
  }

  /** Forgets the finished work of every day, in every tab. */
  clearHistory(): void {
    this.#history.clear();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot?.querySelector<HTMLElement>('[tabindex]');
    if (root) root.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const config = this.#read();
    if (!config) return fallback();
    return drawIntervals(this.snapshot, config, {
      theme: this.themeController.classesFor(config.theme),
      form: this.#form.values,
      history: config.history ? this.#history.valuesAt(config.clock.now()) : undefined,
      announcement: this.announcementsController.text,
      commands: this,
      isFullScreen: fillsScreen(this),
      onFullScreen: () => toggleFullScreen(this),
      onExtend: (ms) => this.engine.extend(ms),
    });
  }

  protected readConfig(context: Context): ChosenConfig {
    return this.#choices.layOver(readConfig(this, context, this.markupController));
  }

  protected createBlank(): Intervals {
    return createIntervals();
  }

  protected statesOf({ status, phase, waiting }: IntervalsSnapshot, config: ChosenConfig): string {
    const plan = config.defaults ? `${phase.kind}${config.muted ? ' muted' : ''}` : '';
    return `${status} ${plan}${waiting ? ' waiting' : ''}`;
  }

  /** The page's own markup has the page's colours, so only the panels below it need a theme. */
  protected override isPainted(): boolean {
    const config = this.#read();
    return !!config && (config.variant !== 'custom' || hasPanels(config));
  }

  protected override onEvent(type: string, detail: EventDetail): void {
    if (type === 'stop') this.#cues.silence();
    else if (type === 'reset') this.announcementsController.say('');
    else if (type === 'phase' || (type === 'expire' && !detail.alreadyExpired))
      this.#signal(detail);
    this.#alarm.onEvent(type, detail);
    super.onEvent(type, detail);
  }

  /** Tells the user that a phase has begun, or that the run has ended. */
  #signal(detail: EventDetail): void {
    const config = this.#read();
    if (!config) return;
    const { status, waiting, endsAt, late = 0 } = detail;
    if ((status !== 'paused' || waiting) && config.saved.leads(endsAt ?? config.clock.now())) {
      if (config.notify) {
        this.#notification.show(headline(detail, config), phaseDetails(detail, config));
      }
      if (late <= LATE_MS) this.#cues.play(detail, config);
    }
    this.announcementsController.say(announcementOf(detail, config));
  }

  /** Gets what a browser gives only during a tap, and then gives the engine to start. */
  #unlock(): Intervals {
    const { engine } = this;
    const config = this.isActiveInPage && this.#read();
    if (config) {
      this.#cues.unlock();
      if (config.notify) askToNotify();
    }
    return engine;
  }
}
