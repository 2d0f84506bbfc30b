// What a docked banner costs a page of 8,000 nodes: one that changes every frame, and one that is still.
// Build first, then: `node bench/banner.js`. It needs none of this folder's packages.
import { cpus } from 'node:os';
import { setTimeout as wait } from 'node:timers/promises';
import { serve } from '../scripts/serve.js';
import { launch, pageOf } from '../test/support/browser.js';

const RUNS = Number(process.env.RUNS ?? 5);
const SECONDS = 10;

const ROW = `<div class="row">${'<span>Cell</span>'.repeat(6)}<button>Edit</button></div>`;
const PAGE = pageOf(
  `<header><a href="#">Acme</a> <output>0</output></header><aside><a href="#">Projects</a></aside>
  <main>${ROW.repeat(1000)}</main>`,
  `<script src="/dist/trial.min.js"></script><style>
    body { margin: 0 } main { margin: 56px 0 0 200px } .row { display: flex; gap: 24px; padding: 8px }
    header { position: fixed; inset: 0 0 auto; height: 56px; background: #eee }
    aside { position: fixed; top: 56px; width: 200px; height: calc(100vh - 56px) }
  </style>`,
);

/** Runs in the page. */
function start(hasBanner, changes) {
  if (hasBanner) Tickwell.init({ trialEndDate: Date.now() + 5 * 86_400_000 });
  const output = document.querySelector('output');
  const tick = (time) => {
    output.textContent = output.dataset.time = Math.round(time);
    requestAnimationFrame(tick);
  };
  if (changes) requestAnimationFrame(tick);
}

const server = await serve({
  folders: ['dist'],
  handle: (request, response, next) =>
    request.url === '/' ? response.setHeader('content-type', 'text/html').end(PAGE) : next(),
});
const browser = await launch({ defaultViewport: { width: 1280, height: 800 } });

/**
 * The main thread's CPU time and the part of it that is script, in ms a second, once the banner has
 * settled into its pace. Painting such a page varies by more than the banner costs. Script does not.
 */
async function measure(hasBanner, changes) {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await session.send('Performance.disable');
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return ['TaskDuration', 'ScriptDuration'].map(
      (wanted) => metrics.find(({ name }) => name === wanted).value * 1000,
    );
  };
  await page.goto(server.url);
  await page.evaluate(start, hasBanner, changes);
  await wait(changes ? 5000 : 2500);
  const before = await read();
  await wait(SECONDS * 1000);
  const used = (await read()).map((ms, at) => (ms - before[at]) / SECONDS);
  const top = await page.$eval('header', (header) => header.getBoundingClientRect().top);
  if (hasBanner && !top) throw new Error('The banner did not dock, so this is not its cost.');
  await page.close();
  return used;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

try {
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`${await browser.version()}, ${machine}, medians of ${RUNS} runs\n`);
  console.log('| 8,000 nodes, CPU ms/s | No banner | Banner | Its cost | Target |');
  console.log('| --- | --- | --- | --- | --- |');
  for (const [name, changes, target] of [
    ['Changing every frame', true, 20],
    ['Still', false, 0],
  ]) {
    const [bare, docked] = [[], []];
    // The two take turns, so that a slow spell falls on both alike.
    for (let run = 0; run < (changes ? RUNS : 1); run++) {
      bare.push(await measure(false, changes));
      docked.push(await measure(true, changes));
    }
    for (const [at, label] of [name, 'Of which script'].entries()) {
      const [before, after] = [bare, docked].map((runs) => median(runs.map((run) => run[at])));
      const figures = [before, after, after - before].map((ms) => ms.toFixed(1));
      console.log(`| ${label} | ${figures.join(' | ')} | ${target} |`);
    }
  }
} finally {
  await browser.close();
  server.close();
}
