import type { ReactiveController } from 'lit';
import type { ReadConfig, TimerHost } from '../host.js';
import { boundsOf, fits, readTyped, stepFrom, type Choices, type Field } from './choices.js';
import type { FormValues } from './form-view.js';

/** Checks what is entered in the settings form, and passes on what is good. */
export class FormController implements ReactiveController {
  readonly #host: TimerHost;
  readonly #read: ReadConfig;
  readonly #choose: (changes: Partial<Choices>) => void;
  /** What was typed into a field and refused. It stays, above its message, until it is mended. */
  #refused: FormValues['refused'] = {};
  /** What the inputs were last set from. */
  #shown?: string;

  constructor(host: TimerHost, read: ReadConfig, choose: (changes: Partial<Choices>) => void) {
    this.#host = host;
    this.#read = read;
    this.#choose = choose;
    host.addController(this);
  }

  /** What the view needs, if there is a form. */
  get values(): FormValues | undefined {
    const { defaults, choices } = this.#read() ?? {};
    if (!defaults || !choices) return;
    const enter = (field: Field, value: number, typed?: string[]): void => {
      const isGood = fits(field, value, defaults);
      this.#refused = { ...this.#refused, [field]: isGood ? undefined : typed };
      this.#take(isGood ? { [field]: value } : {});
    };
    return {
      defaults,
      choices,
      status: this.#host.snapshot.status,
      refused: this.#refused,
      onType: (field, typed) => enter(field, readTyped(typed), typed),
      onStep: (field, direction) => {
        const [min, max] = boundsOf(field, defaults);
        // An arrow key first takes what was typed, so the choices may be newer than this drawing.
        const from = this.#read()?.choices?.[field] ?? min;
        enter(field, Math.max(min, Math.min(stepFrom(field, from, direction), max)));
      },
      onSwitch: (name, isOn) => this.#take({ [name]: isOn }),
    };
  }

  hostUpdated(): void {
    const isRunning = this.#host.snapshot.status === 'running';
    if (isRunning) this.#refused = {};
    const shown = JSON.stringify([isRunning, this.#read()?.choices]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    // An input that was typed in no longer follows its attributes, until it is told to.
    for (const input of this.#host.renderRoot.querySelectorAll('input')) {
      if (input.type === 'checkbox') input.checked = input.defaultChecked;
      else if (input.value !== input.defaultValue) input.value = input.defaultValue;
    }
  }

  #take(changes: Partial<Choices>): void {
    // An input that is disabled as the run starts may still raise its `change`.
    if (this.#host.snapshot.status === 'running') return;
    this.#shown = undefined;
    this.#choose(changes);
  }
}
