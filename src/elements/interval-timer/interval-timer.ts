import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import { readFlag, type Flag, type Maybe } from '../../base/options.js';
import {
  createIntervals,
  type IntervalPreset,
  type Intervals,
  type IntervalsSnapshot,
  type PhaseInput,
} from '../../engines/intervals/index.js';
import { fillsScreen } from '../../platform/full-screen.js';
import type { Format } from '../../time/format.js';
import type { DurationInput } from '../../time/parse-duration.js';
import type { Rounding } from '../../time/units.js';
import { attributes } from '../base/properties.js';
import { baseStyles, joinStyles } from '../base/styles.js';
import { fallback, type Context } from '../base/tickwell-element.js';
import { TimerElement } from '../base/timer-element.js';
import { ringStyles } from '../views/ring.js';
import { segmentStyles } from '../views/segments.js';
import { ChoicesController, type ChosenConfig } from './choices-controller.js';
import { readConfig, type IntervalVariant } from './config.js';
import { EffectsController } from './effects-controller.js';
import { onKey } from './keys.js';
import { panelStyles } from './panel-styles.js';
import { intervalStyles } from './styles.js';
import { drawIntervals } from './view.js';
import { announcementOf } from './words.js';

/**
 * @summary Times rounds of work and rest, for a gym or a Pomodoro.
 * @tag interval-timer
 *
 * @slot - Shown before the script loads, while there is no plan, and on bad input.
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
 * @csspart base - The box around everything.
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
 * @csspart mute - The mute button.
 * @csspart fullscreen - The full screen button.
 * @csspart stats - The list of totals.
 * @csspart stat - One total, with its name.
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
    'preset work rest rounds phases prepare cooldown sets setRest longRest longRestEvery ' +
      'autoAdvance autostart persist variant display format rounding controls settings stats ' +
      'sound volume muted pips halfway speech vibrate notify tabTitle wakeLock',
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
  /** Rounds in a set: 1 (the default) to 9,999, or `infinite`. */
  declare rounds: Maybe<number | string>;
  /** One round as a list of `{ label, duration, kind, color }`, or its JSON, in place of work and rest. */
  declare phases: Maybe<readonly PhaseInput[] | string>;
  /** Time to get ready, before the first round. */
  declare prepare: Maybe<DurationInput>;
  /** Time to cool down, after the last round. */
  declare cooldown: Maybe<DurationInput>;
  /** How many times the rounds are run. */
  declare sets: Maybe<number | string>;
  /** The rest between sets. The default is the rest that would have come anyway. */
  declare setRest: Maybe<DurationInput>;
  /** A longer rest, in place of the usual one every few rounds. */
  declare longRest: Maybe<DurationInput>;
  /** The rounds before each long rest. The default is 4. */
  declare longRestEvery: Maybe<number | string>;
  /** `false` waits for a tap before each new phase. */
  declare autoAdvance: Flag;
  /** Starts without waiting for `start()`. */
  declare autostart: Flag;
  /** A storage key: the run and the settings survive a reload, and are the same in every tab. */
  declare persist: Maybe<string>;
  /** `ring` (the default), `digital` or `text`. */
  declare variant: Maybe<IntervalVariant>;
  /** Which of the phase's times shows: `remaining` (the default) or `elapsed`. */
  declare display: Maybe<'remaining' | 'elapsed'>;
  /** The time's form. The default is `MM:SS`, with hours when there are some. */
  declare format: Maybe<Format>;
  /** Time left rounds `up`, unless this says `down`. */
  declare rounding: Maybe<Rounding>;
  /** `false` takes away the buttons and the keys. */
  declare controls: Flag;
  /** Shows a form for the rounds, work and rest. */
  declare settings: Flag;
  /** Shows the rounds done and left, and the total, elapsed and remaining time. */
  declare stats: Flag;
  /** `false` for no cues, or the URL of a sound file to play at each phase and at the end. */
  declare sound: Flag;
  /** From 0 to 1, or a percentage. The default is 0.8. */
  declare volume: Maybe<number | string>;
  /** Holds back sound and speech, until the user says otherwise with the mute button. */
  declare muted: Flag;
  /** `false` leaves out the pips at 3, 2 and 1. */
  declare pips: Flag;
  /** Adds a cue halfway through each work phase. */
  declare halfway: Flag;
  /** Speaks each phase's name. */
  declare speech: Flag;
  /** Vibrates at each phase, where the device can. */
  declare vibrate: Flag;
  /** Shows a notification at each phase while the page is hidden. Starting asks for permission. */
  declare notify: Flag;
  /** Shows the time and the phase in the tab's title. */
  declare tabTitle: Flag;
  /** `false` lets the screen turn off during a run. */
  declare wakeLock: Flag;

  readonly #choices = new ChoicesController(this, () => this.#output.effects?.sync());
  readonly #output: EffectsController = new EffectsController(this, () => {
    const { config, engine } = this.engineController;
    return config && { engine, config, muted: config.muted, lead: config.saved.lead };
  });

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.timerConfig?.controls && onKey(this, event));
    this.addEventListener('fullscreenchange', () => {
      // Left on the button, the space bar would leave full screen where the user means to pause.
      if (fillsScreen(this)) this.focus();
      this.redraw();
    });
    this.addController({
      // A strict CSP refuses a `style` attribute, so a phase's own colour is set after the drawing.
      hostUpdated: () => {
        const { status, phase } = this.snapshot;
        const color = (status !== 'finished' && phase.color) || '';
        const style = this.renderRoot.querySelector<HTMLElement>('.face')?.style;
        if (style && style.getPropertyValue('--_own') !== color) style.setProperty('--_own', color);
      },
    });
  }

  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  override start(): boolean {
    return this.#unlocking(() => super.start());
  }

  /** Carries on after a pause. */
  override resume(): boolean {
    return this.#unlocking(() => super.resume());
  }

  /** Pauses a running timer, and starts any other. */
  override toggle(): boolean {
    return this.pause() || this.start();
  }

  /** Goes back to the start, and runs. */
  override restart(): boolean {
    return this.#unlocking(() => super.restart());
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
    if (this.engine.snapshot.totalDuration) this.#choices.toggleMute();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot?.querySelector<HTMLElement>('[tabindex]');
    if (root) root.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const config = this.timerConfig;
    if (!config?.hasPlan) return fallback();
    return drawIntervals(this.snapshot, {
      element: this,
      config,
      theme: this.themeController.classesFor(config.theme),
      form: config.fields,
      muted: config.muted,
      announcement: this.announcementsController.text,
    });
  }

  protected readConfig(context: Context): ChosenConfig {
    return this.#choices.layOver(readConfig(this, context), readFlag(this.muted));
  }

  protected createBlank(): Intervals {
    return createIntervals();
  }

  protected statesOf({ status, phase, waiting }: IntervalsSnapshot, config: ChosenConfig): string {
    const plan = config.hasPlan ? `${phase.kind}${config.muted ? ' muted' : ''}` : '';
    return `${status} ${plan}${waiting ? ' waiting' : ''}`;
  }

  protected override onEvent(type: string, detail: IntervalsSnapshot): void {
    const config = this.timerConfig;
    const { effects } = this.#output;
    const { late, alreadyExpired } = detail as { late?: number; alreadyExpired?: boolean };
    if (type === 'stop') effects?.silence();
    effects?.sync();
    if (config?.hasPlan && (type === 'reset' || (late !== undefined && !alreadyExpired))) {
      if (late !== undefined) effects?.signal(detail, late);
      this.announcementsController.say(type === 'reset' ? '' : announcementOf(detail, config));
    }
    super.onEvent(type, detail);
  }

  /** The tap that starts a run is the one moment at which a browser will unlock its sound. */
  #unlocking(command: () => boolean): boolean {
    const { status, totalDuration } = this.engine.snapshot;
    const { effects } = this.#output;
    if (status === 'finished') effects?.silence();
    if (totalDuration) effects?.unlock();
    const done = command();
    effects?.sync();
    return done;
  }
}
