import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageOf, partText, useSite } from '../support/browser.js';

const site = useSite();
const SCRIPT = '<script src="/dist/countdown-timer.min.js"></script>';
const timer = (attributes) => `<countdown-timer variant="text" ${attributes}></countdown-timer>`;
const snapshotOf = (page) => page.$eval('countdown-timer', (element) => element.snapshot);
const until = (page, check, ...values) => page.waitForFunction(check, { polling: 50 }, ...values);

describe('a countdown on a plain page', () => {
  it('ticks, to the same deadline for viewers in any zone, and asks the network nothing', async () => {
    for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
      const requests = [];
      const page = await site.open(
        SCRIPT + timer('target="2099-04-15 17:00" timezone="Europe/Berlin"'),
        {
          prepare: (page) =>
            page.on('request', (r) => requests.push(r.url())).emulateTimezone(zone),
        },
      );
      const first = await partText(page, 'countdown-timer', 'time');
      await until(
        page,
        (text) => !document.querySelector('countdown-timer').shadowRoot.textContent.includes(text),
        first,
      );
      assert.equal((await snapshotOf(page)).target, Date.UTC(2099, 3, 15, 15));
      const paths = requests
        .map((url) => new URL(url).pathname)
        .filter((path) => path !== '/favicon.ico');
      assert.deepEqual([paths, page.problems], [['/', '/dist/countdown-timer.min.js'], []]);
    }
  });

  it('shows 10:00 on a device an hour slow, once synced', async () => {
    site.route('/time', (_, response) => {
      response.setHeader('content-type', 'application/json');
      response.end(JSON.stringify({ now: Date.now() }));
    });
    const page = await site.open(SCRIPT + timer(`target="${Date.now() + 600_000}" format="MM"`), {
      prepare: (page) =>
        page.evaluateOnNewDocument(() => {
          const { now } = Date;
          Date.now = () => now() - 3_600_000;
        }),
    });
    assert.equal(await partText(page, 'countdown-timer', 'time'), '70');
    await page.evaluate(() => Tickwell.syncClock('/time'));
    assert.equal(await partText(page, 'countdown-timer', 'time'), '10');
  });

  it('stays dismissed after a reload, and in another tab', async () => {
    const page = await site.open(SCRIPT + timer('target="2099-01-01" dismissible'));
    const other = await site.visit('/');
    await page.bringToFront();
    await page.locator('countdown-timer >>> [part~=dismiss]').click();
    await until(other, () =>
      document.querySelector('countdown-timer').matches(':state(dismissed)'),
    );
    await page.reload();
    await page.waitForSelector('countdown-timer:state(dismissed)');
    assert.equal(await page.$eval('countdown-timer', (element) => element.offsetWidth), 0);
  });

  it('carries an evergreen run through a reload, and agrees across tabs', async () => {
    const page = await site.open(SCRIPT + timer('duration="15m" persist="offer"'));
    await page.$eval('countdown-timer', (element) => element.subtractTime('5m'));
    await page.reload();
    const { status, remaining } = await snapshotOf(page);
    assert.ok(status === 'running' && remaining <= 600_000 && remaining > 540_000, `${remaining}`);

    const other = await site.visit('/');
    await other.$eval('countdown-timer', (element) => element.pause());
    await until(page, () => document.querySelector('countdown-timer').snapshot.status === 'paused');
    assert.deepEqual(await snapshotOf(page), await snapshotOf(other));
  });

  it('holds its cards still under reduced motion', async () => {
    const animations = async (value) => {
      const page = await site.open(
        `${SCRIPT}<countdown-timer variant="flip" duration="1h"></countdown-timer>`,
        {
          prepare: (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]),
        },
      );
      return page.$eval('countdown-timer', (element) => {
        element.subtractTime('5s');
        return element.shadowRoot.getAnimations().length;
      });
    };
    assert.ok((await animations('no-preference')) > 0);
    assert.equal(await animations('reduce'), 0);
  });
});

describe('a redirect at the end', () => {
  const redirecting = (url, time = 'target="2020-01-01"') =>
    pageOf(SCRIPT + timer(`${time} expire-action="redirect" redirect-url="${url}"`));

  /** Serves a page and counts its loads. */
  function counted(path, html) {
    const loads = { count: 0 };
    site.route(path, (_, response) => {
      loads.count++;
      response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    });
    return loads;
  }

  /** Waits for a page that has expired and has not begun to leave. */
  const watchLeaving = (page) =>
    page.evaluateOnNewDocument(() => {
      let leaving = false;
      window.navigation.addEventListener('navigate', () => (leaving = true));
      addEventListener('timer-expire', () => setTimeout(() => (window.stayed = !leaving)));
    });

  it('leaves no trap for the back button', async () => {
    site.route('/home', pageOf('<a href="/sale">Sale</a>'));
    site.route('/sale', redirecting('/over', 'duration="300ms"'));
    site.route('/over', pageOf('<h1>Over</h1>'));
    const page = await site.visit('/home');
    await page.click('a');
    await page.waitForSelector('h1');
    await page.goBack();
    assert.equal(page.url(), site.url('/home'));
  });

  it('waits for the clock to be checked, and leaves only if the time is still up', async () => {
    for (const [serverDate, path] of [
      ['Tue, 01 Jan 2019 00:00:00 GMT', '/sale'],
      [new Date().toUTCString(), '/over'],
    ]) {
      const sync = `<script>
        const expired = new Promise((resolve) => addEventListener('timer-expire', resolve));
        const ask = fetch;
        fetch = (...request) => expired.then(() => ask(...request));
        Tickwell.syncClock('/time').then(() => setTimeout(() => (window.settled = true)));
      </script>`;
      site.route('/time', '', { date: serverDate, 'cache-control': 'no-store' });
      site.route('/sale', redirecting('/over').replace(SCRIPT, SCRIPT + sync));
      site.route('/over', pageOf('<script>window.settled = true</script>'));
      const page = await site.visit('/sale');
      await until(page, (path) => window.settled && location.pathname === path, path);
      if (path === '/sale') assert.equal((await snapshotOf(page)).status, 'running');
      assert.equal(page.url(), site.url(path));
    }
  });

  it('does nothing when it points at this page', async () => {
    for (const url of ['/sale', '/sale/', '/sale#top']) {
      const loads = counted('/sale', redirecting(url));
      const page = await site.visit('/sale?utm_source=mail', watchLeaving);
      await until(page, () => window.stayed);
      assert.equal(loads.count, 1, url);
    }
  });

  it('tells pages apart by their query and their route', async () => {
    for (const [from, to] of [
      ['/shop?p=123', '/shop'],
      ['/shop#/sale', '/shop#/over'],
    ]) {
      site.route('/shop', redirecting(to, 'duration="300ms"'));
      const page = await site.visit(from);
      await page.waitForFunction((url) => location.href === url, {}, site.url(to));
      assert.equal(page.url(), site.url(to));
    }
  });

  it('stops when another page sends the visitor back', async () => {
    const loads = counted('/a', redirecting('/b'));
    site.route('/b', (_, response) => response.writeHead(302, { location: '/a' }).end());
    const page = await site.visit('/a', watchLeaving);
    await until(page, () => window.stayed);
    assert.equal(loads.count, 2);
  });
});
