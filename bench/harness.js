import { setTimeout as wait } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../scripts/serve.js';
import { launch, pageOf } from '../test/support/browser.js';
import { THROTTLED } from '../test/support/hidden-tab.js';
import { serveFirstVisit } from './first-digits.js';

/** On a 1920 by 1080 screen, a list shows 20 rows, and a grid 20 columns of 50. FlipDown is shrunk to our width. */
const LAYOUTS = `<style>
  body { margin: 0; font: 12px sans-serif }
  .list > div { height: 54px }
  .grid { display: grid; grid-template-columns: repeat(20, 95px); grid-auto-rows: 21px }
  .tiles { display: grid; grid-template-columns: repeat(10, 190px); grid-auto-rows: 105px; font-size: 9px }
  .cards { display: grid; grid-template-columns: repeat(6, 320px); grid-auto-rows: 115px; font-size: 16px }
  .cards .flipdown { zoom: 0.6 }
</style>`;

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`subjects/${name}.js`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    loader: { '.css': 'text' },
    globalName: 'subject',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

/** One Chromium, in which hidden tabs are throttled as a user's are. */
export async function startHarness(names) {
  const bundles = new Map();
  for (const name of names) bundles.set(name, await bundle(name));
  const server = await serve({
    folders: ['dist'],
    handle(request, response, next) {
      const [, name, isScript] = /^\/([\w-]+)(\.js)?$/.exec(request.url) ?? [];
      if (!bundles.has(name)) return serveFirstVisit(request, response, next);
      const library = name === 'tickwell' ? '<script src="/dist/tickwell.min.js"></script>' : '';
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(
        isScript
          ? bundles.get(name)
          : pageOf(`<main id="list"></main>${library}<script src="/${name}.js"></script>`, LAYOUTS),
      );
    },
  });
  const browser = await launch({ ...THROTTLED, defaultViewport: { width: 1920, height: 1080 } });
  const system = await browser.target().createCDPSession();

  /** Animations are drawn off the main thread, so this adds up every thread of every process. */
  async function processMs() {
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }

  return {
    version: await browser.version(),

    /** Runs `use` on a subject's page, in a renderer process of its own. */
    async withPage(name, use, prepare) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      page.on('pageerror', (error) => {
        throw error;
      });
      const session = await page.createCDPSession();
      await session.send('Performance.disable');
      await session.send('Performance.enable', { timeDomain: 'threadTicks' });
      if (prepare) await page.evaluateOnNewDocument(prepare);
      await page.goto(`${server.url}/${name}`);
      // A new window is still starting up, which would share the cores with the subject.
      await wait(500);
      const metric = async (wanted) =>
        (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)
          .value;
      try {
        return await use({
          page,
          session,
          processMs,
          cpuMs: async () => (await metric('TaskDuration')) * 1000,
          async heapMb() {
            for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
            return (await metric('JSHeapUsedSize')) / 1e6;
          },
        });
      } finally {
        await context.close();
      }
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}
