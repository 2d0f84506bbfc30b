// Server rendering in workerd, the runtime of Cloudflare Workers. `workerd test` opens no socket.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { bundle } from '../support/bundle.js';
import { run } from './pack.js';

const CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "2025-01-01",
))]);`;

const BUNDLERS = {
  "Wrangler's conditions": { conditions: ['workerd', 'worker', 'browser'] },
  "Vercel's conditions": { conditions: ['edge-light', 'browser'] },
  'a bundle for browsers': { platform: 'browser' },
  'a bundle for no platform': { platform: 'neutral' },
};

const EVERY_ELEMENT = `
  import 'tickwell/locales/de';
  import { renderToString } from 'tickwell/server';
  const trial = { 'trial-end-date': '2027-04-15T12:00:00Z', 'upgrade-url': '/billing' };
  const render = () => Object.entries({
    'countdown-timer': { target: '2027-04-15 17:00', timezone: 'Europe/Berlin', variant: 'text' },
    'countdown-bar': { duration: '1h' },
    'interval-timer': { preset: 'boxing', lang: 'de' },
    'trial-banner': trial,
    'trial-widget': trial,
    'trial-prompt': trial,
    'trial-ended': trial,
  }).map(([tag, options]) => renderToString(tag, options, { now: '2027-04-15T10:47:26Z' })).join('');`;

const COMPONENTS = {
  React: `
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server.edge';
    import { CountdownTimer } from 'tickwell/react';
    const render = () => renderToString(createElement(CountdownTimer, { duration: '5m', variant: 'text' }));`,
  Vue: `
    import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import { CountdownTimer } from 'tickwell/vue';
    const render = () => renderToString(createSSRApp(CountdownTimer, { duration: '5m', variant: 'text' }));`,
};

export function edgeTests(app) {
  /** What the `render()` of `source` gives in workerd. */
  async function renderInWorkerd(source, options) {
    const worker = `${source}; export default { async test() { console.log(await render()); } };`;
    const { code } = await bundle(worker, { resolveDir: app(), format: 'esm', ...options });
    const folder = mkdtempSync(join(app(), 'worker-'));
    writeFileSync(join(folder, 'worker.js'), code);
    writeFileSync(join(folder, 'config.capnp'), CONFIG);
    return run(folder, [join(app(), 'node_modules/.bin/workerd'), 'test', 'config.capnp']);
  }

  describe('in workerd', () => {
    for (const [name, options] of Object.entries(BUNDLERS)) {
      it(`renders every element as Node does, with ${name}`, async () => {
        const program = `${EVERY_ELEMENT} console.log(render());`;
        const inNode = await run(app(), ['node', '--input-type=module', '-e', program]);
        assert.match(inNode, />4:12:34[^]*Runde 1 von 12/);
        assert.equal(await renderInWorkerd(EVERY_ELEMENT, options), inNode);
      });
    }

    for (const [framework, source] of Object.entries(COMPONENTS)) {
      it(`renders digits through a ${framework} component`, async () => {
        const html = await renderInWorkerd(source, BUNDLERS["Wrangler's conditions"]);
        assert.match(html, /<template shadowrootmode="open">[^]*>05:00</);
      });
    }
  });
}
