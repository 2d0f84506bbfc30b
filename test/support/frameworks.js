// A page for each framework, behind the same few functions, so that a test can run in all of them.
/* global React, ReactDOM, Vue, Ng, NgBrowser, NgFunctions, T, Testing */
import assert from 'node:assert/strict';
import { afterEach } from 'node:test';
import * as ServerReact from 'react';
import * as ReactServer from 'react-dom/server';
import * as TickwellReact from 'tickwell/react';
import { createFakeClock } from 'tickwell/testing';
import * as TickwellVue from 'tickwell/vue';
import * as ServerVue from 'vue';
import * as VueServer from 'vue/server-renderer';
import { useSite } from './browser.js';
import { globalsScript } from './bundle.js';

/** Runs in the page. `mountHook(use)` calls `use(read)`, where `read()` gives the latest input. */
function setUpReact() {
  window.IS_REACT_ACT_ENVIRONMENT = true;
  const act = (window.act = async (run) => void (await React.act(async () => void run())));
  const h = React.createElement;
  const strict = (Component) => h(React.StrictMode, null, h(Component));
  let root;
  window.mountTree = async (tree, main = document.querySelector('main')) => {
    const App = () => tree(h, T, window.input);
    window.rerender = (input) => act(() => ((window.input = input), root.render(strict(App))));
    if (main.firstChild) await act(() => (root = ReactDOM.hydrateRoot(main, strict(App))));
    else await act(() => (root = ReactDOM.createRoot(main)).render(strict(App)));
  };
  window.unmount = () => act(() => root.unmount());
  window.mountHook = async (use, input) => {
    const hook = { renders: 0 };
    window.input = input;
    await window.mountTree((_, __, input) => {
      hook.now = use((read) => read(input));
      hook.renders++;
      return null;
    });
    return hook;
  };
}

function setUpVue() {
  const act = (window.act = async (run) => {
    run();
    await new Promise((resolve) => setTimeout(resolve));
  });
  const input = Vue.shallowRef();
  let app;
  const mount = (setup, main = document.querySelector('main')) => {
    const create = main.firstChild ? Vue.createSSRApp : Vue.createApp;
    return act(() => (app = create({ setup })).mount(main));
  };
  window.rerender = (value) => act(() => (input.value = value));
  window.unmount = () => act(() => app.unmount());
  window.mountTree = (tree, main) => mount(() => () => tree(Vue.h, T, input.value), main);
  window.mountHook = async (use, value) => {
    const hook = { renders: 0 };
    input.value = value;
    await mount(() => {
      hook.now = Vue.reactive(use((read) => () => read(input.value)) ?? {});
      return () => void hook.renders++;
    });
    return hook;
  };
}

/** Angular has the functions alone, which go by the hooks' names here. */
function setUpAngular() {
  window.T = Object.fromEntries(
    Object.entries(NgFunctions).map(([name, run]) => [name.replace('inject', 'use'), run]),
  );
  const unwrapped = (result) =>
    new Proxy(result, {
      get: (_, name) => {
        const value = result[name];
        return Ng.isSignal(value) ? value() : value?.snapshot ? unwrapped(value) : value;
      },
    });
  const input = Ng.signal();
  let app;
  const act = (window.act = async (run) => {
    run();
    await app.whenStable();
  });
  window.rerender = (value) => act(() => input.set(value));
  window.unmount = () => app.destroy();
  window.mountHook = async (use, value) => {
    const hook = {};
    input.set(value);
    class App {
      constructor() {
        hook.now = unwrapped(use((read) => () => read(input())) ?? {});
      }
    }
    Ng.Component({ selector: 'main', template: '' })(App);
    const providers = [Ng.provideZonelessChangeDetection()];
    app = await NgBrowser.bootstrapApplication(App, { providers });
    return hook;
  };
}

const ANGULAR = {
  modules: {
    NgCompiler: '@angular/compiler',
    Ng: '@angular/core',
    NgBrowser: '@angular/platform-browser',
    NgFunctions: 'tickwell/angular',
  },
  setUp: setUpAngular,
};

const FRAMEWORKS = {
  React: {
    modules: { React: 'react', ReactDOM: 'react-dom/client', T: 'tickwell/react' },
    setUp: setUpReact,
    render: (tree) =>
      ReactServer.renderToString(
        ServerReact.createElement(() => tree(ServerReact.createElement, TickwellReact)),
      ),
  },
  Vue: {
    modules: { Vue: 'vue', T: 'tickwell/vue' },
    setUp: setUpVue,
    render: (tree) =>
      VueServer.renderToString(ServerVue.createSSRApp(() => tree(ServerVue.h, TickwellVue))),
  },
};

/** The same with Angular too, for tests of hooks. Its page has no `mountTree`, and no `serve`. */
export const useHookPages = () => useFrameworkPages({ ...FRAMEWORKS, Angular: ANGULAR });

/** Gives `[name, { open, serve }]` for React and Vue. A page that logs a problem fails its test. */
export function useFrameworkPages(frameworks = FRAMEWORKS) {
  const site = useSite();
  const pages = [];
  afterEach(() =>
    assert.deepEqual(
      pages.splice(0).flatMap((page) => page.problems),
      [],
    ),
  );

  return Object.entries(frameworks).map(([name, { modules, setUp, render }]) => {
    let script;
    async function open(html = '') {
      script ??= await globalsScript({ ...modules, Testing: 'tickwell/testing' });
      site.route('/app.js', script);
      const page = await site.open(`<main>${html}</main><script src="/app.js"></script>`);
      pages.push(page);
      await page.evaluate(() => {
        window.log = [];
        window.clock = Testing.createFakeClock('2027-04-01T12:00Z');
        window.clock.install();
        window.advance = (time) => window.act(() => window.clock.advance(time));
      });
      await page.evaluate(setUp);
      return page;
    }

    /** Renders `tree(h, T, input)` on a server five minutes behind the page, and opens the HTML. */
    async function serve(tree) {
      const uninstall = createFakeClock('2027-04-01T11:55Z').install();
      const html = await render(tree);
      uninstall();
      const page = await open(html);
      return Object.assign(page, {
        hydrate: () => page.evaluate(`mountTree(${tree})`),
        text: () => page.$eval('main', (main) => main.textContent),
      });
    }
    return [name, { open, serve }];
  });
}
