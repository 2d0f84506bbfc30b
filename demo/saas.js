// The controls and the funnel. The app is in a frame, so that its overlay leaves them usable.
const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const TRIAL_MS = 14 * DAY;

/** The slider's stops, as time left. They are closer together where more happens. */
const STOPS = [
  ...[14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((days) => days * DAY),
  ...[24, 18, 12, 6, 3, 1].map((hours) => hours * HOUR),
  600_000,
  10_000,
  ...[-1, -24, -49, -72, -240].map((hours) => hours * HOUR),
];

const $ = (id) => document.getElementById(id);
const controls = $('controls').elements;
const counts = new Map();
let user;
let sliding = false;

function describe(leftMs) {
  const size = Math.abs(leftMs);
  if (leftMs === TRIAL_MS) return 'Sign-up';
  const [unit, unitMs] = [
    ['day', DAY],
    ['hour', HOUR],
    ['minute', 60_000],
    ['second', 1000],
  ].find(([, ms]) => size >= ms);
  const words = Math.floor(size / unitMs).toLocaleString('en', {
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
  return `${words} ${leftMs > 0 ? 'before' : 'after'} the end`;
}

/** Tells the app how things stand. Only the slider and a sign-up move its clock. */
function send(moves) {
  const leftMs = STOPS[controls.step.value];
  $('when').value = controls.step.ariaValueText = describe(leftMs);
  const settings = {
    user,
    now: moves ? user.trialEndsAt - leftMs : undefined,
    autoRenews: controls.autoRenews.checked,
    gracePeriod: controls.grace.checked ? '2d' : null,
    afterTrial: controls.free.checked ? 'free' : null,
    canUpgrade: !controls.member.checked,
    position: controls.position.value,
    locale: controls.locale.value,
    banner: { showClock: controls.showClock.checked },
    app: {
      accent: controls.accent.value,
      layout: controls.layout.value,
      look: controls.look.value,
      chat: controls.chat.checked,
    },
  };
  $('app').contentWindow.postMessage(settings, '*');
}

function signUp() {
  user = { id: Math.random().toString(36).slice(2), trialEndsAt: Date.now() + TRIAL_MS };
  controls.step.value = 0;
  sliding = false;
  send(true);
}

function count({ type, moment, variant }) {
  const column = ['show', 'dismiss', 'upgrade'].indexOf(type);
  if (column < 0) return;
  const name = `${moment}, ${variant}`;
  const row = counts.get(name) ?? [0, 0, 0];
  row[column]++;
  counts.set(name, row);

  const most = Math.max(...[...counts.values()].flat());
  $('funnel').replaceChildren();
  for (const [label, numbers] of [...counts].sort()) {
    const line = $('funnel').insertRow();
    line.append(Object.assign(document.createElement('th'), { scope: 'row', textContent: label }));
    for (const number of numbers) {
      const cell = Object.assign(line.insertCell(), { textContent: number });
      cell.style.setProperty('--share', `${(100 * number) / most}%`);
    }
  }
}

controls.step.max = STOPS.length - 1;
$('controls').addEventListener('input', ({ target }) => {
  sliding = target === controls.step;
  send(sliding);
});
$('sign-up').addEventListener('click', signUp);

addEventListener('message', ({ source, data }) => {
  if (source !== $('app').contentWindow) return;
  if (data.type === 'ready') return signUp();
  // A dialog takes the focus as it opens, which would end a walk along the slider by keyboard.
  if (data.type === 'settled' && sliding) controls.step.focus({ preventScroll: true });
  $('variant').textContent = data.variant;
  $('status').textContent = data.status;
  count(data);
});
$('app').src = 'saas.app.html';
