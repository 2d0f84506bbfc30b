// What the providers put into an app's first download, with a real bundler's code splitting.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { partText, useSite } from '../support/browser.js';
import { DEVELOPMENT } from '../support/bundle.js';
import { inHours } from '../support/trial-page.js';

const site = useSite();

/** Each app runs a provider with the page's `options`, and keeps the hook's result in `trial`. */
const APPS = {
  react: `
    import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    import { TrialProvider, useTrialStatus } from 'tickwell/react';
    const Status = () => void (window.trial = useTrialStatus());
    createRoot(document.querySelector('main')).render(h(TrialProvider, options, h(Status)));`,
  vue: `
    import { createApp, h, reactive } from 'vue';
    import { provideTrial, useTrialStatus } from 'tickwell/vue';
    const Status = { setup: () => ((window.trial = reactive(useTrialStatus())), () => null) };
    createApp({ setup: () => (provideTrial(options), () => h(Status)) }).mount('main');`,
};

/** The bundle's files by name: those that load with the page, and those that load later. */
async function split(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    ...{ bundle: true, splitting: true, format: 'esm', outdir: 'app', write: false },
    metafile: true,
    logLevel: 'error',
    ...options,
  });
  const first = new Set(['app/stdin.js']);
  for (const file of first) {
    for (const { path, kind, external } of metafile.outputs[file].imports) {
      if (kind === 'import-statement' && !external) first.add(path);
    }
  }
  const files = outputFiles.map(({ path, text }) => [`app/${basename(path)}`, text]);
  return {
    first: files.filter(([name]) => first.has(name)),
    later: files.filter(([name]) => !first.has(name)),
  };
}

for (const [framework, source] of Object.entries(APPS)) {
  describe(`the ${framework} provider`, () => {
    /** `page.fetched` lists the later files that were asked for. They fail if `isBroken`. */
    async function openApp(options, isBroken) {
      const { first, later } = await split(source, { define: DEVELOPMENT });
      const fetched = [];
      for (const [name, text] of first) site.route(`/${name}`, text);
      for (const [name, text] of later) {
        site.route(`/${name}`, (_, response) => {
          fetched.push(name);
          response.writeHead(isBroken ? 404 : 200, { 'content-type': 'text/javascript' }).end(text);
        });
      }
      const page = await site.open(`<main></main><script>
        errors = [];
        options = { upgradeUrl: '/upgrade', onError: (error) => errors.push(error.message), ...${JSON.stringify(options)} };
      </script><script type="module" src="/app/stdin.js"></script>`);
      await page.waitForFunction('window.trial && window[Symbol.for("tickwell.trial")]?.handle');
      return Object.assign(page, { fetched });
    }

    it('leaves Lit and the elements out of the first download', async () => {
      const { first, later } = await split(source, { minify: true, external: [framework] });
      assert.doesNotMatch(first.join(), /lit-html|customElements/);
      assert.match(later.join(), /lit-html/);
    });

    it('fetches no more for a paid account, until a prompt is asked for', async () => {
      const page = await openApp({ trialEndDate: inHours(-1), paid: true });
      assert.deepEqual([await page.evaluate('trial.status'), page.fetched], ['inactive', []]);
      assert.equal(await page.evaluate(`trial.triggerBlockedFeature('exports')`), true);
      assert.equal(await partText(page, 'trial-prompt', 'title'), 'Upgrade to use exports');
      assert.ok(await page.$('trial-prompt >>> dialog[open]'));
      assert.deepEqual(page.problems, []);
    });

    it('fetches the elements for a trial, and gives the hints', async () => {
      const page = await openApp({ trialEndDate: inHours(47) });
      const hints =
        '[trial.upgradeUrl, trial.isLoading, trial.shouldShowBanner, trial.shouldShowWarning]';
      assert.deepEqual(await page.evaluate(hints), ['/upgrade', false, true, true]);
      assert.equal(await partText(page, 'trial-banner', 'time'), '2 days');
    });

    it('blocks nobody when the elements fail to load, and reports it', async () => {
      const page = await openApp({ trialEndDate: inHours(-1) }, true);
      await page.waitForFunction('errors.length');
      assert.match(await page.evaluate('errors.join()'), /elements did not load/);
      assert.equal(await page.evaluate('trial.status'), 'expired');
      assert.equal(await page.$('trial-ended'), null);
    });
  });
}
