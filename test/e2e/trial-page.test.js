import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageOf, partText, seen, useSite } from '../support/browser.js';
import { BANNER, inHours, initWith, OVERLAY, SCRIPT } from '../support/trial-page.js';

const site = useSite();
const running = { trialEndDate: inHours(119) };
const DISMISS = 'trial-banner >>> [part="dismiss"]';

const boxOf = (page, selector) =>
  page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());

/** Waits until the first box ends where the second begins, or above it. */
const isAbove = (page, upper, lower) =>
  page.waitForFunction(
    (...selectors) => {
      const [a, b] = selectors.map((selector) =>
        document.querySelector(selector)?.getBoundingClientRect(),
      );
      return a?.height && b?.height && a.top > -1 && a.bottom <= b.top + 0.5 && b.top < innerHeight;
    },
    {},
    upper,
    lower,
  );

describe('loading the SDK', () => {
  for (const file of ['trial', 'tickwell']) {
    it(`starts from data-* on ${file}.min.js, in <head>`, async () => {
      const head = `<script src="/dist/${file}.min.js" data-trial-end-date="${inHours(47)}" data-widget
        data-upgrade-url="/plans" data-banner='{"position":"bottom"}' data-dismiss-duration-hours="1"></script>`;
      const page = await site.open('<p>App</p>', { head });
      assert.equal(await partText(page, 'trial-widget', 'time'), '2 days');
      assert.equal(await page.evaluate('Tickwell.getTrial().snapshot.status'), 'ending_soon');
      await isAbove(page, 'trial-widget', 'trial-banner');
      assert.deepEqual(page.problems, []);
    });
  }

  it('opens a prompt that was triggered before there was a body', async () => {
    const head = `${initWith({})}<script>Tickwell.triggerBlockedFeature('exports')</script>`;
    const page = await site.open('<p>App</p>', { head });
    await seen(page, 'trial-prompt >>> dialog[open]');
    assert.equal(await partText(page, 'trial-prompt', 'title'), 'Upgrade to use exports');
  });

  it('is replaced by a second copy that loads long after', async () => {
    const page = await site.open(initWith(running));
    await page.evaluate('first = Tickwell; delete window.Tickwell');
    await page.addScriptTag({ url: '/dist/tickwell.min.js' });
    await page.evaluate((trialEndDate) => void Tickwell.init({ trialEndDate }), inHours(47));
    assert.equal(await partText(page, 'trial-banner', 'time'), '2 days');
    assert.equal((await page.$$('trial-banner')).length, 1);
    assert.equal(await page.evaluate('first.triggerBlockedFeature("a")'), true);
    assert.deepEqual(page.problems, []);
  });

  it('works where the page has its own <trial-banner>', async () => {
    const own = `<script>customElements.define('trial-banner', class extends HTMLElement {})</script>`;
    const page = await site.open(own + initWith(running));
    assert.equal(await partText(page, 'tickwell-trial-banner', 'time'), '5 days');
    assert.equal(await page.$('trial-banner'), null);
  });

  it('takes a language pack before or after it', async () => {
    const page = await site.open(
      `<script src="/dist/locales/pl.min.js"></script>${initWith({ ...running, locale: 'pl' })}`,
    );
    assert.equal(
      await partText(page, 'trial-banner', 'message'),
      'Pozostało 5 dni okresu próbnego',
    );
    await page.evaluate(`trial.update({ locale: null }); document.documentElement.lang = 'ja'`);
    assert.equal(await partText(page, 'trial-banner', 'upgrade'), 'Upgrade');
    await page.addScriptTag({ url: '/dist/locales/ja.min.js' });
    assert.equal(await partText(page, 'trial-banner', 'upgrade'), 'アップグレード');
  });

  it('passes a strict CSP, and sends nothing anywhere', async () => {
    const requests = [];
    const page = await site.open(
      `<p>App</p><script src="/dist/trial.min.js" data-trial-end-date="${inHours(47)}" data-widget data-welcome></script>`,
      {
        headers: {
          'content-security-policy':
            "default-src 'self'; require-trusted-types-for 'script'; trusted-types tickwell",
        },
        prepare: (tab) =>
          tab.on('request', (request) => requests.push(new URL(request.url()).pathname)),
      },
    );
    await seen(page, 'trial-prompt >>> dialog[open]');
    await isAbove(page, 'trial-banner', 'p');
    await page.evaluate(`Tickwell.getTrial().update({ trialEndDate: '2020-01-01' })`);
    await seen(page, OVERLAY);
    assert.deepEqual(page.problems, []);
    assert.deepEqual(
      requests.filter((path) => path !== '/favicon.ico'),
      ['/', '/dist/trial.min.js'],
    );
  });

  it('comes back once after the body is swapped for a cached copy', async () => {
    const page = await site.open(`<p>App</p>${initWith(running)}`);
    await seen(page, BANNER);
    await page.evaluate(
      `shows = 0; trial.on('show', () => shows++); document.body.replaceWith(document.body.cloneNode(true))`,
    );
    await isAbove(page, 'trial-banner', 'p');
    assert.deepEqual(
      [(await page.$$('trial-banner')).length, await page.evaluate('shows')],
      [1, 0],
    );
    await page.evaluate(`trial.update({ trialEndDate: '2020-01-01' })`);
    await seen(page, OVERLAY);
    await page.evaluate(`document.body.replaceChildren()`);
    assert.ok(await (await seen(page, OVERLAY)).evaluate((dialog) => dialog.matches(':modal')));
  });

  it('leaves no node, style, listener or timer after destroy()', async () => {
    const page = await site.open(`<p>App</p>${SCRIPT}`);
    const session = await page.createCDPSession();
    const listeners = async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const found = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      return found.listeners.map(({ type }) => type);
    };
    const traces = async () => [
      await page.evaluate(
        '[document.documentElement.outerHTML, document.adoptedStyleSheets.length, timers.size]',
      ),
      ...(await Promise.all(['window', 'document', 'navigation'].map(listeners))),
    ];
    await page.evaluate(() => {
      const { setTimeout: set, clearTimeout: clear } = window;
      const timers = (window.timers = new Set());
      window.clearTimeout = (id) => (timers.delete(id), clear(id));
      window.setTimeout = (run, wait) => {
        const id = set(() => (timers.delete(id), run()), wait);
        return (timers.add(id), id);
      };
    });
    const before = await traces();
    for (const trialEndDate of [inHours(0.5), inHours(-1)]) {
      await page.evaluate(
        async (reply) => {
          const trial = Tickwell.init({ endpoint: () => reply, widget: true, welcome: true });
          await new Promise((resolve) => trial.on('show', resolve));
          document.querySelector('trial-widget')?.toggle();
          trial.triggerBlockedFeature('a');
        },
        { trialEndDate },
      );
      assert.notDeepEqual(await traces(), before);
      await page.evaluate('Tickwell.getTrial().destroy()');
      assert.deepEqual(await traces(), before);
    }
  });
});

describe('a dismissal', () => {
  it('reaches other tabs, and survives a reload', async () => {
    const first = await site.open(initWith(running));
    const second = await site.visit('/');
    await (await seen(second, DISMISS)).click();
    await first.bringToFront();
    await first.waitForSelector(BANNER, { hidden: true });
    await first.reload();
    await first.evaluate('document.querySelector("trial-banner").updateComplete');
    assert.equal(await first.$(BANNER), null);
  });

  it('holds until the page closes where storage throws', async () => {
    const blocked = `<script>Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied') } })</script>`;
    const page = await site.open(blocked + initWith(running));
    await (await seen(page, DISMISS)).click();
    await page.evaluate((options) => void Tickwell.init(options), running);
    assert.equal(await page.$(BANNER), null);
    assert.deepEqual(page.problems, []);
  });
});

describe('the banner on other people’s pages', () => {
  const openWith = (css, body, options) =>
    site.open(body, { head: `<style>${css}</style>${initWith({ ...running, ...options })}` });

  for (const css of [
    '* { margin: 0 !important; padding: 0; position: static; box-sizing: content-box }',
    'body { display: flex; gap: 40px }',
    'body { display: grid; grid-template-columns: 200px 1fr }',
    'body { margin: 0; transform: translateZ(0) }',
  ]) {
    it(`makes room under ${css}, and gives it back`, async () => {
      const page = await openWith(css, '<main>App</main>');
      await isAbove(page, 'trial-banner', 'main');
      const { top, width, height } = await boxOf(page, 'trial-banner');
      const published = () =>
        page.evaluate(
          `getComputedStyle(document.body).getPropertyValue('--tickwell-banner-height')`,
        );
      assert.deepEqual([top, width, await published()], [0, 800, `${Math.ceil(height)}px`]);
      const before = await boxOf(page, 'main');
      await page.click(DISMISS);
      const after = await boxOf(page, 'main');
      assert.deepEqual([after.left, after.top], [before.left, before.top - Math.ceil(height)]);
      assert.equal(await published(), '');
    });
  }

  const NAV = '<nav><div id="menu">Menu</div></nav><main>App</main>';
  const nav = (rules) => `body { margin: 0 } main { margin-top: 60px; height: 3000px }
    nav { left: 0; right: 0; height: 60px; ${rules} } #menu { position: absolute; top: 100%; width: 200px; height: 200px }`;

  const HANDS_OFF = { banner: { adjustLayout: false } };

  for (const rules of [
    'position: fixed; top: 0; z-index: 100',
    'position: fixed; top: 0',
    'position: absolute; top: 0',
  ]) {
    it(`moves a nav bar with ${rules} down`, async () => {
      const page = await openWith(nav(rules), NAV);
      await isAbove(page, 'trial-banner', 'nav');
      await isAbove(page, 'nav', 'main');
    });

    it(`with adjustLayout off, hides neither a nav bar with ${rules} nor its menu`, async () => {
      const page = await openWith(nav(rules), NAV, HANDS_OFF);
      await isAbove(page, 'nav', 'trial-banner');
      await isAbove(page, 'trial-banner', 'main');
      assert.equal(await page.evaluate('document.elementFromPoint(50, 80).id'), 'menu');
    });
  }

  it('stays above a nav bar that uses its height, as that changes', async () => {
    const page = await openWith(
      nav('position: fixed; top: var(--tickwell-banner-height, 0px)'),
      NAV,
    );
    await isAbove(page, 'trial-banner', 'nav');
    await page.setViewport({ width: 320, height: 600 });
    await page.waitForFunction('document.querySelector("nav").offsetTop > 55');
    await isAbove(page, 'trial-banner', 'nav');
  });

  it('with adjustLayout off, moves under a sticky nav bar once that sticks', async () => {
    const page = await openWith(nav('position: sticky; top: 0'), NAV, HANDS_OFF);
    await isAbove(page, 'trial-banner', 'nav');
    await page.evaluate('scrollTo(0, 500)');
    await isAbove(page, 'nav', 'trial-banner');
  });

  for (const css of ['', 'html, body { height: 100%; margin: 0 }']) {
    it(`at the bottom leaves the last line in view, under "${css}"`, async () => {
      const page = await openWith(
        `${css} main { height: 2000px }`,
        '<main></main><footer>End</footer>',
        { position: 'bottom' },
      );
      await seen(page, BANNER);
      await page.waitForFunction(() => {
        scrollTo(0, 9999);
        const [footer, banner] = ['footer', 'trial-banner'].map((tag) =>
          document.querySelector(tag).getBoundingClientRect(),
        );
        return footer.bottom <= banner.top && banner.bottom === innerHeight;
      });
    });
  }

  it('is not printed, and takes no room on paper', async () => {
    const page = await openWith('body { margin: 0 }', '<main>App</main>', { widget: true });
    await seen(page, BANNER);
    await page.emulateMediaType('print');
    const [banner, widget, main] = await Promise.all(
      ['trial-banner', 'trial-widget', 'main'].map((tag) => boxOf(page, tag)),
    );
    assert.deepEqual([banner.height, widget.height, main.top], [0, 0, 0]);
  });
});

describe('the overlay', () => {
  it('covers the viewport from inside a transformed ancestor', async () => {
    const page =
      await site.open(`${SCRIPT}<div style="transform: scale(0.5); width: 50px; overflow: hidden">
      <trial-ended trial-end-date="2020-01-01"></trial-ended></div>`);
    await seen(page, OVERLAY);
    const corners = await page.evaluate(
      '[[1, 1], [799, 599]].map((at) => document.elementFromPoint(...at).localName)',
    );
    assert.deepEqual(corners, ['trial-ended', 'trial-ended']);
  });

  it('leads to an upgrade page that it does not cover', async () => {
    const markup = initWith({ trialEndDate: inHours(-1) });
    site.route('/upgrade', pageOf(markup));
    const page = await site.open(markup);
    const link = await seen(page, `${OVERLAY} [part="upgrade"]`);
    await Promise.all([page.waitForNavigation(), link.evaluate((node) => node.click())]);
    await page.waitForFunction('document.querySelector("trial-ended")?.hasUpdated');
    assert.equal(await page.$(OVERLAY), null);
  });

  it('follows pushState in a browser with no Navigation API', async () => {
    const page = await site.open(
      `<script>navigation = undefined</script>${initWith({ trialEndDate: inHours(-1) })}`,
    );
    await seen(page, OVERLAY);
    await page.evaluate(`history.pushState(null, '', '/upgrade')`);
    await page.waitForFunction(
      '!document.querySelector("trial-ended").shadowRoot.querySelector("dialog").open',
    );
    await page.evaluate('history.back()');
    await page.waitForFunction(
      'document.querySelector("trial-ended").shadowRoot.querySelector("dialog").open',
    );
  });
});
