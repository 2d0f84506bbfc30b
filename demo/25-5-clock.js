const DEFAULT_MINUTES = { session: 25, break: 5 };
const minutes = { ...DEFAULT_MINUTES };
const byId = (id) => document.getElementById(id);
const beep = byId('beep');
let beepUnlocked = false;

// A phase gives way to the next as it reaches zero. To let 00:00 be seen, each is followed by a
// quarter of a second under the same label.
const ZERO_MS = 250;
const isZero = ({ phase }) => phase.duration === ZERO_MS;
const phases = () => [
  { label: 'Session', duration: { minutes: minutes.session } },
  { label: 'Session', duration: `${ZERO_MS}ms` },
  { label: 'Break', duration: { minutes: minutes.break }, kind: 'rest' },
  { label: 'Break', duration: `${ZERO_MS}ms`, kind: 'rest' },
];

const timer = Tickwell.createIntervals({ phases: phases(), rounds: 'infinite', format: 'MM:SS' });

function show(id, text) {
  if (byId(id).textContent !== String(text)) byId(id).textContent = text;
}

function draw() {
  const { snapshot } = timer;
  const running = snapshot.status === 'running';
  show('timer-label', snapshot.phase.label);
  show('time-left', isZero(snapshot) ? '00:00' : snapshot.text);
  show('start_stop', running ? 'Pause' : snapshot.status === 'paused' ? 'Resume' : 'Start');
  for (const name of Object.keys(minutes)) {
    show(`${name}-length`, minutes[name]);
    byId(`${name}-decrement`).ariaDisabled = running;
    byId(`${name}-increment`).ariaDisabled = running;
  }
}

/** A new length makes a new plan. A paused clock keeps its phase, and its time unless that changed. */
function setLength(name, length) {
  const before = timer.snapshot;
  if (before.status === 'running' || length < 1 || length > 60) return;
  minutes[name] = length;
  timer.update({ phases: phases() });
  if (before.status === 'paused') {
    timer.start();
    timer.pause();
    for (let skips = before.phaseIndex % 4; skips; skips--) timer.skip();
    if (before.phase.label.toLowerCase() !== name) timer.setTime(before.remaining);
  }
  draw();
}

timer.subscribe(draw);

timer.on('phase', (detail) => {
  // A hidden tab may wake too late for the quarter second, and so rings for the phase after it.
  const missedZero = !isZero(detail) && detail.phaseIndex > 0 && beep.paused;
  if (detail.status === 'running' && detail.late < 2000 && (isZero(detail) || missedZero)) {
    beep.play().catch(() => {});
  }
});

for (const name of Object.keys(minutes)) {
  byId(`${name}-decrement`).addEventListener('click', () => setLength(name, minutes[name] - 1));
  byId(`${name}-increment`).addEventListener('click', () => setLength(name, minutes[name] + 1));
}

byId('start_stop').addEventListener('click', () => {
  // Safari lets a sound play later only if it was loaded during a tap.
  if (!beepUnlocked) beep.load();
  beepUnlocked = true;
  timer.toggle();
});

byId('reset').addEventListener('click', () => {
  Object.assign(minutes, DEFAULT_MINUTES);
  timer.reset();
  timer.update({ phases: phases() });
  beep.pause();
  beep.currentTime = 0;
  draw();
});

draw();
