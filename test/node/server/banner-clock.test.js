import assert from 'node:assert/strict';
import { it } from 'node:test';
import { renderToString } from 'tickwell/server';

it('a server draws the banner’s clock', () => {
  const html = renderToString(
    'trial-banner',
    { trialEndDate: '2027-04-15T00:00:00Z', showClock: true },
    { now: '2027-04-12T20:55:30Z' },
  );
  const values = [...html.matchAll(/part="value">(\d+)/g)].map(([, digits]) => digits);
  assert.deepEqual(values, ['02', '03', '04', '30']);
  assert.match(html, /^<trial-banner[^>]* show-clock/);
  assert.match(html, /part="unit days"/);
});
