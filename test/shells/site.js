// Bundles the shells in a folder, and serves each at /<name>, beside the plain layouts.
import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { build } from 'esbuild';
import { serve } from '../../scripts/serve.js';
import { launch, pageOf } from '../support/browser.js';
import { HEIGHT, LAYOUTS, pageFor } from '../support/layouts.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

export async function startSite(folder, names) {
  const { outputFiles } = await build({
    entryPoints: readdirSync(folder)
      .filter((file) => names.includes(parse(file).name))
      .map((file) => join(folder, file)),
    outdir: '/',
    bundle: true,
    write: false,
    jsx: 'automatic',
    logLevel: 'error',
    external: ['*.woff', '*.woff2', '*.ttf', '*.svg', '*.png'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const files = new Map(outputFiles.map(({ path, text }) => [`/${parse(path).base}`, text]));
  for (const name of names) {
    const styles = files.has(`/${name}.css`) ? `<link rel="stylesheet" href="/${name}.css">` : '';
    const head = `${styles}<script src="/dist/trial.min.js"></script>`;
    files.set(`/${name}`, pageOf(`<div id="app"></div><script src="/${name}.js"></script>`, head));
  }
  for (const [name, layout] of Object.entries(LAYOUTS)) files.set(`/${name}`, pageFor(layout));

  const server = await serve({
    folders: ['dist', 'test'],
    handle(request, response, next) {
      const path = decodeURIComponent(request.url.split('?')[0]);
      if (!files.has(path)) return next();
      const type = /\.(js|css)$/.exec(path)?.[0];
      response.writeHead(200, { 'content-type': `${TYPES[type] ?? 'text/html'}; charset=utf-8` });
      response.end(files.get(path));
    },
  });
  // Puppeteer hides scrollbars unless it is told not to. These take up room, as on Windows.
  const browser = await launch({ ignoreDefaultArgs: ['--hide-scrollbars'] });

  return {
    /** Opens a shell once it has come to rest. The page has the judge as `fit`. */
    async open(name, width, query = '') {
      const page = await browser.newPage();
      page.errors = [];
      page.on('pageerror', (error) => page.errors.push(error.message));
      page.on('console', (message) => {
        // The kits have warnings of their own, so only those that Tickwell caused are kept.
        const isOurs = /trial\.min\.js/.test(message.location().url ?? '');
        if (isOurs && /error|warn/.test(message.type())) page.errors.push(message.text());
      });
      await page.setViewport({ width, height: HEIGHT });
      await page.goto(`${server.url}/${encodeURIComponent(name)}${query}`);
      await page.evaluate(async () => {
        window.fit = await import('/test/support/fit.js');
        await window.fit.atRest(window);
      });
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
