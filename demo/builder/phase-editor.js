// The list in which a workout's phases are named, timed, coloured, put in order and removed.
import { make } from './dom.js';

/** More would make a link too long for many servers. */
const MOST_PHASES = 50;
const MOST_CHARACTERS = 40;

/** Each kind's name, and the colour that the timer gives it. */
const KINDS = {
  work: ['Work', '#e5452f'],
  rest: ['Rest', '#0b946b'],
  prepare: ['Get ready', '#b57500'],
  cooldown: ['Cool down', '#2585dd'],
};

const isText = (value) => typeof value === 'string' && value.length <= MOST_CHARACTERS;
const isPhase = ({ label = '', duration, kind = 'work', color = '#000000' }) =>
  [label, duration, kind, color].every(isText) &&
  Object.hasOwn(KINDS, kind) &&
  /^#[\da-f]{6}$/i.test(color);

/** The phases in some JSON, or nothing if the editor could not show them. */
function readPhases(json) {
  try {
    const list = JSON.parse(json);
    return list.length > 0 && list.length <= MOST_PHASES && list.every(isPhase) ? list : undefined;
  } catch {
    return undefined;
  }
}

export function createPhaseEditor({ label: title }) {
  let phases = [];
  const list = make('ol');
  const status = make('span', { className: 'unseen' });
  status.setAttribute('role', 'status');
  const add = make('button', { type: 'button', className: 'btn add' });
  const element = make(
    'fieldset',
    { className: 'phases' },
    make('legend', {}, title),
    list,
    add,
    status,
  );
  const nameOf = (phase) => phase.label?.trim() || KINDS[phase.kind ?? 'work'][0];

  /** After a change of the list: draws it, puts the focus on one row's control, and tells the form. */
  function changed(news, at, control) {
    draw();
    list.children[at].querySelector(`.${control}`).focus();
    status.textContent = news;
    element.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function move(from, to, control) {
    const [phase] = phases.splice(from, 1);
    phases.splice(to, 0, phase);
    changed(`${nameOf(phase)} is now ${to + 1} of ${phases.length}.`, to, control);
  }

  function remove(at) {
    const [phase] = phases.splice(at, 1);
    changed(`Removed ${nameOf(phase)}.`, Math.min(at, phases.length - 1), 'remove');
  }

  function drawRow(phase, at) {
    const named = (control, name) => {
      control.setAttribute('aria-label', `${name} phase ${at + 1}`);
      return control;
    };
    const input = (key, name, control) => {
      control.className = key;
      control.addEventListener('input', () => (phase[key] = control.value));
      return named(control, name);
    };
    const text = (value = '', placeholder) =>
      make('input', { value, placeholder, maxLength: MOST_CHARACTERS });
    // A button at its limit is not `disabled`, which would throw the keyboard's focus out.
    const button = (className, name, sign, isAllowed, act) => {
      const control = make('button', { type: 'button', className, title: name }, sign);
      control.setAttribute('aria-disabled', !isAllowed);
      if (isAllowed) control.addEventListener('click', act);
      return named(control, name);
    };

    const kinds = Object.entries(KINDS).map(([value, [name]]) => new Option(name, value));
    const kind = input('kind', 'Kind of', make('select', {}, ...kinds));
    kind.value = phase.kind ?? 'work';
    const color = input('color', 'Colour of', make('input', { type: 'color' }));
    const label = input('label', 'Name of', text(phase.label));
    const showDefaults = () => {
      const [name, byDefault] = KINDS[kind.value];
      label.placeholder = name;
      color.value = phase.color ?? byDefault;
    };
    kind.addEventListener('input', showDefaults);
    showDefaults();

    return make(
      'li',
      { className: 'field' },
      color,
      label,
      input('duration', 'Length of', text(phase.duration, '45s')),
      kind,
      button('up', 'Move up', '↑', at > 0, () => move(at, at - 1, 'up')),
      button('down', 'Move down', '↓', at < phases.length - 1, () => move(at, at + 1, 'down')),
      button('remove', 'Remove', '✕', phases.length > 1, () => remove(at)),
    );
  }

  function draw() {
    list.replaceChildren(...phases.map(drawRow));
    add.disabled = phases.length >= MOST_PHASES;
    add.textContent = add.disabled ? `A link holds up to ${MOST_PHASES} phases` : 'Add a phase';
  }

  add.addEventListener('click', () => {
    phases.push({ duration: '30s' });
    changed(`Added phase ${phases.length}.`, phases.length - 1, 'label');
  });

  return {
    element,

    /** The value of the `phases` attribute, without what is a default. */
    read: () =>
      JSON.stringify(
        phases.map(({ label, duration, kind, color }) => ({
          label: label?.trim() || undefined,
          duration: duration.trim(),
          kind: kind === 'work' ? undefined : kind,
          color,
        })),
      ),

    /** Shows the phases in some JSON, and says whether it could. */
    write(json) {
      const next = readPhases(json);
      phases = next ?? phases;
      draw();
      return !!next;
    },
  };
}
