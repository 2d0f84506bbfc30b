import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { partText, useSite } from '../support/browser.js';
import { hide, THROTTLED } from '../support/hidden-tab.js';
import { noteSounds, partOf, SCRIPT, snapshotOf, untilStatus } from '../support/interval-page.js';

const site = useSite(THROTTLED);
const notesOf = (page) => page.evaluate(() => window.notes.length);
const until = (page, check) => page.waitForFunction(check, { polling: 50, timeout: 60_000 });

describe('<interval-timer> in real tabs', () => {
  it('sounds every cue in a hidden tab, with no worker, and keeps its title', async () => {
    const page = await site.open(
      `<interval-timer work="9m" rest="5s" cooldown="1s" rounds="2" tab-title></interval-timer>${SCRIPT}`,
      { prepare: noteSounds },
    );
    await page.evaluate(() => Tickwell.configure({ worker: false }));
    await page.click(partOf('start'));
    await hide(page);
    await page.$eval('interval-timer', (timer) => {
      window.notes.length = 0;
      timer.setTime('5s');
    });
    await until(page, () => window.notes.at(-1)?.hertz === 1760 && window.notes.at(-1).played);
    const heard = await page.evaluate(() => window.notes.map(({ hertz }) => hertz));
    // A busy machine may lose a pip, but never a change of phase.
    assert.deepEqual(
      heard.filter((hertz) => hertz !== 880),
      [784, 523, 1175, 1760],
    );
    await until(page, () => /^0[89]:\d\d Work · Test$/.test(document.title));
  });

  it('counts a round once in the history of three tabs', async () => {
    const markup = '<interval-timer work="2s" rest="9m" rounds="2" persist="day" history>';
    const pages = [await site.open(`${markup}</interval-timer>${SCRIPT}`)];
    pages.push(await site.visit('/'), await site.visit('/'));
    await pages[2].click(partOf('start'));
    for (const page of pages) {
      await until(page, () => document.querySelector('interval-timer').matches(':state(rest)'));
    }
    for (const page of pages) {
      const days = await page.$eval('interval-timer', (timer) => timer.days);
      assert.deepEqual(
        days.map(({ rounds, workMs }) => [rounds, workMs]),
        [[1, 2000]],
      );
    }
  });

  it('keeps settings and the run through a reload and across tabs, and sounds in one', async () => {
    const one = await site.open(
      `<interval-timer work="9m" rest="9m" rounds="4" pips="false" settings persist="day"></interval-timer>${SCRIPT}`,
      { prepare: noteSounds },
    );
    const other = await site.visit('/', noteSounds);
    await other.click(partOf('increase'));
    await other.click(partOf('start'));
    await untilStatus(one, 'running');
    assert.equal(await partText(one, 'interval-timer', 'round'), 'Round 1 of 5');
    assert.deepEqual([await notesOf(one), await notesOf(other)], [0, 2]);

    // The sound goes with the last command, and the phase then ends by itself in both tabs.
    await one.$eval('interval-timer', (timer) => timer.setTime('3s'));
    for (const page of [one, other]) {
      await until(page, () => document.querySelector('interval-timer').matches(':state(rest)'));
    }
    assert.deepEqual([await notesOf(one), await notesOf(other)], [2, 2]);

    await one.$eval('interval-timer', (timer) => timer.setTime('5s'));
    await one.goto('about:blank');
    await until(other, () => window.notes.length === 4);

    await other.$eval('interval-timer', (timer) => timer.pause());
    const { status, text, round } = await snapshotOf(other);
    await other.reload();
    const reloaded = await snapshotOf(other);
    assert.deepEqual([reloaded.status, reloaded.text, reloaded.round], [status, text, round]);
    assert.deepEqual([one.problems, other.problems], [[], []]);
  });
});
