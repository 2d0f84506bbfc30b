import { expect } from '@open-wc/testing';
import { coveredBy, hold, isHit, modeOf, startTrial } from '../../support/fit.js';
import { box, find, until, useFrames } from '../../support/frames.js';
import { HEIGHT, LAYOUTS } from '../../support/layouts.js';

const isAt = (a, b) => Math.abs(a - b) <= 2;

describe('a countdown bar and a trial banner, from two script files,', () => {
  const open = useFrames();
  const show = async (name, position, width) => {
    const { css, body } = LAYOUTS[name];
    const win = await open(
      { css, body: `${body}<script src="/dist/countdown-bar.min.js"></script>` },
      width,
    );
    win.document.body.insertAdjacentHTML(
      'afterbegin',
      `<countdown-bar duration="9h" position="${position}" dismissible>
        Summer sale ends in <a slot="action" href="#">Shop now</a></countdown-bar>`,
    );
    await until(() => box(win, 'countdown-bar').height);
    win.trial = startTrial(win);
    await until(() => modeOf(win) !== 'absent');
    await hold(win);
    return win;
  };

  it('stack at one edge, and each gives its own room back', async () => {
    const win = await show('a sticky header and sidebar', 'top', 390);
    win.scrollTo(0, 300);
    await until(() => isAt(box(win, 'header').top, box(win, 'countdown-bar').bottom));
    expect(box(win, 'countdown-bar').top).to.be.closeTo(box(win, 'trial-banner').bottom, 1);
    expect(
      ['header a', '[slot=action]', 'aside button'].map((one) => isHit(find(win, one))),
    ).to.eql([true, true, true]);

    win.trial.destroy();
    await until(() => box(win, 'countdown-bar').top === 0);
    expect(box(win, 'header').top).to.be.closeTo(box(win, 'countdown-bar').bottom, 1);
    find(win, 'countdown-bar').dismiss();
    await until(() => box(win, 'header').top === 0 && box(win, 'aside').height === HEIGHT);
    expect(win.document.getAnimations().length).to.equal(0);
  });

  for (const name of [
    'a chat of 100vh',
    'a chat of 100%, in a page that cannot scroll',
    'a pane of calc(100vh - …) between two bars',
    'a fixed shell at inset: 0',
    'a body that is fixed and transformed',
    'an important min-height',
    'an app that uses the banner’s height',
  ]) {
    it(`take an edge each, around ${name}`, async () => {
      const win = await show(name, 'bottom');
      await until(() => isAt(box(win, 'footer').bottom, box(win, 'countdown-bar').top));
      expect(box(win, 'header').top).to.be.closeTo(box(win, 'trial-banner').bottom, 1);
      expect([modeOf(win), Math.round(box(win, 'countdown-bar').bottom)]).to.eql([
        'docked',
        HEIGHT,
      ]);
    });
  }

  it('float clear of each other where they cannot dock', async () => {
    const win = await show('a shell that nothing can move', 'top');
    await until(() => modeOf(win) === 'floating' && isHit(find(win, '[slot=action]')));
    expect(coveredBy(find(win, 'countdown-bar'), [find(win, 'trial-banner')])).to.eql([]);
  });
});
