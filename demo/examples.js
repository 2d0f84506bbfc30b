/** A date some days from now, so that no example goes out of date. */
export const day = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export const examples = [
  {
    title: 'Count down to a date',
    about: 'Name the zone, and every visitor counts to the same moment.',
    code: `<countdown-timer
  target="${day(45)} 17:00"
  timezone="Europe/Berlin"
></countdown-timer>`,
  },
  {
    title: 'A trial banner in three lines',
    about: 'It grows firmer as the end nears, remembers a dismissal, and fails open.',
    code: `<div id="notice"></div>
<script>
  Tickwell.init({
    trialEndDate: '${day(14)}',
    upgradeUrl: 'saas.html',
    container: '#notice', // optional
  });
</script>`,
  },
  {
    title: 'Inside a sentence',
    about: 'A deadline can repeat, and stays right when the clocks change.',
    code: `<p>
  Order within
  <countdown-timer
    variant="text" format="words"
    units="days hours minutes"
    target="17:00" repeat="weekdays"
    timezone="America/New_York"
  ></countdown-timer>
  for the next dispatch.
</p>`,
  },
  {
    title: 'A timer with controls',
    about: 'Start it and reload the page, or open a second tab.',
    code: `<countdown-timer
  variant="ring"
  duration="5m"
  autostart="false"
  controls
  persist="tea"
></countdown-timer>`,
  },
  {
    title: 'Rounds, with sound',
    about: 'Presets for Tabata, boxing, EMOM, HIIT and Pomodoro, or any list of phases.',
    code: `<interval-timer
  work="40s"
  rest="20s"
  rounds="8"
  prepare="5s"
  variant="digital"
></interval-timer>`,
  },
  {
    title: 'A Pomodoro for all day',
    about: 'Breaks start by themselves, work waits for you, and each day’s rounds are kept.',
    code: `<interval-timer
  preset="pomodoro"
  auto-advance="rest"
  alarm="repeat"
  extend="5m"
  persist="example-pomodoro"
  history
></interval-timer>`,
  },
  {
    title: 'Urgency, and what comes after',
    about: 'Colour and shape change as time runs short. Then your own content takes over.',
    code: `<countdown-timer
  duration="15s" warning="10s" critical="5s"
  restart-after="3s"
>
  <h3 slot="expired">Bidding is closed</h3>
</countdown-timer>`,
  },
  {
    title: 'A stopwatch',
    about: 'Fractions of a second, a starting offset, and laps as events.',
    code: `<countdown-timer
  stopwatch
  variant="ring"
  format="MM:SS.S"
  autostart="false"
  controls
></countdown-timer>`,
  },
  {
    title: 'Your brand, your language',
    about: 'Unit names follow lang, with the right plurals. Custom properties do the rest.',
    code: `<countdown-timer
  lang="pl"
  target="${day(400)}"
  units="years months days hours"
  style="
    --tickwell-background: #4c1d95;
    --tickwell-radius: 1.2em;
  "
></countdown-timer>`,
  },
  {
    title: 'Your words, and your buttons',
    about: 'Shorten or rename the units, and command a timer from anywhere on the page.',
    code: `<countdown-timer
  id="exam"
  duration="90m"
  unit-display="short"
  labels='{"hours":"hrs"}'
  theme="system"
></countdown-timer>
<button class="btn" commandfor="exam" command="--toggle">
  Pause or resume
</button>`,
  },
  {
    title: 'Your own markup, with no JavaScript',
    about:
      'Write any HTML, and the timer keeps its numbers right. The “Own markup” page has four designs.',
    code: `<countdown-timer variant="custom" target="${day(12)}">
  Doors open in <b data-timer="days">12</b>
  <span data-timer="days-label">days</span> and
  <b data-timer="hours">00</b>:<b data-timer="minutes">00</b>:<b data-timer="seconds">00</b>
</countdown-timer>`,
  },
  {
    title: 'Or no element at all',
    about: 'The engines have no DOM. React and Vue hooks wrap the same ones.',
    code: `<p id="left"></p>
<script>
  const timer = Tickwell.createCountdown({
    duration: '90s', format: 'words', loop: true,
  });
  timer.subscribe(({ text }) => {
    document.querySelector('#left').textContent = text;
  });
  timer.start();
</script>`,
  },
];
