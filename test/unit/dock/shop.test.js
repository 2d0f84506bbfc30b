import { expect } from '@open-wc/testing';
import { hold, isHit } from '../../support/fit.js';
import { box, find, until, useFrames } from '../../support/frames.js';
import { HEIGHT } from '../../support/layouts.js';

const SHOP = {
  css: `header { position: sticky; top: 0; z-index: 3; transition: top 0.05s } header.away { top: -56px }
    main { height: 3000px }
    #cart { position: fixed; inset: 0; z-index: 1000; visibility: hidden; background: #0008 }
    #cart.open { visibility: visible } #cart button { position: absolute; top: 8px; right: 8px }`,
  body: `<countdown-bar duration="9h">Sale ends in <a slot="action" href="#">Shop now</a></countdown-bar>
    <header><a href="#">Cart</a></header><main></main><div id="cart"><button>Close</button></div>
    <script src="/dist/countdown-bar.min.js"></script>`,
};

describe('a countdown bar in a shop', () => {
  const open = useFrames();
  const isUnderBar = (win) =>
    Math.abs(box(win, 'header').top - box(win, 'countdown-bar').bottom) <= 1;

  it('keeps a header that hides on scrolling behind it, and then under it again', async () => {
    const win = await open(SHOP, 390);
    win.scrollTo(0, 900);
    await until(() => isUnderBar(win));
    find(win, 'header').className = 'away';
    await until(() => box(win, 'header').bottom <= box(win, 'countdown-bar').bottom + 1);
    await until(() => isHit(find(win, '[slot=action]')));
    find(win, 'header').className = '';
    await until(() => isUnderBar(win) && isHit(find(win, 'header a')));
  });

  it('lets the cart open over it', async () => {
    const win = await open(SHOP, 390);
    await until(() => isUnderBar(win));
    find(win, '#cart').className = 'open';
    await hold(win);
    expect([isHit(find(win, '#cart button')), Math.round(box(win, '#cart').height)]).to.eql([
      true,
      HEIGHT,
    ]);
  });
});
