import { expect } from '@open-wc/testing';
import { coveredBy, hiddenParts, hold, isHit, modeOf, startTrial } from '../../support/fit.js';
import { box, find, room, until, useFrames } from '../../support/frames.js';
import { HEIGHT, LAYOUTS } from '../../support/layouts.js';

const FIXED = LAYOUTS['a fixed header and sidebar'];
const CHAT = LAYOUTS['a chat of 100vh'];
const SHELL = LAYOUTS['a fixed shell at inset: 0'];
const STUCK = LAYOUTS['a shell that nothing can move'];

function swap(win, { css, body }) {
  find(win, '#route')?.remove();
  win.document.body.insertAdjacentHTML(
    'beforeend',
    `<div id="route"><style>${css}</style>${body}</div>`,
  );
}

describe('making room for the banner', () => {
  const open = useFrames();
  const show = async (layout, options) => {
    const win = await open(layout);
    startTrial(win, options);
    await until(() => modeOf(win) !== 'absent');
    await hold(win);
    return win;
  };

  it('follows a shell that mounts late, and each route after it', async () => {
    const win = await show({ css: '', body: '' });
    swap(win, CHAT);
    await until(() => box(win, 'footer').bottom === HEIGHT);
    swap(win, STUCK);
    await until(() => modeOf(win) === 'floating' && !hiddenParts(win).length);
    expect(box(win, 'header').top).to.equal(0);
    swap(win, FIXED);
    await until(() => modeOf(win) === 'docked' && box(win, 'header').top === room(win));
  });

  for (const [what, stir] of [
    ['changes', (win, time) => (win.document.body.dataset.time = time)],
    ['raises a resize', (win) => win.dispatchEvent(new win.Event('resize'))],
  ]) {
    it(`follows a route on a page that ${what} in every frame`, async () => {
      const win = await show({ css: '', body: '' });
      const tick = (time) => {
        win.requestAnimationFrame(tick);
        stir(win, time);
      };
      tick(0);
      await hold(win);
      swap(win, FIXED);
      await until(() => box(win, 'header').top === room(win));
    });
  }

  it('is first seen as a card, and moves nothing, in a page where it cannot dock', async () => {
    const win = await open(LAYOUTS['a page that only just fits']);
    const seen = new Set();
    const watch = () => {
      const banner = find(win, 'trial-banner');
      const root = banner?.shadowRoot.querySelector('[part~=message]');
      if (root && win.getComputedStyle(root).visibility === 'visible') seen.add(modeOf(win));
      seen.add(box(win, 'header').top);
      win.requestAnimationFrame(watch);
    };
    watch();
    startTrial(win);
    await until(() => seen.has('floating'));
    expect([...seen]).to.eql([0, 'floating']);
  });

  it('lets a box grow again when a class takes its height away', async () => {
    const win = await show({ css: `${CHAT.css} .long #app { height: auto }`, body: CHAT.body });
    win.document.body.className = 'long';
    await until(() => box(win, '#app').height > 2 * HEIGHT);
  });

  it('does not move twice what uses its height, even with a transition', async () => {
    const css = `${FIXED.css} :root { --below: calc(56px + var(--tickwell-banner-height, 0px)) }
      header { top: var(--tickwell-banner-height, 0px); transition: all 0.05s } aside { top: var(--below) }`;
    const win = await show({ ...FIXED, css });
    await until(() => box(win, 'header').top === room(win));
    expect([box(win, 'aside').top, box(win, 'aside').bottom]).to.eql([56 + room(win), HEIGHT]);
  });

  it('keeps a pane scrolled to its end while the page changes', async () => {
    const win = await show(CHAT);
    const pane = find(win, 'main');
    pane.scrollTop = 9999;
    const end = pane.scrollTop;
    pane.className = 'changed';
    await hold(win);
    expect(pane.scrollTop).to.equal(end);
  });

  it('gives the room back when it is dismissed', async () => {
    const win = await show(FIXED);
    expect(box(win, 'header').top).to.equal(room(win));
    find(win, 'trial-banner').dismiss();
    await until(() => box(win, 'header').top === 0 && box(win, 'aside').bottom === HEIGHT);
    expect(win.document.getAnimations().length).to.equal(0);
  });

  it('gives the room back while the page hides it', async () => {
    const win = await show(FIXED);
    find(win, 'trial-banner').hidden = true;
    await until(() => box(win, 'header').top === 0 && box(win, 'main').top === 56);
  });

  it('touches no element with adjustLayout: false, and floats if it must', async () => {
    const win = await show(SHELL, { banner: { adjustLayout: false } });
    await until(() => modeOf(win) === 'floating' && !hiddenParts(win).length);
    expect([box(win, '#app').top, win.document.getAnimations().length]).to.eql([0, 0]);
  });

  for (const [name, layout, level] of [
    ['over a page', FIXED, 200],
    ['with a low z-index', { css: '', body: FIXED.body }, 1],
    ['inside a fixed shell', { ...SHELL, css: `${SHELL.css} #app { z-index: auto }` }, 100],
  ]) {
    it(`stays under a modal with no role ${name}`, async () => {
      const win = await show(layout, { position: 'bottom' });
      find(win, 'main').insertAdjacentHTML(
        'beforeend',
        `<div id="modal" style="position: fixed; inset: 0; z-index: ${level}; background: #0008">Sure?</div>`,
      );
      await hold(win);
      await until(() => isHit(find(win, '#modal'), 0.5, 0.99));
      expect([box(win, '#modal').height, modeOf(win)]).to.eql([HEIGHT, 'docked']);
      find(win, '#modal').remove();
      await until(() => !hiddenParts(win).length);
    });
  }

  it('leaves a tooltip where a script put it', async () => {
    const win = await show(FIXED);
    win.document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="tip" style="position: fixed; top: 20px; left: 300px; z-index: 5">Tip</div>',
    );
    await hold(win);
    await until(() => isHit(find(win, '#tip')));
    expect(box(win, '#tip').top).to.equal(20);
  });

  it('stops looking at a page that is still', async () => {
    for (const layout of [FIXED, STUCK]) {
      const win = await show(layout, { widget: true });
      const read = win.getComputedStyle;
      let reads;
      win.getComputedStyle = (element) => (reads++, read(element));
      for (let tries = 0; tries < 10 && reads !== 0; tries++) {
        reads = 0;
        await hold(win);
      }
      expect(reads).to.equal(0);
    }
  });
});

describe('the widget', () => {
  const open = useFrames();
  const LAUNCHER = `<div id="chat" style="position: fixed; right: 20px; bottom: 20px; width: 60px; height: 60px"></div>`;
  const show = async (layout) => {
    const win = await open(layout);
    startTrial(win, { banner: false, widget: true });
    await until(() => box(win, 'trial-widget').height);
    return win;
  };

  it('steps aside for a chat launcher that comes late, and back when it goes', async () => {
    const win = await show(FIXED);
    const home = box(win, 'trial-widget').bottom;
    expect(home).to.equal(HEIGHT - 16);
    win.document.body.insertAdjacentHTML('beforeend', LAUNCHER);
    await until(() => box(win, 'trial-widget').bottom <= box(win, '#chat').top - 8);
    expect(box(win, '#chat').top - box(win, 'trial-widget').bottom).to.be.below(20);
    find(win, '#chat').remove();
    await until(() => box(win, 'trial-widget').bottom === home);
  });

  it('shows over a fixed shell, clear of its Send button', async () => {
    const win = await show(SHELL);
    await until(() => isHit(find(win, 'trial-widget')));
    expect(coveredBy(find(win, 'trial-widget'), [find(win, 'footer button')])).to.eql([]);
  });
});
