// With `cacheComponents`, Next.js fails a static page that reads `Date`. examples/next is built so.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as tickwell from 'tickwell/react';

const HOUR = 3_600_000;

it('under Next.js, every component and hook renders the right time with no call to Date.now', (t) => {
  const end = Date.now() + 49.5 * HOUR;
  process.env.NEXT_RUNTIME = 'nodejs';
  t.after(() => delete process.env.NEXT_RUNTIME);
  const now = t.mock.method(Date, 'now');

  function Hooks() {
    tickwell.useCountdown(new Date(end));
    tickwell.useTimer('5m');
    tickwell.useStopwatch();
    tickwell.useCounter();
    tickwell.useIntervalTimer({ preset: 'tabata' });
    tickwell.useTrialStatus();
    tickwell.useTrialStatus({ trialEndDate: end });
    tickwell.useClock();
    for (const name of ['useTick', 'useAnimationFrameLoop']) tickwell[name](() => {});
    for (const name of ['useInterval', 'useTimeout', 'useDebounce', 'useThrottle']) {
      tickwell[name](() => {}, 1000);
    }
    return null;
  }
  const { CountdownTimer, IntervalTimer, TrialProvider } = tickwell;
  const html = renderToString(
    h(
      TrialProvider,
      { trialEndDate: end },
      h(Hooks),
      h(CountdownTimer, { target: end, variant: 'text', format: 'DD:HH:MM' }),
      h(CountdownTimer, { target: end }, ({ days, hours }) => `${days}d ${hours}h`),
      h(IntervalTimer, { preset: 'pomodoro', persist: 'day', history: true }),
      ...['TrialBanner', 'TrialWidget', 'TrialPrompt', 'TrialEnded'].map((name) =>
        h(tickwell[name], { trialEndDate: end }),
      ),
    ),
  );

  assert.equal(now.mock.callCount(), 0);
  assert.match(html, />02:01:3[01]</);
  assert.match(html, />2d 1h</);
  assert.match(html, />3 days</);
});
