import { expect, waitUntil } from '@open-wc/testing';
import 'tickwell';
import { contrasts, isOnDark } from '../support/contrast.js';
import { mount, part, settle, useFakeClock } from '../support/elements.js';

const TIMER = '<countdown-timer duration="1h"></countdown-timer>';
const isDark = (page) => isOnDark(part(page.querySelector('countdown-timer'), 'unit'));
const until = (test) => waitUntil(test, 'the theme did not follow', { timeout: 20_000 });

describe('theme="auto"', () => {
  useFakeClock();

  for (const [page, style, dark] of [
    ['a plain page', '', false],
    ['light text', 'color:#eee', true],
    ['a dark background alone', 'background:#111', true],
    ['a dark background in another colour space', 'background:oklch(0.2 0.04 260)', true],
    ['a pale background in another colour space', 'background:lab(95 2 -3)', false],
    ['a faint dark tint', 'background:#0001', false],
    ['a dark color-scheme', 'color-scheme:dark', true],
    ['white under a dark color-scheme', 'color-scheme:dark;background:#fff;color:#222', false],
  ]) {
    it(`is ${dark ? 'dark' : 'light'} on ${page}, from its first drawing`, async () => {
      expect(isDark(await mount(`<div style="${style}"><p>${TIMER}</p></div>`))).to.equal(dark);
    });
  }

  it('goes by where each element stands, and a named theme does not', async () => {
    const page = await mount(`<div style="background:#111;color:#eee"><p>${TIMER}</p>
      <p style="background:#fff;color:#111">${TIMER}</p>
      <p><countdown-timer theme="light" duration="1h"></countdown-timer></p></div>`);
    expect([...page.children].map(isDark)).to.eql([true, false, false]);
  });

  for (const [how, rules] of [
    ['text and background', '.night p{color:#eee;background:#111}'],
    ['the background alone', '.night p{background:#111}'],
    [
      'a fading background',
      '#app p{background:#fff;transition:background .1s}#app.night p{color:#eee;background:#111}',
    ],
  ]) {
    it(`follows a class that changes ${how}`, async () => {
      const page = await mount(`<div id="app"><style>${rules}</style><p>${TIMER}</p></div>`);
      for (const dark of [true, false]) {
        page.classList.toggle('night', dark);
        await until(() => isDark(page) === dark);
      }
    });
  }

  it('follows a rule that a script inserts, which changes no node', async () => {
    const page = await mount(`<div id="app"><style></style>${TIMER}</div>`);
    page.firstChild.sheet.insertRule('#app{color:#eee}');
    await until(() => isDark(page));
  });

  it('follows, at the end of the body, an app that mounts late and colours only itself', async () => {
    const app = await mount('<div></div>');
    const banner = document.createElement('trial-banner');
    document.body.append(Object.assign(banner, { trialEndDate: '2027-04-15' }));
    try {
      await settle();
      expect(isOnDark(part(banner, 'base'))).to.equal(false);
      app.innerHTML = `<nav style="position:fixed;inset:0;translate:-100%;background:#fff"></nav>
        <main style="position:fixed;inset:0;background:#111"></main>`;
      await until(() => isOnDark(part(banner, 'base')));
    } finally {
      banner.remove();
    }
  });
});

describe("one colour of the site's", () => {
  useFakeClock();
  const urgencies = ['', 'warning="2h"', 'critical="2h" warning="3h"'];
  const ELEMENTS = [
    ...['blocks', 'ring', 'flip', 'digital'].flatMap((variant) =>
      urgencies.map(
        (urgency) => `countdown-timer variant="${variant}" duration="1h" controls ${urgency}`,
      ),
    ),
    ...['ring', 'digital', 'text'].map(
      (variant) => `interval-timer variant="${variant}" preset="tabata" stats autostart`,
    ),
    ...['04-15', '04-03', '04-02'].map((day) => `trial-banner trial-end-date="2027-${day}"`),
    'trial-widget trial-end-date="2027-04-15"',
    'trial-prompt open trial-end-date="2027-04-15"',
  ].map((tag) => `<${tag}></${tag.split(' ')[0]}>`);
  const COLORS = '#000 #1e1b4b #303030 #555 #2563eb #e11d48 #777 #16a34a #bbb #fde68a #eee #fff';

  const unreadable = (page) =>
    [...page.children].flatMap((element) => {
      const found = contrasts(element);
      expect(found.length, element.outerHTML).to.be.above(0);
      return found
        .filter(({ ratio }) => ratio < 4.5)
        .map(({ text, ratio }) => `${element.outerHTML} "${text}" ${ratio.toFixed(2)}`);
    });

  for (const property of ['--tickwell-background', '--tickwell-color']) {
    for (const color of COLORS.split(' ')) {
      it(`is enough for WCAG AA: ${property}: ${color}`, async () => {
        const page = await mount(`<div style="${property}:${color}">${ELEMENTS.join('')}</div>`);
        expect(unreadable(page)).to.eql([]);
        page.innerHTML =
          '<trial-ended trial-end-date="2027-03-01" contact-url="/help"></trial-ended>';
        await settle();
        expect(unreadable(page)).to.eql([]);
      });
    }
  }

  it('is followed when it changes', async () => {
    const page = await mount(`<div id="app"><style></style>${TIMER}</div>`);
    page.firstChild.sheet.insertRule('#app{--tickwell-background:#1e1b4b}');
    await until(() => contrasts(page.lastChild).every(({ ratio }) => ratio >= 4.5));
    expect(isDark(page)).to.equal(true);
  });
});

describe('--tickwell-backdrop', () => {
  useFakeClock();

  it('reaches a backdrop that inherits nothing, as in browsers before 2024', async () => {
    const prompt = await mount('<trial-prompt style="--tickwell-backdrop:rgb(1, 2, 3)">');
    const oldBrowser = new CSSStyleSheet();
    oldBrowser.replaceSync('::backdrop{--tickwell-backdrop:initial}');
    prompt.shadowRoot.adoptedStyleSheets = [...prompt.shadowRoot.adoptedStyleSheets, oldBrowser];
    prompt.show();
    expect(getComputedStyle(part(prompt, 'base'), '::backdrop').backgroundColor).to.equal(
      'rgb(1, 2, 3)',
    );
  });
});
