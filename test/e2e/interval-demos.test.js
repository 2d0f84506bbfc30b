import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';
import { axeFaults, partOf, snapshotOf } from '../support/interval-page.js';

const site = useSite();

describe('the interval demos', () => {
  for (const name of ['gym', 'pomodoro', '25-5-clock']) {
    it(`${name} fits 320 px, and gives axe nothing to find`, async () => {
      const page = await site.visit(`/demo/${name}.html`, (page) =>
        page.setViewport({ width: 320, height: 640 }),
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      assert.deepEqual([await axeFaults(page), page.problems], [[], []]);
    });
  }

  it('gym comes back to the chosen workout, still running', async () => {
    const page = await site.visit('/demo/gym.html');
    await page.click('[value=boxing]');
    await page.click(partOf('start'));
    await page.reload();
    const { status, rounds } = await snapshotOf(page);
    assert.deepEqual([status, rounds], ['running', 12]);
  });

  it('gym’s code has the user’s edits, after a reload too', async () => {
    const page = await site.visit('/demo/gym.html');
    const shows = (pattern) =>
      page.waitForFunction(
        (source) => new RegExp(source).test(document.querySelector('#markup').textContent),
        {},
        pattern.source,
      );
    for (const button of (await page.$$(partOf('increase'))).slice(0, 2)) await button.click();
    await shows(/work="25s"\s+rest="10s"\s+rounds="9"/);
    await page.click('interval-timer >>> [name=restOn]');
    await page.reload();
    await shows(/work="25s"\s+rest="0"\s+rounds="9"/);
    const { totalDuration } = await snapshotOf(page);
    const code = await page.$eval('#markup', ({ textContent }) => textContent);
    const pasted = await site.open(
      `<script src="/dist/interval-timer.min.js"></script>${code.replace('persist="gym"', '')}`,
    );
    assert.equal((await snapshotOf(pasted)).totalDuration, totalDuration);
  });

  it('gym asks before a preset ends the workout', async () => {
    const page = await site.visit('/demo/gym.html');
    const tapBoxing = async (answer) => {
      await page.click('[value=boxing]');
      await page.locator(`#ask ::-p-text(${answer})`).click();
    };
    const now = async () => {
      const { status, rounds } = await snapshotOf(page);
      return [status, rounds, await page.$eval('[name=preset]:checked', ({ value }) => value)];
    };
    await page.click(partOf('start'));
    await tapBoxing('Keep going');
    assert.deepEqual(await now(), ['running', 8, 'tabata']);
    await tapBoxing('End and switch');
    await page.waitForSelector('[preset=boxing]');
    assert.deepEqual(await now(), ['idle', 12, 'boxing']);
  });

  it('pomodoro downloads its history as CSV', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'tickwell-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const page = await site.visit('/demo/pomodoro.html');
    const date = new Date().toISOString().slice(0, 10);
    await page.evaluate((date) => {
      const days = [{ date, rounds: 3, workMs: 4_530_000 }];
      localStorage['tickwell:history:pomodoro'] = JSON.stringify({ v: 1, days });
    }, date);
    const session = await site.browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', {
      behavior: 'allow',
      browserContextId: page.browserContext().id,
      downloadPath: folder,
      eventsEnabled: true,
    });
    const saved = new Promise((resolve) =>
      session.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resolve()),
    );
    await page.click('#download');
    await saved;
    assert.equal(
      readFileSync(join(folder, 'pomodoro-history.csv'), 'utf8'),
      `date,rounds,minutes\r\n${date},3,75.5\r\n`,
    );
  });

  it('pomodoro shows its time in the title, and can be made to wait', async () => {
    const page = await site.visit('/demo/pomodoro.html');
    await page.click(partOf('start'));
    await page.click('[name=auto-advance]');
    await page.$eval('interval-timer', (timer) => timer.setTime(0));
    assert.equal(await page.title(), '05:00 Break · Pomodoro');
    assert.equal((await snapshotOf(page)).waiting, true);
  });
});

describe('the 25 + 5 Clock', () => {
  /** The page's clock stands still but for `pass(ms)`. */
  async function openClock() {
    const page = await site.visit('/demo/25-5-clock.html', (page) =>
      page.evaluateOnNewDocument(() => {
        let now = Date.now();
        Date.now = () => now;
        window.pass = (ms) => {
          now += ms;
          window.dispatchEvent(new Event('focus'));
        };
      }),
    );
    const face = () =>
      page.evaluate(() =>
        ['timer-label', 'time-left', 'session-length', 'break-length']
          .map((id) => document.getElementById(id).textContent)
          .join(' '),
      );
    return {
      page,
      pass: (ms) => page.evaluate((ms) => window.pass(ms), ms).then(face),
      click: (id, times = 1) =>
        page
          .$eval(
            `#${id}`,
            (button, times) => {
              while (times--) button.click();
            },
            times,
          )
          .then(face),
    };
  }

  it('sets lengths from 1 to 60, and resets them at once', async () => {
    const { page, click, pass } = await openClock();
    assert.deepEqual(
      await page.$$eval('#break-label, #session-label', (labels) =>
        labels.map((label) => label.textContent),
      ),
      ['Break Length', 'Session Length'],
    );
    assert.equal(await pass(5000), 'Session 25:00 25 5');
    assert.equal(await click('session-increment', 40), 'Session 60:00 60 5');
    assert.equal(await click('break-increment', 60), 'Session 60:00 60 60');
    assert.equal(await click('session-decrement', 70), 'Session 01:00 1 60');
    assert.equal(await click('break-decrement', 70), 'Session 01:00 1 1');
    assert.equal(await click('reset'), 'Session 25:00 25 5');
  });

  it('pauses and resumes, and takes a new length only while paused', async () => {
    const { click, pass } = await openClock();
    await click('start_stop');
    await pass(3000);
    assert.equal(await click('session-increment'), 'Session 24:57 25 5');
    await click('start_stop');
    await pass(9000);
    assert.equal(await click('break-increment'), 'Session 24:57 25 6');
    await click('start_stop');
    assert.equal(await pass(1000), 'Session 24:56 25 6');
    await click('start_stop');
    assert.equal(await click('session-increment'), 'Session 26:00 26 6');
  });

  it('shows 00:00 for a quarter of a second, beeps, and alternates without end', async () => {
    const { page, click, pass } = await openClock();
    const beep = () => page.$eval('#beep', ({ paused, currentTime }) => ({ paused, currentTime }));
    await page.click('#start_stop');
    await page.waitForFunction(() => document.querySelector('audio#beep').duration > 1);
    assert.equal(await pass(1_499_999), 'Session 00:01 25 5');
    assert.equal((await beep()).paused, true);
    for (let round = 0; round < 3; round++) {
      assert.equal(await pass(1), 'Session 00:00 25 5');
      assert.equal(await pass(249), 'Session 00:00 25 5');
      assert.equal(await pass(1), 'Break 05:00 25 5');
      assert.equal(await pass(300_000), 'Break 00:00 25 5');
      assert.equal(await pass(250), 'Session 25:00 25 5');
      await pass(1_499_999);
    }
    await page.waitForFunction(() => document.getElementById('beep').currentTime > 0);
    assert.equal(await click('reset'), 'Session 25:00 25 5');
    assert.deepEqual(await beep(), { paused: true, currentTime: 0 });
    assert.equal(await pass(5000), 'Session 25:00 25 5');
  });
});
