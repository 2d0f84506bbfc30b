import { day } from './examples.js';

/** Each design's code is what runs on the page, and is whole: it needs only the script file. */
export const designs = [
  {
    title: 'Poster',
    about: 'Numbers and plural labels',
    code: `<countdown-timer class="poster" variant="custom" target="${day(23)} 20:00">
  <p>Night Swim Festival <span>Gates open in</span></p>
  <div>
    <b data-timer="days">23</b>
    <i data-timer="days-label">days</i>
  </div>
  <p>
    <span><span data-timer="hours">00</span> hr</span>
    <span><span data-timer="minutes">00</span> min</span>
    <span><span data-timer="seconds">00</span> sec</span>
  </p>
</countdown-timer>

<style>
  .poster {
    display: grid; align-content: space-between; padding: 24px;
    background: radial-gradient(circle at 88% 50%, #ffd84d 76px, #0000 77px), #ff6a45;
    color: #1b0f0a; font: 700 14px/1.3 system-ui, sans-serif;
  }
  .poster p {
    display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 16px;
    margin: 0; padding-top: 8px; border-top: 3px solid;
    font-variant-numeric: tabular-nums; letter-spacing: 0.08em; text-transform: uppercase;
  }
  .poster b { font-size: clamp(90px, 28vw, 160px); line-height: 1; letter-spacing: -0.06em; }
  .poster i { font: italic 40px Georgia, serif; }
</style>`,
  },
  {
    title: 'Ticket',
    about: 'Progress, urgency and an ending',
    code: `<countdown-timer class="hold" variant="custom"
  duration="45s" warning="20s" critical="10s" restart-after="4s">
  <div class="ticket">
    <p><small>Night train, coach 7</small> Vienna → Venice</p>
    <p><small>Berth 42 is held for</small> <b data-timer="text">00:45</b></p>
    <div class="fuse"></div>
  </div>
  <div class="ticket" slot="expired">
    <p><small>Night train, coach 7</small> Berth 42 was released</p>
  </div>
</countdown-timer>

<style>
  .hold { --ink: #12433a; display: grid; align-items: center; padding: 24px; background: #12433a; }
  .hold:state(warning) { --ink: #8f4700; }
  .hold:state(critical) { --ink: #b3152b; }
  .ticket { border-radius: 10px; overflow: hidden; background: #fbf3df; color: #12433a; }
  .ticket p { margin: 0; padding: 16px 24px; font: 26px/1.25 Georgia, serif; }
  .ticket p + p { border-top: 2px dashed #12433a55; }
  .ticket small {
    display: block; margin-bottom: 4px; font: 600 11px/1.5 system-ui, sans-serif;
    letter-spacing: 0.12em; text-transform: uppercase;
  }
  .ticket b { color: var(--ink); font: 700 48px/1.1 ui-monospace, monospace; }
  .fuse {
    height: 6px; margin: 0 24px 20px; background: var(--ink);
    transform: scaleX(calc(1 - var(--tickwell-progress, 0)));
    transform-origin: left;
  }
</style>`,
  },
  {
    title: 'Terminal',
    about: 'A deadline that repeats',
    code: `<countdown-timer class="terminal" variant="custom"
  target="03:00" repeat="daily" timezone="UTC" unit-display="narrow">
  <p>$ deploy --when nightly</p>
  <p>ok  build<br>ok  tests<br>..  waiting for 03:00 UTC</p>
  <p class="clock">T-<b data-timer="hours">00</b><i data-timer="hours-label">h</i><b
    data-timer="minutes">00</b><i data-timer="minutes-label">m</i><b
    data-timer="seconds">00</b><i data-timer="seconds-label">s</i></p>
</countdown-timer>

<style>
  .terminal {
    display: grid; align-content: center; gap: 16px; padding: 24px;
    background: repeating-linear-gradient(#0c0a1d 0 3px, #14112b 0 4px);
    color: #b9aef5; font: 15px/1.6 ui-monospace, monospace;
  }
  .terminal p { margin: 0; white-space: pre-wrap; }
  .terminal .clock {
    color: #ff8ae2; font-size: clamp(30px, 9vw, 56px); line-height: 1.1;
    text-shadow: 0 0 18px #ff3ec9aa;
  }
  .terminal i { margin-right: 0.4em; font-size: 0.5em; font-style: normal; }
</style>`,
  },
  {
    title: 'Tea',
    about: 'Buttons, and a cup that steeps',
    code: `<countdown-timer class="tea" variant="custom" duration="3m" format="M:SS" autostart="false">
  <div class="cup"></div>
  <div>
    <p>Jasmine green <b data-timer="text">3:00</b></p>
    <button data-timer="toggle"><span>Steep</span><span>Pause</span></button>
    <button data-timer="reset">Reset</button>
  </div>
</countdown-timer>

<style>
  .tea {
    display: flex; flex-wrap: wrap; align-items: center; justify-content: center;
    gap: 16px 40px; padding: 24px; background: #e3ead7; color: #2c3a1e;
  }
  .cup {
    width: 140px; height: 140px; margin: 20px; border-radius: 50%;
    background: hsl(38 80% calc(76% - 46% * var(--tickwell-progress, 0)));
    box-shadow: inset 4px 6px 10px #0003, 0 0 0 8px #fff, 4px 8px 12px 8px #0003,
      0 0 0 28px #f7f9f1, 4px 10px 18px 26px #2c3a1e33;
  }
  .tea p { margin: 0 0 12px; font: italic 20px Georgia, serif; }
  .tea b { display: block; font: 200 64px/1.1 system-ui, sans-serif; font-variant-numeric: tabular-nums; }
  .tea button {
    width: 84px; height: 44px; border: 1px solid; border-radius: 22px;
    background: none; color: inherit; font: 15px system-ui, sans-serif; cursor: pointer;
  }
  .tea [data-timer='toggle'] { border: 0; background: #2c3a1e; color: #fff; }
  .tea button span + span, .tea:state(running) button span { display: none; }
  .tea:state(running) button span + span { display: inline; }
</style>`,
  },
];
