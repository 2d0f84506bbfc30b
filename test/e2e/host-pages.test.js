// Every element at once, on pages that make life hard.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundle } from '../support/bundle.js';
import { pageOf, partText, seen, useSite } from '../support/browser.js';

const site = useSite();
const script = (name) => `<script src="/dist/${name}.min.js"></script>`;
const VARIANTS = ['text', 'blocks', 'ring', 'flip', 'digital'];
const TIMERS = `
  <countdown-timer id="main" variant="text" duration="1h" persist="a" dismissible></countdown-timer>
  ${VARIANTS.map((variant) => `<countdown-timer variant="${variant}" target="2099-01-01"></countdown-timer>`).join('')}
  <interval-timer preset="boxing" persist="b" settings stats autostart></interval-timer>`;
const TRIAL = `<script src="/dist/trial.min.js" data-trial-end-date="2099-01-01" data-upgrade-url="/upgrade" data-widget></script>`;
const PAGE = TIMERS + TRIAL.replace('trial.min', 'tickwell.min');

async function assertTicks(page, selector = '#main') {
  const before = await partText(page, selector, 'time');
  await page.$eval(selector, (timer) => timer.scrollIntoView());
  await page.waitForFunction(
    (selector, before) =>
      document.querySelector(selector).shadowRoot.querySelector('[part~=time]').textContent !==
      before,
    {},
    selector,
    before,
  );
}

async function assertWorks(page) {
  await assertTicks(page);
  await assertTicks(page, 'interval-timer');
  assert.match(await partText(page, 'trial-banner', 'message'), /days left/);
  assert.equal((await page.$$('trial-banner')).length, 1);
  assert.deepEqual(page.problems ?? [], []);
}

const watchViolations = (page) =>
  page.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective)),
  );

/** The size of each element's box. */
const boxes = (page) =>
  page.$$eval('countdown-timer:not([variant=text]), interval-timer, trial-banner', (hosts) =>
    hosts.map(({ shadowRoot, localName }) => {
      const { width, height } = shadowRoot.querySelector('.root').getBoundingClientRect();
      return `${localName} ${Math.round(width)} x ${Math.round(height)}`;
    }),
  );

describe('a strict policy', () => {
  for (const extra of ['', '; trusted-types tickwell']) {
    it(`default-src 'self' with Trusted Types${extra} sees no violation`, async () => {
      const csp = `default-src 'self'; require-trusted-types-for 'script'${extra}`;
      const page = await site.open(
        TIMERS + script('countdown-timer') + script('interval-timer') + TRIAL,
        {
          headers: { 'content-security-policy': csp },
          prepare: watchViolations,
        },
      );
      await page.evaluate(() => Tickwell.triggerBlockedFeature('export'));
      await seen(page, 'trial-prompt >>> dialog[open]');
      await assertWorks(page);
    });
  }

  it('sees none from a long list either, whose last timer is styled as its first is', async () => {
    const row = '<p><countdown-timer variant="text" duration="1h"></countdown-timer></p>';
    const csp = "default-src 'self'; require-trusted-types-for 'script'";
    const page = await site.open(row.repeat(150) + script('countdown-timer'), {
      headers: { 'content-security-policy': csp },
      prepare: watchViolations,
    });
    const last = 'p:last-of-type countdown-timer';
    const digits = ({ shadowRoot }) =>
      getComputedStyle(shadowRoot.querySelector('[part=time]')).fontVariantNumeric;
    assert.equal(await page.$eval(last, digits), 'tabular-nums');
    await assertTicks(page, last);
    assert.deepEqual(page.problems, []);
  });
});

describe('other code on the page', () => {
  it("leaves the page's own Lit working, before or after it, under one policy each", async () => {
    site.route(
      '/own.js',
      (
        await bundle(`
        import { html, LitElement } from 'lit';
        customElements.define('own-thing', class extends LitElement {
          render() { return html\`<b part="word">mine</b>\`; }
        });`)
      ).code,
    );
    const own = '<script src="/own.js"></script><own-thing></own-thing>';
    const csp = "require-trusted-types-for 'script'; trusted-types tickwell lit-html";
    for (const body of [own + PAGE, PAGE + own]) {
      const page = await site.open(body, { headers: { 'content-security-policy': csp } });
      await assertWorks(page);
      assert.equal(await partText(page, 'own-thing', 'word'), 'mine');
      await page.close();
    }
  });

  it('loads twice, in any order, and after load, with one of everything', async () => {
    const page = await site.open(TIMERS);
    await page.evaluate(() => {
      window.starts = 0;
      document.querySelector('#main').addEventListener('timer-start', () => window.starts++);
    });
    for (const name of ['interval-timer', 'trial', 'tickwell', 'countdown-timer', 'tickwell']) {
      await page.addScriptTag({ url: `/dist/${name}.min.js` });
      await page.evaluate(
        () => void Tickwell.init?.({ trialEndDate: '2099-01-01', upgradeUrl: '/u' }),
      );
    }
    await assertWorks(page);
    const facts = () => [
      window.starts,
      Tickwell.CountdownTimer === customElements.get('countdown-timer'),
    ];
    assert.deepEqual(await page.evaluate(facts), [1, true]);
  });

  it('warns of a tag that is taken, works on, and offers the class for another tag', async () => {
    const page = await site.open(
      `<script>customElements.define('countdown-timer', class extends HTMLElement {})</script>${PAGE}
      <script>customElements.define('my-countdown', Tickwell.CountdownTimer)</script>
      <my-countdown variant="text" duration="1h"></my-countdown>`,
    );
    await assertTicks(page, 'my-countdown');
    await assertTicks(page, 'interval-timer');
    assert.match(await partText(page, 'trial-banner', 'message'), /days left/);
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], /<countdown-timer> is already defined/);
  });

  it('keeps its size under aggressive CSS and a 10 px root font', async () => {
    const still = PAGE.replace('autostart', '');
    const calm = await site.open(still, {
      head: '<style>body { margin: 0; font: 16px sans-serif }</style>',
    });
    await seen(calm, 'trial-banner >>> [part~=message]');
    const expected = await boxes(calm);
    const page = await site.open(still, {
      head: `<style>
        html { font-size: 10px } body { font: 16px sans-serif }
        * { margin: 0; padding: 0; box-sizing: content-box; line-height: 4; letter-spacing: 6px;
            text-transform: uppercase; text-indent: 40px; white-space: nowrap; font-style: italic }
        span, div, button, svg, a { display: block !important; padding: 30px !important }
      </style>`,
    });
    await seen(page, 'trial-banner >>> [part~=message]');
    assert.deepEqual(await boxes(page), expected);
  });

  it('ticks on after a translator has rewritten the page', async () => {
    const page = await site.open(PAGE);
    await assertWorks(page);
    // As Chrome's does, it swaps each text node that it may translate for <font> elements.
    const count = await page.evaluate(() => {
      const texts = [];
      const gather = (node) => {
        if (node.translate === false) return;
        if (node instanceof Text && node.data.trim()) texts.push(node);
        for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])])
          gather(child);
      };
      gather(document.body);
      for (const text of texts) {
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
      }
      document.documentElement.lang = 'de';
      return texts.length;
    });
    assert.ok(count > 5);
    await page.$eval('interval-timer', (timer) => timer.skip());
    await page.evaluate(() => Tickwell.getTrial().update({ trialEndDate: Date.now() + 600_000 }));
    await assertTicks(page);
    await assertTicks(page, 'interval-timer');
    await page.waitForFunction(() =>
      /\d:\d\d/.test(
        document.querySelector('trial-banner').shadowRoot.querySelector('[part~=message]')
          .textContent,
      ),
    );
    assert.deepEqual(page.problems, []);
  });

  it('lives through Turbo-style body swaps and cached copies', async () => {
    const page = await site.open(TIMERS, { head: TRIAL.replace('trial.min', 'tickwell.min') });
    await assertWorks(page);
    await page.evaluate((markup) => {
      window.cached = document.body.cloneNode(true);
      document.body.replaceWith(
        Object.assign(document.createElement('body'), { innerHTML: markup }),
      );
    }, TIMERS);
    await assertWorks(page);
    await page.evaluate(() => document.body.replaceWith(window.cached));
    await assertWorks(page);
  });
});

describe('storage', () => {
  const faults = {
    blocked: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      }),
    full: () => {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(key, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
    damaged: () => {
      const values = ['{"v":1', '{"v":1,"run":7,"until":{},"of":null}', 'null', '"text"'];
      let at = 0;
      const { getItem } = Storage.prototype;
      Storage.prototype.getItem = function (key) {
        return getItem.call(this, key) ?? values[at++ % values.length];
      };
    },
  };
  for (const [name, fault] of Object.entries(faults)) {
    it(`that is ${name} stops nothing, and a dismissal holds`, async () => {
      const page = await site.open(PAGE, { prepare: (page) => page.evaluateOnNewDocument(fault) });
      await assertWorks(page);
      const width = await page.$eval('#main', async (timer) => {
        timer.dismiss();
        const again = timer.cloneNode();
        timer.replaceWith(again);
        await again.updateComplete;
        return again.offsetWidth;
      });
      assert.equal(width, 0);
    });
  }

  it('is not needed in a sandboxed frame', async () => {
    site.route('/framed', pageOf(PAGE));
    const page = await site.open(
      '<iframe sandbox="allow-scripts" src="/framed" width="780" height="580"></iframe>',
    );
    await assertWorks(await (await page.$('iframe')).contentFrame());
    assert.deepEqual(page.problems, []);
  });
});

describe('time away', () => {
  const IN_TEN = () =>
    `<countdown-timer id="main" variant="text" format="MM" target="${Date.now() + 600_000}"></countdown-timer>`;
  /** Gives the page a system clock that `window.shift` moves, and counts expiries. */
  const movableClock = (page) =>
    page.evaluateOnNewDocument(() => {
      const { now } = Date;
      Object.assign(window, { shift: 0, expiries: 0 });
      Date.now = () => now() + window.shift;
      addEventListener('timer-expire', () => window.expiries++);
    });
  const open = () => site.open(IN_TEN() + script('tickwell'), { prepare: movableClock });

  it('in the back/forward cache is made up as the page returns', async () => {
    site.route('/away', pageOf('Away'));
    const page = await open();
    await page.evaluate(() => {
      addEventListener('pagehide', () => setTimeout(() => (window.shift = 240_000)));
      addEventListener('freeze', () => (window.shift = 240_000), true);
      addEventListener('pageshow', ({ persisted }) => {
        const time = document.querySelector('#main').shadowRoot.querySelector('[part~=time]');
        requestAnimationFrame(() => (window.back = [persisted, time.textContent]));
      });
    });
    await page.goto(site.url('/away'));
    await page.goBack();
    await page.waitForFunction(() => window.back);
    assert.deepEqual(await page.evaluate(() => window.back), [true, '06']);
  });

  it('frozen past the deadline gives one expiry', async () => {
    const page = await open();
    await page.evaluate(() => addEventListener('freeze', () => (window.shift = 900_000), true));
    const session = await page.createCDPSession();
    for (const state of ['frozen', 'active'])
      await session.send('Page.setWebLifecycleState', { state });
    await page.waitForFunction(() => window.expiries, { polling: 50 });
    assert.deepEqual(
      [await partText(page, '#main', 'time'), await page.evaluate(() => window.expiries)],
      ['00', 1],
    );
  });

  it('follows a system clock that is set forward or back', async () => {
    const page = await open();
    await page.$eval('#main', (timer) => (timer.format = 'MM:SS'));
    for (const [shift, shown] of [
      [240_000, /^0[56]:/],
      [-3_600_000, /^(69|70):/],
    ]) {
      await page.evaluate((shift) => (window.shift = shift), shift);
      await page.waitForFunction(
        (source) =>
          RegExp(source).test(
            document.querySelector('#main').shadowRoot.querySelector('[part~=time]').textContent,
          ),
        {},
        shown.source,
      );
    }
    assert.equal(await page.evaluate(() => window.expiries), 0);
  });

  it('off screen is made up before printing', async () => {
    const page = await site.open(
      `<div style="height:400vh"></div>${IN_TEN()}${script('tickwell')}`,
      { prepare: movableClock },
    );
    await page.evaluate(async () => {
      await new Promise((resolve) => new IntersectionObserver(resolve).observe(document.body));
      window.shift = 240_000;
      addEventListener('beforeprint', () => {
        window.printed = document
          .querySelector('#main')
          .shadowRoot.querySelector('[part~=time]').textContent;
      });
    });
    assert.equal(await partText(page, '#main', 'time'), '10');
    await page.pdf();
    assert.equal(await page.evaluate(() => window.printed), '06');
  });
});

describe('the screen', () => {
  it('at 320 px clips nothing and does not scroll sideways', async () => {
    const wide = VARIANTS.map(
      (variant) => `
        <countdown-timer lang="de" variant="${variant}" target="2099-01-01" units="years months weeks days hours minutes seconds" dismissible></countdown-timer>
        <countdown-timer lang="de" variant="${variant}" stopwatch offset="200d" controls dismissible></countdown-timer>`,
    );
    const page = await site.open(wide.join('') + PAGE, {
      prepare: (page) => page.setViewport({ width: 320, height: 640 }),
    });
    await assertWorks(page);
    const { spilt, width } = await page.$$eval('countdown-timer', (hosts) => {
      // A card in mid-turn leans out of its box by design, so every turn is ended first.
      for (const host of hosts) host.shadowRoot.getAnimations().forEach((turn) => turn.finish());
      const spilt = hosts.flatMap((host) =>
        [...host.shadowRoot.querySelectorAll('[part]')]
          .filter((node) => {
            const { left, right } = node.getBoundingClientRect();
            return (
              left < 0 ||
              right > 320 ||
              (node.part.contains('unit') && node.scrollWidth > node.clientWidth)
            );
          })
          .map((node) => `${host.variant} ${node.part}`),
      );
      return { spilt, width: document.documentElement.scrollWidth };
    });
    assert.deepEqual(spilt, []);
    assert.equal(width, 320);
  });

  it('in forced colours draws digits and rings in the text colour', async () => {
    const page = await site.open(PAGE, {
      prepare: async (page) =>
        (await page.createCDPSession()).send('Emulation.setEmulatedMedia', {
          features: [{ name: 'forced-colors', value: 'active' }],
        }),
    });
    const colour = (selector, property) =>
      page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);
    const text = await colour('body', 'color');
    assert.equal(await colour('[variant=digital] >>> [part~=value] path:last-child', 'fill'), text);
    assert.equal(await colour('[variant=ring] >>> circle:last-child', 'stroke'), text);
    assert.equal(await colour('[variant=flip] >>> [part~=value] > *', 'color'), text);
  });

  it("is not needed to work a countdown's buttons", async () => {
    const page = await site.open(
      `<countdown-timer duration="1h" autostart="false" controls dismissible></countdown-timer>${script('countdown-timer')}`,
    );
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.$eval('countdown-timer', (timer) =>
        timer.offsetWidth ? timer.snapshot.status : 'gone',
      );
    };
    assert.equal(await press('Tab', 'Tab', 'Enter'), 'running');
    assert.equal(await press('Space'), 'paused');
    assert.equal(await press('Tab', 'Enter'), 'idle');
    await page.keyboard.down('Shift');
    await press('Tab', 'Tab');
    await page.keyboard.up('Shift');
    assert.equal(await press('Enter'), 'gone');
  });
});

describe('a page that is not served as UTF-8', () => {
  it("runs an app's own bundle of the modules", async () => {
    const { code } = await bundle(`import 'tickwell';`);
    site.route('/app.js', code);
    site.route(
      '/',
      `<!doctype html><countdown-timer variant="text" duration="&ldquo;90s&rdquo;" autostart="false"></countdown-timer>
       <script src="/app.js"></script>`,
      { 'content-type': 'text/html; charset=windows-1252' },
    );
    const page = await site.visit('/');
    assert.deepEqual(page.problems, []);
    assert.equal(await partText(page, 'countdown-timer', 'time'), '01:30');
  });
});
