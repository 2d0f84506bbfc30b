import { make, segments } from './dom.js';
import { FIELDS, GROUPS } from './fields.js';
import { createPhaseEditor } from './phase-editor.js';
import { fullHex, HEX, partsOfDate, readState } from './state.js';

const WORDS_LIMIT = 200;

function drawInput(field, id) {
  const { name, control = 'text', choices, initial = '', placeholder = '', min, max } = field;
  if (choices) {
    const options = Object.entries(choices).map(([value, text]) => new Option(text, value));
    return Object.assign(make('select', { id, name }, ...options), { value: initial });
  }
  if (control !== 'color') {
    const limits = control === 'range' ? { min, max } : { maxLength: WORDS_LIMIT };
    return make('input', { id, name, type: control, placeholder, ...limits, value: initial });
  }
  // A colour picker cannot be empty, so the text beside it holds the value.
  const text = make('input', { id, name, placeholder: 'Default', spellcheck: false });
  const picker = make('input', { type: 'color', id: `${id}-picker` });
  picker.setAttribute('aria-label', `Pick: ${field.label}`);
  picker.addEventListener('input', () => (text.value = picker.value));
  return make('div', { className: 'color' }, picker, text);
}

function drawField(field) {
  const { name, label, control, help } = field;
  if (control === 'checkbox') {
    return make('label', { className: 'check' }, make('input', { type: control, name }), label);
  }
  if (control === 'segments') {
    const legend = make('legend', { className: 'unseen' }, label);
    const radios = segments(name, field.choices, field.initial);
    return make('fieldset', { className: 'segments' }, legend, ...radios);
  }
  const id = `field-${name}`;
  const input = drawInput(field, id);
  if (help) input.setAttribute('aria-describedby', `${id}-help`);
  return make(
    'div',
    { className: field.half ? 'field half' : 'field' },
    make('label', { htmlFor: id }, label),
    input,
    help && make('small', { id: `${id}-help` }, help),
  );
}

/** Draws the settings into a form. The form's controls hold the builder's state. */
export function createForm(form) {
  const phaseEditor = createPhaseEditor(FIELDS.find(({ control }) => control === 'phases'));
  const rows = new Map(
    FIELDS.map((field) => [
      field,
      field.control === 'phases' ? phaseEditor.element : drawField(field),
    ]),
  );
  const groups = Object.entries(GROUPS).map(([title, fields]) =>
    make(
      'fieldset',
      { className: 'group' },
      make('legend', {}, title),
      ...fields.map((field) => rows.get(field)),
    ),
  );
  form.append(...groups);
  form.addEventListener('submit', (event) => event.preventDefault());

  const controlOf = ({ name }) => form.elements.namedItem(name);
  function valueOf(field) {
    if (field.control === 'phases') return phaseEditor.read();
    const { checked, value } = controlOf(field);
    if (field.control === 'checkbox') return checked ? 'on' : '';
    return field.control === 'color' ? fullHex(value.trim()) : value.trim();
  }

  /** Gives a control its value, and says whether it holds it. */
  function write(field, value) {
    if (field.control === 'phases') return phaseEditor.write(value);
    const control = controlOf(field);
    if (field.control === 'checkbox') {
      control.checked = value === 'on';
      return true;
    }
    if (field.open && !Object.hasOwn(field.choices, value)) control.add(new Option(value, value));
    control.value = value;
    return control.value === value && value.length <= WORDS_LIMIT;
  }

  // A date that is then made to repeat keeps its time and its weekday.
  controlOf({ name: 'target' }).addEventListener('input', ({ target }) => {
    for (const [name, value] of Object.entries(partsOfDate(target.value))) write({ name }, value);
  });

  return {
    /** Replaces every value. Gives the labels of the settings that their controls would not hold. */
    load(settings) {
      const given = { ...partsOfDate(settings.target), ...settings };
      const refused = FIELDS.filter((field) => {
        const { name, initial = '' } = field;
        if (write(field, given[name] ?? initial)) return false;
        write(field, initial);
        return true;
      });
      return refused.map(({ label }) => label);
    },

    /** The values of the fields that apply, which are the only ones left showing. */
    read() {
      const state = readState(valueOf);
      for (const [field, row] of rows) {
        row.hidden = !(field.name in state);
        if (field.control !== 'color') continue;
        const color = valueOf(field);
        row.querySelector('[type=color]').value = HEX.test(color) ? color : field.swatch;
      }
      for (const group of groups)
        group.hidden = !group.querySelector(':scope > :not(legend, [hidden])');
      return state;
    },
  };
}
