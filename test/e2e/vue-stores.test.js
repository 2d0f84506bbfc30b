// Composables in a Pinia store, which is set up inside whichever component happens to read it first.
/* global Vue, Pinia, Router, T, Testing, clock, settle, useSale, mount, log */
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { useSite } from '../support/browser.js';
import { globalsScript } from '../support/bundle.js';

const site = useSite();
let script;
let page;
afterEach(() => assert.deepEqual(page.problems, []));

async function open(html = '') {
  script ??= await globalsScript({
    Vue: 'vue',
    Pinia: 'pinia',
    Router: 'vue-router',
    T: 'tickwell/vue',
    Testing: 'tickwell/testing',
  });
  site.route('/app.js', script);
  page = await site.open(`<main>${html}</main><script src="/app.js"></script>`);
  await page.evaluate((hydrates) => {
    window.log = [];
    window.clock = Testing.createFakeClock('2027-04-01T12:00Z');
    clock.install();
    window.settle = () => new Promise((resolve) => setTimeout(resolve));
    window.useSale = Pinia.defineStore('sale', () => {
      const { text } = T.useCountdown('2027-04-01T12:10Z', {
        format: 'MM:SS',
        serverNow: '2027-04-01T11:55Z',
        onExpire: () => log.push('expire'),
      });
      return { text };
    });
    window.mount = async (component, ...plugins) => {
      const app = (hydrates ? Vue.createSSRApp : Vue.createApp)(component);
      for (const plugin of [Pinia.createPinia(), ...plugins]) app.use(plugin);
      app.mount('main');
      await settle();
    };
  }, !!html);
}

const textAfter = (time) =>
  page.evaluate(async (time) => {
    clock.advance(time);
    await settle();
    return document.querySelector('main').textContent;
  }, time);

/** Ways for a component to be the first to read the store. */
const READERS = {
  setup: () => ({
    setup() {
      const sale = useSale();
      return () => sale.text;
    },
  }),
  mapState: () => ({
    computed: Pinia.mapState(useSale, ['text']),
    render: (self) => self.text,
  }),
  'a computed': () => ({
    setup() {
      const text = Vue.computed(() => useSale().text);
      return () => text.value;
    },
  }),
};

describe('a composable in a Pinia store', () => {
  for (const [how, reader] of Object.entries(READERS)) {
    it(`runs when first read by ${how}, until the store is disposed of`, async () => {
      await open();
      await page.evaluate(`mount((${reader})())`);
      assert.equal(await textAfter('1s'), '09:59');
      assert.equal(await page.evaluate(() => (useSale().$dispose(), clock.pending)), false);
    });

    it(`hydrates the server's text when first read by ${how}, and then runs`, async () => {
      await open('15:00');
      await page.evaluate(`mount((${reader})())`);
      assert.equal(await textAfter('1s'), '09:59');
    });
  }

  it('runs when its first reader is a route that never mounts, whose own timer does not', async () => {
    await open();
    await page.evaluate(async () => {
      const Slow = {
        async setup() {
          useSale();
          const own = () => T.useCountdown('1s', { onExpire: () => log.push('the route’s own') });
          own();
          Vue.effectScope().run(own);
          await new Promise(() => {});
        },
      };
      const router = Router.createRouter({
        history: Router.createMemoryHistory(),
        routes: [
          { path: '/', component: { render: () => 'Home' } },
          { path: '/slow', component: Slow },
          { path: '/sale', component: { render: () => useSale().text } },
        ],
      });
      const suspended = ({ Component }) => Component && Vue.h(Vue.Suspense, () => Component);
      await mount({ render: () => Vue.h(Router.RouterView, null, suspended) }, router);
      await router.push('/slow');
      await settle();
      clock.advance('2s');
      await router.push('/sale');
    });
    assert.equal(await textAfter('1s'), '09:57');
    assert.equal(await textAfter('10m'), '00:00');
    assert.deepEqual(await page.evaluate('log'), ['expire']);
  });

  it('runs when its first reader is given up while it hydrates', async () => {
    await open('<p></p>');
    await page.evaluate(async () => {
      const hasLeft = Vue.ref(false);
      const Slow = { setup: () => (useSale(), new Promise(() => {})) };
      await mount(() => (hasLeft.value ? useSale().text : Vue.h(Vue.Suspense, () => Vue.h(Slow))));
      hasLeft.value = true;
      await settle();
    });
    assert.equal(await textAfter('1s'), '09:59');
  });
});
