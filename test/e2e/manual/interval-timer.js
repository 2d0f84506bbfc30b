// The snippets of docs/interval-timer.md.
import { EVERYTHING, part } from '../../support/manual.js';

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
};
