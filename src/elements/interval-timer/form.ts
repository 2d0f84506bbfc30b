import { html, nothing, type TemplateResult } from 'lit';
import { tidy } from '../../base/options.js';
import type { Translate } from '../../text/messages.js';
import { formatDuration } from '../../time/format.js';
import { MINUTE, SECOND } from '../../time/units.js';
import { icon } from '../views/icons.js';
import { boundsOf, fits, type Choices, type Defaults, type Field } from './choices.js';
import type { IntervalMessageKey } from './messages.js';

export interface Form {
  defaults: Defaults;
  choices: Choices;
  /** What was typed into a field and refused. It stays, above its message, until it is mended. */
  refused: Partial<Record<Field, string[]>>;
  /** Takes the choices given, and draws the form again. */
  choose(choices: Partial<Choices>): void;
}

type Say = Translate<IntervalMessageKey>;

const MINUS = 'M5 10h10';
const PLUS = 'M5 10h10m-5-5v10';

const write = (field: Field, value: number): string =>
  field === 'rounds' ? `${value}` : formatDuration(value, 'MM:SS');

/** Arabic and Persian keyboards type their own digits, whose codes end in their values. */
function readDigits(text: string): number {
  const digits = tidy(text).replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`);
  return /^\d*$/.test(digits) ? +digits : NaN;
}

/** The next round value up or down. Longer times take longer steps. */
function stepFrom(field: Field, value: number, direction: number): number {
  const from = value + direction;
  const size =
    field === 'rounds' ? 1 : from < MINUTE ? 5 * SECOND : from < 5 * MINUTE ? 15 * SECOND : MINUTE;
  return (direction > 0 ? Math.ceil : Math.floor)(from / size) * size;
}

function drawField(field: Field, disabled: boolean, form: Form, say: Say): TemplateResult {
  const { defaults, choices, refused } = form;
  const name = defaults.labels[field];
  const value = choices[field];
  const isCount = field === 'rounds';
  const [min, max] = boundsOf(field, defaults);
  const typed = disabled ? undefined : refused[field];
  const texts = typed ?? (isCount && choices.endless ? ['∞'] : write(field, value).split(':'));

  const take = (wanted: number, from?: string[]): void => {
    const good = fits(field, wanted, defaults);
    refused[field] = good ? undefined : from;
    form.choose(good ? { [field]: wanted } : {});
  };
  const step = (direction: number): void =>
    take(Math.max(min, Math.min(stepFrom(field, form.choices[field], direction), max)));
  const onChange = ({ currentTarget }: Event): void => {
    const from = [...(currentTarget as Element).querySelectorAll('input')].map(
      ({ value }) => value,
    );
    const [first = NaN, seconds = 0] = from.map(readDigits);
    take(isCount ? first : first * MINUTE + seconds * SECOND, from);
  };
  const onKey = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    onChange(event);
    step(direction);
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
      @click=${() => step(direction)}
    >
      ${icon(direction > 0 ? PLUS : MINUS)}
    </button>`;

  const input = (text: string, at: number) =>
    html`${at ? ':' : ''}<input
        part="input"
        name=${isCount ? field : `${field}-${at ? 'seconds' : 'minutes'}`}
        inputmode="numeric"
        autocomplete="off"
        aria-label=${isCount ? name : `${name}: ${say(at ? 'seconds' : 'minutes')}`}
        aria-invalid=${!!typed}
        aria-describedby="${field}-problem"
        value=${text}
        ?disabled=${disabled}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      />`;

  return html`<div class="field" part="field">
    <span class=${disabled ? 'off' : ''}>${name}</span>
    <span class="stepper" @change=${onChange} @keydown=${onKey}>
      ${stepper(-1, 'decrease', min)}<span class="inputs">${texts.map(input)}</span>
      ${stepper(1, 'increase', max)}
    </span>
    <span class="problem" part="problem" id="${field}-problem" role="alert">
      ${typed ? say(isCount ? 'badCount' : 'badTime', { min: write(field, min), max: write(field, max) }) : ''}
    </span>
  </div>`;
}

export function drawForm(form: Form, locked: boolean, say: Say): TemplateResult {
  const { defaults, choices } = form;
  // With one round there is nothing to rest between. The choice itself is kept for later.
  const single = !choices.endless && choices.rounds * defaults.sets === 1;
  const restOn = choices.restOn && !single;

  const toggle = (name: 'endless' | 'restOn', label: string, on: boolean, disabled: boolean) =>
    html`<label class="field" part="field">
      <span class=${disabled ? 'off' : ''}>${label}</span>
      <input
        type="checkbox"
        part="checkbox"
        name=${name}
        ?checked=${on}
        ?disabled=${disabled}
        @change=${() => form.choose({ [name]: !on })}
      />
    </label>`;

  return html`<div class="form" part="settings" role="group" aria-label=${say('settings')}>
    ${drawField('rounds', locked || choices.endless, form, say)}
    ${defaults.endless ? toggle('endless', say('endless'), choices.endless, locked) : nothing}
    ${
      defaults.listed
        ? nothing
        : [
            drawField('work', locked, form, say),
            toggle('restOn', say('restBetween'), restOn, locked || single),
            drawField('rest', locked || !restOn, form, say),
          ]
    }
    <span class="note" ?hidden=${!locked}>${say('settingsLocked')}</span>
  </div>`;
}

/** An input that was typed in no longer follows its attributes, until it is told to. */
export function refreshInputs(root: ShadowRoot | null): void {
  for (const input of root?.querySelectorAll('input') ?? []) {
    if (input.type === 'checkbox') input.checked = input.defaultChecked;
    else if (input.value !== input.defaultValue) input.value = input.defaultValue;
  }
}
