// Small Angular apps, compiled as they load, for a browser or for Angular's server.
// An app is a function of `ng`, which has Angular's exports and Tickwell's, and gives `{ App, providers }`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { afterEach } from 'node:test';
import { useSite } from './browser.js';
import { bundle } from './bundle.js';

export const NOW = '2027-04-01T12:00Z';

/** `component` takes a class or nothing, and gives every template all of Tickwell's directives. */
const NG = `
  import '@angular/compiler';
  import * as core from '@angular/core';
  import * as browser from '@angular/platform-browser';
  import * as functions from 'tickwell/angular';
  import * as directives from 'tickwell/angular/elements';
  import * as elements from 'tickwell/elements';
  import * as testing from 'tickwell/testing';
  const component = ({ imports = [], ...metadata }, Class = class {}) =>
    core.Component({ selector: 'main', imports: [...Object.values(directives), ...imports], ...metadata })(Class);
  const ng = { ...core, ...browser, ...functions, ...testing, elements, component };
  const changeDetection = () =>
    globalThis.Zone ? ng.provideZoneChangeDetection() : ng.provideZonelessChangeDetection();`;

const ZONE =
  "import 'zone.js'; import 'zone.js/plugins/proxy'; import 'zone.js/plugins/fake-async-test';";

const IN_BROWSER = `${NG}
  // Angular keeps its compiler on the same global.
  Object.assign(window.ng, ng);
  window.log = [];
  window.start = async ({ App, providers = [] }, more = []) => {
    window.app = await ng.bootstrapApplication(App, { providers: [changeDetection(), providers, more] });
    window.root = app.components[0].instance;
    await app.whenStable();
  };`;

/** The HTML that Angular's server gives for an app, five minutes before NOW. */
export function renderOnServer(
  app,
  { zone = false, html = '<html lang="en"><main></main></html>' } = {},
) {
  const input = `${zone ? "import 'zone.js/node';" : ''}
    import '@angular/platform-server/init';
    ${NG}
    import { provideServerRendering, renderApplication } from '@angular/platform-server';
    import { renderToString } from 'tickwell/server';
    Object.assign(ng, { renderToString }).enableProdMode();
    ng.createFakeClock('2027-04-01T11:55Z').install();
    globalThis.log = [];
    const { App, providers = [] } = (${app})(ng);
    const all = [changeDetection(), provideServerRendering(), ng.provideClientHydration(ng.withIncrementalHydration()), providers];
    const bootstrap = (context) => ng.bootstrapApplication(App, { providers: all }, context);
    console.error = console.warn = (...problem) => { throw new Error(problem.join(' ')); };
    console.log(await renderApplication(bootstrap, { document: ${JSON.stringify(`<!doctype html>${html}`)} }));`;
  const options = { input, encoding: 'utf8', timeout: 60_000 };
  return execFileSync(process.execPath, ['--input-type=module'], options);
}

/** Gives ways to open an app, with zone.js or without. A page that logs a problem fails its test. */
export function useAngularPages() {
  const site = useSite();
  const pages = [];
  const scripts = new Map();
  afterEach(() =>
    assert.deepEqual(
      pages.splice(0).flatMap((page) => page.problems),
      [],
    ),
  );

  async function load(page, { zone = false, fakeClock = true }) {
    if (!scripts.has(zone)) {
      // Angular's own build does the same, since zone.js cannot follow a native `await`.
      const supported = { 'async-await': !zone };
      const { code } = await bundle((zone ? ZONE : '') + IN_BROWSER, { supported });
      scripts.set(zone, code);
    }
    await page.evaluate(scripts.get(zone));
    if (fakeClock) await page.evaluate(`(window.clock = ng.createFakeClock('${NOW}')).install()`);
  }

  async function visit(html) {
    site.route('/', html);
    const page = await site.visit('/');
    pages.push(page);
    // An element that is off screen does not tick.
    await page.setViewport({ width: 800, height: 2400 });
    return page;
  }

  return {
    route: site.route,
    /** `options.input` is the app's second argument. */
    async open(app, options = {}) {
      const page = await visit('<!doctype html><html lang="en"><main></main></html>');
      await load(page, options);
      await page.evaluate(`start((${app})(ng, ${JSON.stringify(options.input)}))`);
      return page;
    },
    /** Opens the server's HTML. No script runs before `page.hydrate()`. */
    async serve(app, options = {}) {
      const page = await visit(renderOnServer(app, options));
      page.hydrate = async () => {
        await load(page, options);
        await page.evaluate(
          `start((${app})(ng), ng.provideClientHydration(ng.withIncrementalHydration()))`,
        );
      };
      return page;
    },
  };
}
