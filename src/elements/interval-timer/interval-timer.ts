import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { listen, type Undo } from '../../base/listeners.js';
import { readFlag, type Flag, type Maybe } from '../../base/options.js';
import { getClock } from '../../clock/page-clock.js';
import type { Clock } from '../../clock/scheduler.js';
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
import { baseStyles } from '../base/styles.js';
import { ringStyles } from '../views/ring.js';
import { segmentStyles } from '../views/segments.js';
import { attributes, type Options } from '../base/option-element.js';
import { fallback, type Context } from '../base/tickwell-element.js';
import { TimerElement } from '../base/timer-element.js';
import { readChoices, readDefaults, stampOf, toOptions, type Choices } from './choices.js';
import { createEffects, type Effects, type Source } from './effects.js';
import { refreshInputs } from './form.js';
import { onKey } from './keys.js';
import { panelStyles } from './panel-styles.js';
import { createSaved, type Saved } from './saved.js';
import { readSettings, type IntervalVariant } from './settings.js';
import { intervalStyles } from './styles.js';
import { drawIntervals, isUnderWay, type View } from './view.js';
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
export class IntervalTimer extends TimerElement<Intervals> {
  /** @internal */
  static override options: Options = this.addOptions(
    attributes(
      'preset work rest rounds phases prepare cooldown sets setRest longRest longRestEvery ' +
        'autoAdvance autostart persist variant display format rounding controls settings stats ' +
        'sound volume muted pips halfway speech vibrate notify tabTitle wakeLock',
    ),
  );

  static override styles: CSSResultGroup = [
    baseStyles,
    ringStyles,
    segmentStyles,
    intervalStyles,
    panelStyles,
  ];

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

  #view?: View;
  #source?: Source;
  #saved?: Saved;
  #clock?: Clock;
  #effects?: Effects;
  #unwatch?: Undo;
  #undos: Undo[] = [];
  /** What the form's inputs were last set from. */
  #formState?: string;
  #pageMuted = false;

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
    if (!this.snapshot.totalDuration) return;
    this.#saved?.write({ muted: !this.#view?.muted });
    this.reconfigure();
    // Unmuting has to open the sound within the tap.
    this.performUpdate();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot?.querySelector<HTMLElement>('[tabindex]');
    if (root) root.focus(options);
    else super.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#undos = [
      listen<KeyboardEvent>(this, 'keydown', (event) => {
        if (this.#source && this.#view?.settings.controls) onKey(this, event);
      }),
      listen(this, 'fullscreenchange', () => {
        // Left on the button, the space bar would leave full screen where the user means to pause.
        if (fillsScreen(this)) this.focus();
        this.redraw();
      }),
    ];
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const undo of this.#undos.splice(0)) undo();
    this.#release();
    // An element that is only being moved keeps its output, which a tap had to unlock.
    queueMicrotask(() => this.isConnected || this.#effects?.dispose());
  }

  #release(): void {
    this.#source = undefined;
    this.#effects?.sync();
    this.#unwatch?.();
    this.#unwatch = undefined;
  }

  /** The tap that starts a run is the one moment at which a browser will unlock its sound. */
  #unlocking(command: () => boolean): boolean {
    const { status, totalDuration } = this.snapshot;
    if (status === 'finished') this.#effects?.silence();
    if (totalDuration) this.#effects?.unlock();
    const done = command();
    this.#effects?.sync();
    return done;
  }

  protected createBlank(): Intervals {
    return createIntervals();
  }

  protected configure(context: Context, previous: Intervals | undefined): Intervals {
    const settings = readSettings(this, context);
    const defaults = readDefaults(settings);
    const clock = (previous && this.#clock) ?? context.clock ?? getClock();
    if (!previous || settings.key !== this.#saved?.key) {
      this.#release();
      this.#saved = createSaved(settings.key, clock);
    }
    if (!previous) this.#effects = createEffects((this.#clock = clock), () => this.#source);
    const saved = this.#saved as Saved;
    // The page's word is the starting point, and a change of it overrules the user's.
    const pageMuted = readFlag(this.muted);
    if (previous && pageMuted !== this.#pageMuted) saved.write({ muted: pageMuted });
    this.#pageMuted = pageMuted;
    const values = saved.read();

    const form =
      settings.form && defaults
        ? {
            defaults,
            choices: readChoices(values, defaults),
            refused: this.#view?.form?.refused ?? {},
            choose: (choices: Partial<Choices>) => this.#choose(choices),
          }
        : undefined;
    const options = {
      ...settings.options,
      ...(form && toOptions(form.choices, form.defaults)),
      store: saved.run,
    };
    const engine = previous ?? createIntervals(options);

    const muted = typeof values.muted === 'boolean' ? values.muted : pageMuted;
    const announcement = this.#view?.announcement ?? '';
    this.#view = defaults && {
      element: this,
      settings,
      theme: context.theme,
      form,
      muted,
      announcement,
    };
    if (this.isConnected) {
      this.#source = { engine, settings, muted, lead: saved.lead };
      this.#unwatch ??= saved.watch(
        () => this.reconfigure(),
        () => this.#effects?.sync(),
      );
    }
    // Last, since new options may raise events, which are signalled by the new settings.
    previous?.update(options);
    return engine;
  }

  #choose(changes: Partial<Choices>): void {
    const form = this.#view?.form;
    if (!form || isUnderWay(this.snapshot)) return;
    // A finished run would come back from storage if its plan were chosen again.
    this.reset();
    form.choices = { ...form.choices, ...changes };
    this.#saved?.write({ of: stampOf(form.defaults), ...form.choices });
    this.#formState = undefined;
    this.reconfigure();
    this.performUpdate();
  }

  protected override onEvent(type: string, detail: IntervalsSnapshot): void {
    const view = this.#view;
    const { late, alreadyExpired } = detail as { late?: number; alreadyExpired?: boolean };
    if (type === 'stop') this.#effects?.silence();
    this.#effects?.sync();
    if (view && (type === 'reset' || (late !== undefined && !alreadyExpired))) {
      if (late !== undefined) this.#effects?.signal(detail, late);
      view.announcement = type === 'reset' ? '' : announcementOf(detail, view.settings);
      this.redraw();
    }
    super.onEvent(type, detail);
  }

  protected override redraw(snapshot = this.snapshot): void {
    super.redraw(snapshot);
    this.#finishDrawing(snapshot);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // Bad options leave a blank engine, whose timer has nothing to sound.
    if (this.#source?.engine !== this.engine) this.#release();
    this.#effects?.sync();
    this.#finishDrawing(this.snapshot);
  }

  /** What a template cannot do: typed-in inputs, and a colour under a strict CSP. */
  #finishDrawing(snapshot: IntervalsSnapshot): void {
    const root = this.shadowRoot;
    const form = this.#view?.form;

    const locked = isUnderWay(snapshot);
    if (form && locked) form.refused = {};
    const formState = form && JSON.stringify([locked, form.choices]);
    if (formState !== this.#formState) refreshInputs(root);
    this.#formState = formState;

    const color = (snapshot.status !== 'finished' && snapshot.phase.color) || '';
    const style = root?.querySelector<HTMLElement>('.face')?.style;
    if (style && style.getPropertyValue('--_own') !== color) style.setProperty('--_own', color);
  }

  protected draw(snapshot: IntervalsSnapshot): TemplateResult {
    return this.#view ? drawIntervals(snapshot, this.#view) : fallback();
  }

  protected statesOf({ status, phase, waiting }: IntervalsSnapshot): string {
    const view = this.#view;
    return `${status} ${view ? phase.kind : ''}${waiting ? ' waiting' : ''}${view?.muted ? ' muted' : ''}`;
  }
}
