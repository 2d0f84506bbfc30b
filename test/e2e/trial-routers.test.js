// A trial started by a script tag, under the routers that swap a page's body.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pageOf, partText, seen, useSite } from '../support/browser.js';
import { inHours, OVERLAY } from '../support/trial-page.js';

const site = useSite();
const ROUTERS = {
  Turbo: '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
  'htmx 2': '/node_modules/htmx2/dist/htmx.js',
  'htmx 4': '/node_modules/htmx.org/dist/htmx.js',
};
const MORPH = '<meta name="turbo-refresh-method" content="morph">';

const tagWith = (data) =>
  `<script src="/dist/trial.min.js" data-upgrade-url="/upgrade" ${data}></script>`;
const ENDED = tagWith(`data-trial-end-date="${inHours(-1)}"`);
const RUNNING = tagWith(`data-trial-end-date="${inHours(119)}"`);
const PAID = tagWith(`data-trial-end-date="${inHours(-1)}" data-paid="true"`);

/** Serves an app whose every page carries `app.tag`, as that is when the page is asked for. */
async function openApp(router, tag, head = '') {
  const app = { tag, renders: 0 };
  const paths = ['/', '/upgrade', '/next'];
  for (const path of paths) {
    site.route(path, (_, response) => {
      const links = paths.map((to) => `<a href="${to}">${to}</a>`).join('');
      const body = `<main hx-boost="true" hx-boost:inherited="true" data-path="${path}"
        data-render="${++app.renders}">${links}</main>${app.tag}`;
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(pageOf(body, `<script src="${ROUTERS[router]}"></script>${head}`));
    });
  }
  const page = await site.visit('/');
  await page.evaluate(`
    overlays = 0;
    document.addEventListener('trial-show', ({ detail }) => (overlays += detail.moment === 'ended'));
    // A tag that a router has put in runs again once it has loaded.
    loads = new WeakSet(document.scripts);
    document.addEventListener('load', ({ target }) => loads.add(target), true)`);
  const arrives = async (selector) => {
    await page.waitForSelector(selector);
    await page.waitForFunction(
      `[...document.body.querySelectorAll('script[src]')].every((tag) => loads.has(tag))`,
    );
  };
  return Object.assign(app, {
    page,
    async go(path) {
      const render = app.renders + 1;
      await page.$eval(`main a[href="${path}"]`, (link) => link.click());
      await arrives(`[data-render="${render}"]`);
    },
    async back(path) {
      await page.evaluate('history.back()');
      await arrives(`[data-path="${path}"]`);
    },
    async morph() {
      const render = app.renders + 1;
      await page.evaluate(`Turbo.visit(location.href, { action: 'replace' })`);
      await arrives(`[data-render="${render}"]`);
    },
    /** The status, and how often the overlay has come up. It throws after a full page load. */
    state: () => page.evaluate(`[Tickwell.getTrial()?.snapshot.status ?? 'none', overlays]`),
  });
}

for (const router of Object.keys(ROUTERS)) {
  describe(`a script tag under ${router}`, () => {
    it('ends with a body that has no tag, and starts with one that has', async () => {
      const app = await openApp(router, ENDED);
      await seen(app.page, OVERLAY);
      app.tag = '';
      await app.go('/next');
      assert.deepEqual(await app.state(), ['none', 0]);
      assert.equal(await app.page.$('trial-ended'), null);
      app.tag = RUNNING;
      await app.go('/upgrade');
      assert.equal(await partText(app.page, 'trial-banner', 'time'), '5 days');
      assert.equal((await app.page.$$('trial-banner')).length, 1);
      assert.deepEqual(app.page.problems, []);
    });

    for (const [name, tag] of Object.entries({ 'says so': PAID, 'is gone': '' })) {
      it(`shows no overlay on Back after paying, when the tag ${name}`, async () => {
        const app = await openApp(router, ENDED);
        await seen(app.page, OVERLAY);
        app.tag = tag;
        await app.go('/upgrade');
        await app.back('/');
        assert.equal((await app.state())[1], 0);
        assert.equal(await app.page.$(OVERLAY), null);
      });
    }

    it('shows no overlay on Back after paying, with an endpoint', async () => {
      let paid = false;
      site.route('/api', (_, reply) => reply.end(JSON.stringify({ paid, trial_end: inHours(-1) })));
      const app = await openApp(router, tagWith('data-endpoint="/api"'));
      await seen(app.page, OVERLAY);
      await app.page.evaluate('overlays = 0');
      await app.go('/upgrade');
      await app.page.waitForFunction('Tickwell.getTrial().snapshot.isExpired');
      paid = true;
      await app.back('/');
      await app.page.waitForFunction('Tickwell.getTrial().snapshot.paid');
      assert.deepEqual(await app.state(), ['inactive', 0]);
    });

    it('blocks again on Back without paying', async () => {
      const app = await openApp(router, ENDED);
      await app.go('/upgrade');
      assert.equal(await app.page.$(OVERLAY), null);
      await app.back('/');
      await seen(app.page, OVERLAY);
    });
  });
}

describe('a script tag under a Turbo morph', () => {
  it('is followed as its data-* change, and ends when it goes', async () => {
    const app = await openApp('Turbo', ENDED, MORPH);
    for (const [tag, status] of [
      [PAID, 'inactive'],
      [RUNNING, 'active'],
      ['', 'none'],
    ]) {
      app.tag = tag;
      await app.morph();
      assert.deepEqual(await app.state(), [status, 0]);
    }
  });

  it('leaves an open prompt open', async () => {
    const app = await openApp('Turbo', RUNNING, MORPH);
    await app.page.evaluate(`Tickwell.triggerBlockedFeature('exports')`);
    await app.morph();
    assert.equal(await partText(app.page, 'trial-prompt', 'title'), 'Upgrade to use exports');
    assert.ok(await app.page.$eval('trial-prompt >>> dialog', (node) => node.matches(':modal')));
  });
});

describe('a script tag', () => {
  it('that an optimiser renamed and made a module is read, and another tool’s is not', async () => {
    site.route('/cache/a1b2.js', readFileSync('dist/trial.min.js'));
    site.route('/stats.js', '');
    site.route('/api', JSON.stringify({ trialEndDate: inHours(119), paid: false }));
    const page = await site.open(`
      <script type="module" src="/cache/a1b2.js?ver=3" data-endpoint="/api"></script>
      <script type="module" src="/stats.js" data-endpoint="/collect"></script>`);
    assert.equal(await partText(page, 'trial-banner', 'time'), '5 days');
    assert.deepEqual(page.problems, []);
  });

  it('that its loader removes keeps its trial', async () => {
    const page = await site.open(RUNNING);
    await page.evaluate(`document.body.querySelector('script').remove()`);
    await page.evaluate(`document.body.append(document.createElement('p'))`);
    assert.equal(await page.evaluate('Tickwell.getTrial().snapshot.status'), 'active');
  });

  it('tells of a misspelt data-*, and not of other tools’', async () => {
    const others =
      'cfasync turbo-track turbo-eval nscript no-optimize no-defer cookieconsent wp-strategy ' +
      'rocket-defer category domain testid astro-rerun swup-reload-script noptimize';
    const data = others.split(' ').map((name) => `data-${name}="x"`);
    const page = await site.open(tagWith(`data-grace-perod="3d" ${data.join(' ')}`));
    assert.equal(page.problems.length, 1, page.problems.join('\n'));
    assert.match(page.problems[0], /gracePerod.*gracePeriod/);
  });
});
