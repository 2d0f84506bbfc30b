import { html, nothing, type TemplateResult } from 'lit';
import { kebabCase } from '../../../base/names.js';
import type { TimerStatus } from '../../../engines/core/run.js';
import type { Translate } from '../../../text/messages.js';
import { formatDuration } from '../../../time/format.js';
import { icon } from '../../views/icons.js';
import type { IntervalMessageKey } from '../messages.js';
import { boundsOf, hasLongRest, type Choices, type Defaults, type Field } from './choices.js';

type Switch = 'endless' | 'restOn';

export interface FormValues {
  defaults: Defaults;
  choices: Choices;
  status: TimerStatus;
  /** The text in the boxes of each field whose value was refused. */
  refused: Readonly<Partial<Record<Field, string[]>>>;
  onType(field: Field, typed: string[]): void;
  onStep(field: Field, direction: number): void;
  onSwitch(name: Switch, isOn: boolean): void;
}

type Say = Translate<IntervalMessageKey>;

const MINUS = 'M5 10h10';
const PLUS = 'M5 10h10m-5-5v10';

const write = (field: Field, value: number): string =>
  field === 'rounds' ? `${value}` : formatDuration(value, 'MM:SS');

/**
 * A page cannot see that a key came from an input in a shadow root, and would take it for one of
 * its own shortcuts. Tab, Escape and keys with Ctrl or Cmd still reach it, as its dialogs need.
 */
function keepKey(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !/^(Tab|Escape)$/.test(event.key)) {
    event.stopPropagation();
  }
}

function drawField(field: Field, disabled: boolean, form: FormValues, say: Say): TemplateResult {
  const { defaults, choices } = form;
  const name = defaults.labels[field];
  const value = choices[field];
  const isCount = field === 'rounds';
  const [min, max] = boundsOf(field, defaults);
  const refused = disabled ? undefined : form.refused[field];
  const texts = refused ?? (isCount && choices.endless ? ['∞'] : write(field, value).split(':'));

  const onChange = ({ currentTarget }: Event): void => {
    const inputs = [...(currentTarget as Element).querySelectorAll('input')];
    form.onType(
      field,
      inputs.map((input) => input.value),
    );
  };
  const onArrow = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    onChange(event);
    form.onStep(field, direction);
  };

  // A stepper at its bound is not `disabled`, which would throw the keyboard's focus out.
  const stepper = (direction: number, key: 'increase' | 'decrease', bound: number) =>
    html`<button
      class="button quiet"
      type="button"
      part="button ${key}"
      aria-label=${say(key, { name })}
      aria-disabled=${value === bound}
      ?disabled=${disabled}
      @click=${() => form.onStep(field, direction)}
    >
      ${icon(direction > 0 ? PLUS : MINUS)}
    </button>`;

  const input = (text: string, at: number) =>
    html`${at ? ':' : ''}<input
        part="input"
        name=${isCount ? field : `${kebabCase(field)}-${at ? 'seconds' : 'minutes'}`}
        inputmode="numeric"
        autocomplete="off"
        aria-label=${isCount ? name : `${name}: ${say(at ? 'seconds' : 'minutes')}`}
        aria-invalid=${!!refused}
        aria-describedby="${field}-problem"
        value=${text}
        ?disabled=${disabled}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      />`;

  return html`<div class="field" part="field">
    <span class=${disabled ? 'off' : ''}>${name}</span>
    <span class="stepper" @change=${onChange} @keydown=${onArrow}>
      ${stepper(-1, 'decrease', min)}<span class="inputs">${texts.map(input)}</span>
      ${stepper(1, 'increase', max)}
    </span>
    <span class="problem" part="problem" id="${field}-problem" role="alert">
      ${refused ? say(isCount ? 'badCount' : 'badTime', { min: write(field, min), max: write(field, max) }) : ''}
    </span>
  </div>`;
}

/** A running timer locks the whole form. A paused one locks all but the lengths. */
export function drawForm(form: FormValues, say: Say): TemplateResult {
  const { defaults, choices, status } = form;
  const isRunning = status === 'running';
  const isUnderWay = isRunning || status === 'paused';
  // With one round there is nothing to rest between. The choice itself is kept for later.
  const isSingle = !choices.endless && choices.rounds * defaults.sets === 1;
  const restOn = choices.restOn && !isSingle;

  const drawSwitch = (name: Switch, label: string, isOn: boolean, disabled: boolean) =>
    html`<label class="field" part="field">
      <span class=${disabled ? 'off' : ''}>${label}</span>
      <input
        type="checkbox"
        part="checkbox"
        name=${name}
        ?checked=${isOn}
        ?disabled=${disabled}
        @change=${() => form.onSwitch(name, !isOn)}
      />
    </label>`;

  return html`<div
    class="form"
    part="settings"
    role="group"
    aria-label=${say('settings')}
    @keydown=${keepKey}
    @keypress=${keepKey}
    @keyup=${keepKey}
  >
    ${drawField('rounds', isUnderWay || choices.endless, form, say)}
    ${defaults.endless ? drawSwitch('endless', say('endless'), choices.endless, isUnderWay) : nothing}
    ${
      defaults.listed
        ? nothing
        : [
            drawField('work', isRunning, form, say),
            drawSwitch('restOn', say('restBetween'), restOn, isUnderWay || isSingle),
            drawField('rest', isRunning || !restOn, form, say),
          ]
    }
    ${
      defaults.longRest
        ? drawField('longRest', isRunning || isSingle || !hasLongRest(choices, defaults), form, say)
        : nothing
    }
    <span class="note" ?hidden=${!isUnderWay}
      >${say(isRunning && !defaults.listed ? 'settingsRunning' : 'settingsLocked')}</span
    >
  </div>`;
}
