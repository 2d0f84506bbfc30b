// The gym and Pomodoro pages: each control beside the timer sets the attribute that it is named for.
const timer = document.querySelector('interval-timer');
const form = document.querySelector('form');
const markup = document.querySelector('#markup');
const storageKey = `tickwell-demo:${timer.getAttribute('persist')}`;
let plan;

function apply() {
  const values = new FormData(form);
  for (const { name } of form.querySelectorAll('input')) {
    if (values.has(name)) timer.setAttribute(name, values.get(name).replace(/^on$/, ''));
    else timer.removeAttribute(name);
  }
  showCode();
}

/** The plan in the timer's own settings form, as attributes. It is nothing while a box is refused. */
function planInForm() {
  const box = (name) => timer.shadowRoot.querySelector(`input[name="${name}"]`);
  if (!box('rounds') || timer.shadowRoot.querySelector('[aria-invalid="true"]')) return;
  const length = (name) => {
    const [minutes, seconds] = ['minutes', 'seconds'].map(
      (unit) => +box(`${name}-${unit}`).defaultValue,
    );
    return `${minutes ? `${minutes}m` : ''}${seconds ? `${seconds}s` : ''}`;
  };
  const rests = box('restOn').defaultChecked;
  return {
    work: length('work'),
    rest: rests ? length('rest') : '0',
    ...(box('long-rest-minutes') && { 'long-rest': rests ? length('long-rest') : '0' }),
    rounds: timer.snapshot.rounds === Infinity ? 'infinite' : `${timer.snapshot.rounds}`,
  };
}

/** The user's edits never change the timer's attributes, so the code takes them from its form. */
function showCode() {
  plan = planInForm() ?? plan;
  const own = Object.fromEntries([...timer.attributes].map(({ name, value }) => [name, value]));
  const lines = Object.entries({ preset: own.preset, ...plan, ...own }).map(([name, value]) =>
    value ? `${name}="${value}"` : name,
  );
  const code = `<interval-timer\n  ${lines.join('\n  ')}\n></interval-timer>`;
  // Writing the same text again would drop the user's selection of it.
  if (markup.textContent !== code) markup.textContent = code;
}

/** Asks before another workout ends this one. Unlike `confirm()`, a dialog lets the timer tick and ring. */
async function mayEndWorkout() {
  if (!['running', 'paused'].includes(timer.snapshot.status)) return true;
  const dialog = document.querySelector('#ask');
  dialog.returnValue = '';
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  return dialog.returnValue === 'end';
}

// A stored run belongs to its plan, so the page has to come back with the same attributes.
function restore() {
  try {
    const saved = localStorage.getItem(storageKey);
    const values = new URLSearchParams(saved ?? new FormData(form));
    // With no `auto-advance`, every phase starts by itself.
    if (!values.has('auto-advance')) values.set('auto-advance', 'true');
    for (const input of form.querySelectorAll('input')) {
      if (input.type === 'range') input.value = values.get(input.name) ?? input.defaultValue;
      else input.checked = values.get(input.name) === input.value;
    }
  } catch {
    // Without storage the page's own choices stand.
  }
  apply();
}

form.addEventListener('change', async ({ target }) => {
  if (target.name === 'preset') {
    // Until the user agrees, the chosen workout is still the one that is running.
    form.elements.preset.value = timer.getAttribute('preset');
    if (!(await mayEndWorkout())) return;
    target.checked = true;
    timer.reset();
  }
  apply();
  // The timer asks for permission to notify when it is started or resumed, even if it is running.
  if (target.name === 'notify' && timer.snapshot.status === 'running') timer.resume();
  try {
    localStorage.setItem(storageKey, new URLSearchParams(new FormData(form)));
  } catch {
    // The choices then last until the page closes.
  }
});
new MutationObserver(showCode).observe(timer.shadowRoot, {
  subtree: true,
  childList: true,
  attributeFilter: ['value', 'checked', 'aria-invalid'],
});
addEventListener('storage', ({ key }) => key === storageKey && restore());
restore();
