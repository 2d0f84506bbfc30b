import { expect } from '@open-wc/testing';
import { hiddenParts, hold, isHit, modeOf, startTrial } from '../../support/fit.js';
import { box, find, room, until, useFrames } from '../../support/frames.js';
import { HEIGHT } from '../../support/layouts.js';

describe('the dock, in the layouts of real apps,', () => {
  const open = useFrames();
  const show = async (layout, width, options) => {
    const win = await open(layout, width);
    win.trial = startTrial(win, options);
    await until(() => modeOf(win) === 'docked');
    await hold(win);
    return win;
  };

  for (const name of ['menu-at-right-edge', 'relative-html-popover']) {
    it(`leaves a menu under its button in ${name}`, async () => {
      const win = await show(name);
      find(win, '#b').click();
      await hold(win);
      expect(box(win, '#m').top).to.be.closeTo(box(win, '#b').bottom, 1);
    });
  }

  it('moves a drawer and its backdrop with the header that they start under', async () => {
    const win = await show('drawer-under-header', 390);
    find(win, '#b').click();
    await until(() => box(win, 'nav').top === room(win) + 48);
    expect([box(win, '#o').top, box(win, 'nav').bottom]).to.eql([room(win) + 48, HEIGHT]);
    expect([isHit(find(win, '#b')), hiddenParts(win)]).to.eql([true, []]);
  });

  it('moves a drawer that starts under a header in the flow, and shortens it', async () => {
    const win = await show({
      css: 'dialog { position: fixed; inset: 56px auto auto 0; height: calc(100vh - 56px); margin: 0 }',
      body: '<header><button>Menu</button></header><dialog>Drawer</dialog>',
    });
    find(win, 'dialog').show();
    await until(() => box(win, 'dialog').top === room(win) + 56);
    expect(box(win, 'dialog').bottom).to.equal(HEIGHT);
  });

  it('has a script lay its shell out again, on docking and on leaving', async () => {
    const win = await show('script-sized-shell');
    expect([box(win, '#shell').top, box(win, '#bar').bottom]).to.eql([room(win), HEIGHT]);
    win.trial.destroy();
    await until(() => box(win, '#shell').top === 0 && box(win, '#bar').bottom === HEIGHT);
  });

  it('gives such a script a frame to answer in, and then leaves it in peace', async () => {
    const win = await open('script-sized-shell');
    const layOut = win.onresize;
    let resizes = 0;
    win.onresize = () => (resizes++, win.requestAnimationFrame(layOut));
    find(win, '#bar').innerHTML = '<button>Restart</button>';
    startTrial(win);
    await until(() => modeOf(win) === 'docked');
    await hold(win);
    await hold(win);
    expect([modeOf(win), box(win, '#bar').bottom, resizes]).to.eql(['docked', HEIGHT, 1]);
  });

  it('puts the widget above a layer inside a shell', async () => {
    const win = await show('widget-behind-sidebar', 800, { widget: true });
    await until(() => isHit(find(win, 'trial-widget')));
  });
});
