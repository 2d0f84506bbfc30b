// The snippets of docs/interval-timer.md.
import assert from 'node:assert/strict';
import { EVERYTHING, inNode, part, styling } from '../../support/manual.js';

const TIMER = 'interval-timer';

export default {
  async 'interval-timer: A Pomodoro for the whole day + interval-timer: History'(site, html, code) {
    const page = await site.open(EVERYTHING + html, { module: code });
    await page.press(part(TIMER, 'start'));
    await page.press(part(TIMER, 'extend'));
    await page.advance('1h');
    await page.gives('document.title', '25:00 Focus · Test');
    await page.shows(part(TIMER, 'history'), /Rounds today ?1 ?Time today ?30m/);
    const days = '[{"date":"2027-04-01","rounds":1,"workMs":1800000}]';
    await page.logged(['[]', days, days]);
  },
  async 'interval-timer: Your own markup'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.press('[data-timer=toggle]');
    await page.press('[data-timer=skip]');
    await page.advance('13s');
    await page.shows(TIMER, /^Work 00:17 Round 2 of 8/);
    await page.press('[commandfor]');
    await page.shows(TIMER, /^Work 00:20 Round 1 of 8/);
  },
  async 'interval-timer: Interval timer'(site, html) {
    const page = await site.open(html);
    await page.shows(part(TIMER, 'time'), '00:10');
    await page.shows(part(TIMER, 'stats'), /09:50/);
    await page.shows(part(TIMER, 'settings'), /Rounds/);
    await page.press(part('[preset]', 'start'));
    await page.advance('1m');
    await page.gives('document.title', /^24:00.*Focus.*Test$/);
  },
  async 'interval-timer: Your own phases'(site, html) {
    const page = await site.open(EVERYTHING + html);
    await page.press(part(TIMER, 'start'));
    await page.styled(`${part(TIMER, 'ring')} :last-child`, 'stroke', 'rgb(124, 58, 237)');
    for (const [label, length] of [
      ['Squats', '45s'],
      ['Plank', '1m'],
      ['Breathe', '6m 45s'], // The rest of four rounds, less the last one's rest.
      ['Finished', 0],
    ]) {
      await page.shows(part(TIMER, 'phase'), label);
      await page.advance(length);
    }
  },
  async 'interval-timer: The face'(site, css) {
    const page = await styling(site, css, '<interval-timer preset="hiit"></interval-timer>');
    await page.gives(
      `document.querySelector('${TIMER}').offsetWidth - document.body.offsetWidth`,
      0,
    );
    await page.press(part(TIMER, 'start'));
    await page.styled(`${part(TIMER, 'ring')} :last-child`, 'stroke', 'rgb(220, 20, 60)');
    await page.styled(part(TIMER, 'phase'), 'fontStyle', 'normal');
    await page.advance('40s');
    await page.styled(part(TIMER, 'phase'), 'fontStyle', 'italic');
  },
  'interval-timer: Without the element'(_, code) {
    const lines = inNode(`${code} clock.advance('110s');`);
    assert.deepEqual([lines[0], lines[20]], ['Work 00:20 1', 'Rest 00:10 1']);
    assert.deepEqual(lines.slice(-3).sort(), ['Done', 'Work 00:00 4', 'Work 00:01 4']);
  },
};
