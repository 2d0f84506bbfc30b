// What the Pomodoro page adds to the timer: a task, the space bar, a download of the history, and a
// progress ring as the tab's icon.
{
  const timer = document.querySelector('interval-timer');
  const task = document.querySelector('#task');
  const TASK_KEY = 'tickwell-demo:pomodoro-task';

  const withStorage = (use) => {
    try {
      use(localStorage);
    } catch {
      // Without storage the task lasts until the page closes.
    }
  };
  const loadTask = () => withStorage((storage) => (task.value = storage.getItem(TASK_KEY) ?? ''));
  loadTask();
  addEventListener('storage', ({ key }) => key === TASK_KEY && loadTask());
  task.addEventListener('input', () =>
    withStorage((storage) => storage.setItem(TASK_KEY, task.value)),
  );
  task.addEventListener('keydown', ({ key, isComposing }) => {
    if (key !== 'Enter' || isComposing) return;
    timer.start();
    timer.focus({ preventScroll: true });
  });

  // The timer takes the space bar while it has the focus. Here it also does while nothing has.
  addEventListener('keydown', (event) => {
    if (event.key !== ' ' || event.target !== document.body) return;
    event.preventDefault();
    if (!event.repeat) timer.toggle();
  });

  document.querySelector('#download').addEventListener('click', () => {
    const rows = timer.days.map(({ date, rounds, workMs }) => [
      date,
      rounds,
      +(workMs / 60_000).toFixed(2),
    ]);
    const csv = [['date', 'rounds', 'minutes'], ...rows].map((row) => `${row.join()}\r\n`).join('');
    const link = document.createElement('a');
    link.href = `data:text/csv,${encodeURIComponent(csv)}`;
    link.download = 'pomodoro-history.csv';
    link.click();
  });

  // A pinned tab shows no title, so the icon tells the phase and how much of it is left.
  const icon = document.querySelector('link[rel=icon]');
  const drawIcon = () => {
    const { status, phase, progress } = timer.snapshot;
    const color = status !== 'running' ? '#8a91a0' : phase.kind === 'work' ? '#e5452f' : '#0b946b';
    const ring = `cx="8" cy="8" r="6" fill="none" stroke="${color}" stroke-width="4"`;
    const left = Math.ceil((1 - progress) * 24);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle ${ring} opacity=".25"/><circle ${ring} pathLength="24" stroke-dasharray="${left} 24" transform="rotate(-90 8 8)"/></svg>`;
    const href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    if (icon.href !== href) icon.href = href;
  };
  for (const type of ['start', 'pause', 'reset', 'phase', 'expire', 'adjust']) {
    timer.addEventListener(`timer-${type}`, drawIcon);
  }
  // A hidden tab gets no `timer-tick`, and the icon changes only about once a minute.
  setInterval(drawIcon, 30_000);
  drawIcon();
}
