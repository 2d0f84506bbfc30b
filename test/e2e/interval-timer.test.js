import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { renderToString } from 'tickwell/server';
import { pageOf, partText, seen, useSite } from '../support/browser.js';
import {
  allowJumps,
  axeFaults,
  noteSounds,
  partOf,
  SCRIPT,
  snapshotOf,
  untilStatus,
} from '../support/interval-page.js';

const site = useSite({ args: ['--autoplay-policy=document-user-activation-required'] });
const VARIANTS = ['ring', 'text', 'digital'];
const timer = (more = '') =>
  `<interval-timer ${more} work="5m" rest="1m" rounds="3"></interval-timer>`;
const focused = (page) =>
  page.$eval(
    'interval-timer',
    ({ shadowRoot: { activeElement } }) => activeElement?.name || activeElement?.part.value,
  );

describe('<interval-timer> in a page', () => {
  it('works by keyboard alone', async () => {
    const page = await site.open(timer('settings') + SCRIPT);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      const { status, phaseIndex, rounds } = await snapshotOf(page);
      return `${status} ${phaseIndex} ${rounds}`;
    };
    assert.equal(await press('Tab', 'Space'), 'running 0 3');
    assert.equal(await press('ArrowRight', 'ArrowRight', 'Space'), 'paused 2 3');
    assert.equal(await press('r', 'Tab', 'Enter'), 'running 0 3');
    assert.equal(await focused(page), 'button pause');
    assert.equal(await press('Space', 'ArrowRight', 'ArrowLeft', 'm'), 'paused 0 3');
    assert.equal(await focused(page), 'button start');
    assert.equal(await page.$eval(partOf('mute'), (button) => button.ariaPressed), 'true');

    await press('R', ...Array(7).fill('Tab'));
    assert.equal(await focused(page), 'rounds');
    assert.equal(await press('1', '2', 'Enter'), 'idle 0 12');
    assert.equal(await press('ArrowUp', 'Space', 'f'), 'idle 0 13');
    await press('Tab');
    assert.match(await partText(page, 'interval-timer', 'problem'), /whole number/);
    assert.deepEqual(page.problems, []);
  });

  it('starts with what was just typed, and takes a double click as one', async () => {
    const page = await site.open(timer('settings') + SCRIPT);
    await page.click('interval-timer >>> [name=work-minutes]');
    await page.keyboard.type('12');
    await page.click(partOf('start'), { count: 2 });
    const { status, phase } = await snapshotOf(page);
    assert.deepEqual([status, phase.duration], ['running', 720_000]);
  });

  it('sounds a cue minutes after the tap that started it', async () => {
    const page = await site.open(timer('pips="false"') + SCRIPT, {
      prepare: (page) => Promise.all([noteSounds(page), allowJumps(page)]),
    });
    await page.click(partOf('start'));
    await page.waitForFunction(() => window.notes[1]?.played);
    await page.$eval('interval-timer', ({ snapshot }) =>
      window.jump(snapshot.endsAt - Date.now() - 1400),
    );
    await page.waitForFunction(() => window.notes[3]?.played);
    assert.deepEqual(page.problems, []);
  });

  it('fills the screen, upright or on its side, with nothing cut off', async () => {
    const page = await site.open(timer('settings stats') + SCRIPT);
    await page.click(partOf('fullscreen'));
    await seen(page, `${partOf('fullscreen')}[aria-pressed=true]`);
    await page.keyboard.press('Space');
    await untilStatus(page, 'running');
    for (const [width, height] of [
      [1280, 720],
      [740, 360],
      [320, 640],
    ]) {
      await page.setViewport({ width, height });
      for (const variant of VARIANTS) {
        const { spill, share } = await page.$eval(
          'interval-timer',
          async (element, variant) => {
            element.variant = variant;
            await element.updateComplete;
            const box = (name) => element.shadowRoot.querySelector(name).getBoundingClientRect();
            const face = box('.face');
            return {
              spill: Math.max(
                face.top - box('.gauge').top,
                box('.phase').bottom - box('.time').top,
                box('.time').bottom - box('.round').top,
                box('.gauge').bottom - box('.next').top,
                box('.next').bottom - face.bottom,
                box('.controls').bottom - innerHeight,
              ),
              share: box('.time').width / Math.min(innerWidth, innerHeight),
            };
          },
          variant,
        );
        assert.ok(spill <= 0 && share > 0.3, `${variant} at ${width}: ${spill}, ${share}`);
      }
    }
    await page.keyboard.press('f');
    await page.waitForFunction(() => !document.fullscreenElement);
  });

  for (const theme of ['light', 'dark']) {
    it(`gives axe nothing to find in any variant or phase, ${theme}`, async () => {
      const all = [0, 1, 2, 3, 4, 5, 'idle', 'paused', 'refused'].flatMap((state) =>
        VARIANTS.map((variant) =>
          timer(
            `data-state="${state}" variant="${variant}" theme="${theme}" rounds="2" prepare="5m" cooldown="5m" extend="1m" settings stats sound="false"`,
          ),
        ),
      );
      const page = await site.open(`<main><h1>Timers</h1>${all.join('')}</main>${SCRIPT}`);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      await page.$$eval('interval-timer', (elements) => {
        for (const element of elements) {
          const { state } = element.dataset;
          if (state === 'refused') {
            const input = element.shadowRoot.querySelector('input');
            input.value = 'x';
            input.dispatchEvent(new Event('change', { bubbles: true }));
          } else if (state !== 'idle') element.start();
          if (state === 'paused') element.pause();
          for (let skips = +state; skips > 0; skips--) element.skip();
        }
      });
      assert.deepEqual(await axeFaults(page), []);
    });
  }

  it('fits 320 px and a sidebar, either way round, with 44 px buttons', async () => {
    const phases = `phases='[{"label":"${'Donaudampfschifffahrt'.repeat(3)}","duration":"120h"}]'`;
    const all = VARIANTS.flatMap((variant) =>
      ['', 'dir="rtl"', phases, 'style="width:180px"', 'style="font-size:200%"'].map((more) =>
        timer(
          `variant="${variant}" sets="12" long-rest="24h" extend="90s" persist="a" history settings stats ${more}`,
        ),
      ),
    );
    const page = await site.open(all.join('') + SCRIPT, {
      prepare: (page) => page.setViewport({ width: 320, height: 640 }),
    });
    const faults = await page.$$eval('interval-timer', (elements) =>
      elements.flatMap((element, at) => {
        const host = element.getBoundingClientRect();
        return [...element.shadowRoot.querySelectorAll('[part]:not([hidden])')].flatMap((node) => {
          const { left, right, width, height } = node.getBoundingClientRect();
          const small = node.localName === 'button' && Math.min(width, height) < 43.9;
          const out = left < host.left - 0.5 || right > Math.min(host.right, 320) + 0.5;
          return small || out ? `${at} ${node.part}` : [];
        });
      }),
    );
    assert.deepEqual(faults, []);
  });

  it('reads minutes first from right to left', async () => {
    const page = await site.open(timer('dir="rtl" lang="ar" work="12:50" settings') + SCRIPT);
    const lefts = await page.$eval('interval-timer', ({ shadowRoot }) => {
      const text = [...shadowRoot.querySelector('.time').childNodes].find(
        (node) => node.nodeType === 3 && node.data,
      );
      const leftOf = (at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().left;
      };
      const inputs = [...shadowRoot.querySelectorAll('[name^=work]')];
      return [leftOf(0), leftOf(4), ...inputs.map((input) => input.getBoundingClientRect().left)];
    });
    assert.ok(lefts[0] < lefts[1] && lefts[2] < lefts[3], String(lefts));
  });

  it('keeps its drawing in forced colours, and prints no buttons', async () => {
    const page = await site.open(timer('variant="digital"') + SCRIPT);
    const session = await page.createCDPSession();
    await session.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    const [text, ...fills] = await page.$eval('interval-timer', ({ shadowRoot }) =>
      [
        ['.phase', 'color'],
        ['.segments', 'fill'],
        ['.bar', 'fill'],
      ].map(([name, property]) => getComputedStyle(shadowRoot.querySelector(name))[property]),
    );
    assert.deepEqual(fills, [text, text]);
    await session.send('Emulation.setEmulatedMedia', { media: 'print' });
    const shown = (name) => page.$eval(partOf(name), (node) => node.checkVisibility());
    assert.deepEqual([await shown('time'), await shown('start')], [true, false]);
  });

  it("runs, in a phase's own colour, under a strict CSP with Trusted Types", async () => {
    const phases = '[{"duration":"1s"},{"duration":"9m","color":"#010203"}]';
    const page = await site.open(
      `<interval-timer phases='${phases}' settings stats></interval-timer>${SCRIPT}`,
      {
        headers: {
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        },
      },
    );
    await page.click(partOf('start'));
    await page.waitForFunction(() => {
      const arc = document.querySelector('interval-timer').shadowRoot.querySelector('.arc');
      return getComputedStyle(arc).stroke === 'rgb(1, 2, 3)';
    });
    assert.deepEqual(page.problems, []);
  });

  it('runs in a sandboxed frame, which has no storage, forms or full screen', async () => {
    const inner = timer(
      'rounds="1" work="1s" persist="a" settings speech notify vibrate tab-title',
    );
    site.route('/frame', pageOf(inner + SCRIPT));
    const page = await site.open(
      '<iframe sandbox="allow-scripts" src="/frame" width="500" height="560"></iframe>',
    );
    const frame = await (await page.waitForSelector('iframe')).contentFrame();
    await (await seen(frame, partOf('start'))).press('Enter');
    await untilStatus(frame, 'finished');
    assert.equal(await frame.$(partOf('fullscreen')), null);
    assert.deepEqual(page.problems, []);
  });

  it('asks to notify in a frame of its own origin, and not in one from another', async () => {
    const count = '<script>asked = 0; Notification.requestPermission = () => asked++</script>';
    site.route('/frame', pageOf(count + timer('notify') + SCRIPT));
    const page = await site.open('<iframe src="/frame"></iframe><iframe></iframe>');
    await page.$eval('iframe + iframe', async (frame) => {
      // The same server, under its other name.
      const url = new URL('/frame', location);
      url.hostname = url.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
      frame.src = url;
      await new Promise((loaded) => (frame.onload = loaded));
    });
    const asked = [];
    for (const handle of await page.$$('iframe')) {
      const frame = await handle.contentFrame();
      await seen(frame, partOf('start'));
      asked.push(
        await frame.$eval('interval-timer', (element) => {
          // A browser reports `denied` in such a frame, or `default` and then refuses with an error.
          Object.defineProperty(Notification, 'permission', { value: 'default' });
          return element.start() && window.asked;
        }),
      );
    }
    assert.deepEqual(asked, [1, 0]);
  });

  for (const library of [
    'prototype-js-core/prototype.js',
    'mootools/lib/mootools-core-1.5.2-server.js',
    'datejs/lib/date-en-US.js',
  ]) {
    it(`runs its phases, its form and its history beside ${library.split('/')[0]}`, async () => {
      site.route('/old.js', readFileSync(`node_modules/${library}`));
      const phases = '[{"label":"Squats","duration":"9m"},{"kind":"rest","duration":"8m"}]';
      const page = await site.open(
        `<script src="/old.js"></script>
        <interval-timer phases='${phases}' persist="a" extend="1m" settings history></interval-timer>${SCRIPT}`,
      );
      assert.equal(await partText(page, 'interval-timer', 'phase'), 'Squats');
      for (const name of ['increase', 'start', 'extend']) await page.click(partOf(name));
      await page.$eval('interval-timer', (element) => element.setTime('1s'));
      await page.waitForFunction(() => document.querySelector('interval-timer').days.length);
      await page.reload();
      const { phase, rounds } = await snapshotOf(page);
      assert.deepEqual([phase.duration, rounds, page.problems], [480_000, 2, []]);
    });
  }

  it('is drawn by a server from its attributes, and taken over once', async () => {
    const html = VARIANTS.map((variant) =>
      renderToString('interval-timer', {
        variant,
        preset: 'boxing',
        settings: '',
        stats: '',
        persist: 'a',
      }),
    ).join('');
    const faces = (page) =>
      page.$$eval('interval-timer', (elements) =>
        elements.map(({ shadowRoot }) =>
          [
            ...[...shadowRoot.querySelectorAll('.time, .round')].map((node) => node.textContent),
            ...[...shadowRoot.querySelectorAll('input')].map(
              (input) => input.checked || input.value,
            ),
          ].join(),
        ),
      );
    const expected = Array(3).fill('03:00,Round 1 of 12,12,03,00,true,01,00');
    assert.deepEqual(await faces(await site.open(html)), expected);
    const page = await site.open(html + SCRIPT);
    assert.deepEqual([await faces(page), page.problems], [expected, []]);
  });
});
