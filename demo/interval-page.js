// The gym and Pomodoro pages: each control beside the timer sets the attribute that it is named for.
const timer = document.querySelector('interval-timer');
const form = document.querySelector('form');
const storageKey = `tickwell-demo:${timer.getAttribute('persist')}`;

function apply() {
  const values = new FormData(form);
  for (const { name } of form.querySelectorAll('input')) {
    if (values.has(name)) timer.setAttribute(name, values.get(name).replace(/^on$/, ''));
    else timer.removeAttribute(name);
  }
  const lines = [...timer.attributes].map(({ name, value }) =>
    value ? `${name}="${value}"` : name,
  );
  document.querySelector('#markup').textContent =
    `<interval-timer\n  ${lines.join('\n  ')}\n></interval-timer>`;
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

form.addEventListener('change', ({ target }) => {
  if (target.name === 'preset') timer.reset();
  apply();
  // The timer asks for permission to notify when it is started or resumed, even if it is running.
  if (target.name === 'notify' && timer.snapshot.status === 'running') timer.resume();
  try {
    localStorage.setItem(storageKey, new URLSearchParams(new FormData(form)));
  } catch {
    // The choices then last until the page closes.
  }
});
addEventListener('storage', ({ key }) => key === storageKey && restore());
restore();
