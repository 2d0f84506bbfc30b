// A small app with a trial. saas.js sends it a user, some settings and the time to pretend it is.
const $ = (id) => document.getElementById(id);
const tellPage = (message) => parent.postMessage(message, '*');

/** The page's clock, moved. A real app leaves the `clock` option out. */
function createTimeMachine(real) {
  const tasks = new Map();
  let shiftMs = 0;
  const clock = {
    offset: 0,
    now: () => real.now() + shiftMs,
    schedule(task) {
      clock.cancel(task);
      const run = () => tasks.delete(task) && task.run();
      tasks.set(task, { drawAt: task.drawAt - shiftMs, eventAt: task.eventAt - shiftMs, run });
      real.schedule(tasks.get(task));
    },
    cancel(task) {
      if (tasks.has(task)) real.cancel(tasks.get(task));
      tasks.delete(task);
    },
    travelTo(time) {
      shiftMs = time - real.now();
      for (const task of [...tasks.keys()]) {
        clock.cancel(task);
        task.run();
      }
    },
  };
  return clock;
}

const clock = createTimeMachine(Tickwell.getClock());
const languages = new Set(['en']);
let userId;

const trial = Tickwell.init({
  clock,
  upgradeUrl: '#/billing',
  welcome: true,
  widget: true,
  prompt: {
    features: {
      reports: {
        label: 'weekly reports',
        message: 'The Team plan sends a summary of every project each Monday.',
      },
      automations: {
        label: 'automations',
        message: 'The Team plan moves and assigns tasks by your own rules.',
      },
    },
  },
  ended: { exportUrl: '#/export' },
  onEvent: tellPage,
});

addEventListener('message', ({ source, data: { user, now, app, ...options } }) => {
  if (source !== parent || !user) return;
  if (!languages.has(options.locale)) {
    languages.add(options.locale);
    const src = `../dist/locales/${encodeURIComponent(options.locale)}.min.js`;
    document.head.append(Object.assign(document.createElement('script'), { src }));
  }
  if (user.id !== userId) {
    // With no trial for a moment, the next user meets each moment afresh.
    trial.update({ userId: (userId = user.id), trialEndDate: null, paid: false });
    location.replace('#/projects');
    $('done').textContent = '';
  }
  // Tickwell is told nothing of the layout or the theme. It finds them in the page.
  const { style, dataset } = document.documentElement;
  style.setProperty('--tickwell-accent', app.accent);
  Object.assign(dataset, { layout: app.layout, look: app.look });
  $('chat').hidden = !app.chat;
  if (now) clock.travelTo(now);
  trial.update({
    ...options,
    trialEndDate: user.trialEndsAt,
    // This variant's copy is in English only.
    variants: { plain: {}, direct: options.locale === 'en' ? { upgrade: 'Choose a plan' } : {} },
  });
  setTimeout(() =>
    tellPage({ type: 'settled', variant: trial.variant, status: trial.snapshot.status }),
  );
});

for (const button of document.querySelectorAll('[data-feature]')) {
  button.addEventListener('click', () => {
    if (trial.snapshot.paid) $('done').textContent = 'Your plan includes this feature.';
    else trial.triggerBlockedFeature(button.dataset.feature);
  });
}

$('chat').addEventListener('click', () => {
  $('done').textContent = 'This launcher stands in for a chat. The widget keeps clear of it.';
});

$('pay').addEventListener('click', () => {
  trial.update({ paid: true });
  $('done').textContent = 'You are on the Team plan.';
  location.replace('#/projects');
});

const rows = [...document.querySelectorAll('progress')].map(
  (bar) => `${bar.getAttribute('aria-label')},${bar.value},${bar.max}\n`,
);
$('download').href = URL.createObjectURL(
  new Blob(['project,done,tasks\n', ...rows], { type: 'text/csv' }),
);

function route() {
  const current = location.hash || '#/projects';
  for (const page of document.querySelectorAll('[data-route]'))
    page.hidden = page.dataset.route !== current;
  for (const link of document.querySelectorAll('nav a')) {
    link.setAttribute('aria-current', link.hash === current ? 'page' : 'false');
  }
}
addEventListener('hashchange', route);
route();
tellPage({ type: 'ready' });
