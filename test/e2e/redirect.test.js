// A redirect at the end, beside the visitor's own navigations and other tabs.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageOf, useSite } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const site = useSite();

async function assertLeavesFor(page, path) {
  await page.waitForFunction(() => !document.querySelector('countdown-timer'), { polling: 50 });
  assert.equal(page.url(), site.url(path));
}

/** The page takes its commands from the server, since one that is leaving takes none from a debugger. */
const SHOP = `
  import 'tickwell/countdown-timer';
  import { createFakeClock } from 'tickwell/testing';
  const clock = createFakeClock();
  clock.install();
  window.advance = (time) => clock.advance(time);
  onload = async () => {
    for (;;) window.eval(await (await fetch('/next')).text());
  };`;

const BROWSERS = {
  'with the Navigation API': '',
  'without the Navigation API': 'var navigation = ["Home"];',
  'without beforeunload either, as on iOS': `var navigation = null;
    addEventListener('beforeunload', (event) => event.stopImmediatePropagation());`,
};

function deferred() {
  let resolve;
  return { promise: new Promise((own) => (resolve = own)), resolve };
}

let script;
/** Opens a shop with 10 s left. `run(code)` resolves once the page has run it, and is still there. */
async function openShop(setUp = '') {
  script ??= (await bundle(SHOP)).code;
  let asked = deferred();
  let payment;
  site.route('/shop.js', script);
  site.route('/next', (_, response) => asked.resolve(response));
  site.route('/pay', (_, response) => payment.resolve(response));
  site.route('/over', pageOf('Over'));
  const page = await site.open(`<script>${setUp}</script><script src="/shop.js"></script>
    <countdown-timer duration="10s" expire-action="redirect" redirect-url="/over"></countdown-timer>
    <form method="post" action="/pay"><input name="target"><input name="method"><button>Pay</button></form>`);
  const send = async (code) => {
    const response = await asked.promise;
    asked = deferred();
    response.end(code);
  };
  const run = (code) => send(code).then(() => asked.promise);
  const pay = () => {
    payment = deferred();
    return run('document.querySelector("button").click()').then(() => payment.promise);
  };
  return { page, send, run, pay };
}

const thank = (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(pageOf('<h1>Thank you</h1>'));

describe('a redirect at the end', { timeout: 120_000 }, () => {
  for (const [browser, setUp] of Object.entries(BROWSERS)) {
    it(`lets a payment that is under way finish, ${browser}`, async () => {
      const { page, run, pay } = await openShop(setUp);
      const payment = await pay();
      await run('history.replaceState(null, "", "?paying")');
      await run('advance("59s")');
      thank(payment);
      await assertLeavesFor(page, '/pay');
    });

    it(`does not wait for a form that a script has stopped, ${browser}`, async () => {
      const { page, send, run } = await openShop(setUp);
      await run(`document.forms[0].onsubmit = () => false; document.forms[0].requestSubmit()`);
      await send('advance("10s")');
      await assertLeavesFor(page, '/over');
    });
  }

  it('lets a payment finish when Pay is pressed again after zero', async () => {
    const { page, run, pay } = await openShop();
    await pay();
    await run('advance("10s")');
    const payment = await pay();
    await run('advance("10s")');
    thank(payment);
    await assertLeavesFor(page, '/pay');
  });

  it('happens after a minute, if the reply leaves the page where it is', async () => {
    const { page, send, run, pay } = await openShop();
    const payment = await pay();
    await run('advance("10s")');
    payment.writeHead(204).end();
    await send('advance("50s")');
    await assertLeavesFor(page, '/over');
  });

  it('happens when the visitor stops the navigation', async () => {
    const { page, send, run, pay } = await openShop();
    await pay();
    await run('advance("10s")');
    await send('stop()');
    await assertLeavesFor(page, '/over');
  });

  it('does not wait for a route within the page', async () => {
    const { page, send, run } = await openShop();
    await run(`history.pushState(null, '', '/cart');
      navigation.addEventListener('navigate', (event) => event.intercept(), { once: true });
      location.assign('/basket');`);
    await send('advance("10s")');
    await assertLeavesFor(page, '/over');
  });

  it('takes every tab away', async () => {
    const timer = `<script src="/dist/countdown-timer.min.js"></script>
      <countdown-timer target="2020-01-01" expire-action="redirect" redirect-url="/over"></countdown-timer>`;
    site.route('/over', pageOf('Over'));
    for (let tab = 0; tab < 2; tab++) await assertLeavesFor(await site.open(timer), '/over');
  });
});
