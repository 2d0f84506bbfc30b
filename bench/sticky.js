// What a docked banner costs a feed with many sticky headings: to mount, and at each click.
// Build first, then: `node bench/sticky.js`. It needs none of this folder's packages.
import { cpus } from 'node:os';
import { setTimeout as wait } from 'node:timers/promises';
import { serve } from '../scripts/serve.js';
import { launch, pageOf } from '../test/support/browser.js';

const RUNS = Number(process.env.RUNS ?? 3);
const COUNTS = [1000, 10_000];

const feedOf = (count) =>
  pageOf(
    '<section><h2>Monday</h2><p>Hello <button>Reply</button></p></section>'.repeat(count),
    `<script src="/dist/trial.min.js"></script>
    <style>body { margin: 0 } h2 { position: sticky; top: 0; margin: 0; background: #eee }</style>`,
  );

const server = await serve({
  folders: ['dist'],
  handle(request, response, next) {
    const count = Number(request.url.slice(1));
    return count ? response.setHeader('content-type', 'text/html').end(feedOf(count)) : next();
  },
});
const browser = await launch({ defaultViewport: { width: 1280, height: 800 } });

/** The main thread's CPU time in ms, and the number of layouts, for mounting and then for a click. */
async function measure(count) {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await session.send('Performance.disable');
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const valueOf = (wanted) => metrics.find(({ name }) => name === wanted).value;
    return [valueOf('TaskDuration') * 1000, valueOf('LayoutCount')];
  };
  /** The dock rests longer on a larger page, and any look that follows the rest counts too. */
  const costOf = async (act) => {
    const before = await read();
    await page.evaluate(act);
    for (let last; last !== (last = (await read())[1]);) await wait(1000 + count);
    return (await read()).map((value, at) => value - before[at]);
  };
  await page.goto(`${server.url}/${count}`);
  await costOf(() => {});
  const mount = await costOf(
    () => void Tickwell.init({ trialEndDate: Date.now() + 5 * 86_400_000 }),
  );
  const click = await costOf(() => document.querySelector('button').click());
  const top = await page.$eval('section:last-of-type h2', (last) => getComputedStyle(last).top);
  if (top === '0px') throw new Error('The banner did not dock, so this is not its cost.');
  await page.close();
  return [...mount, ...click];
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

try {
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`${await browser.version()}, ${machine}, medians of ${RUNS} runs\n`);
  console.log('| Sticky headings | Mounting, CPU ms | Layouts | A click, CPU ms | Layouts |');
  console.log('| --- | --- | --- | --- | --- |');
  for (const count of COUNTS) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await measure(count));
    const figures = runs[0].map((_, at) => median(runs.map((run) => run[at])).toFixed(0));
    console.log(`| ${count.toLocaleString('en')} | ${figures.join(' | ')} |`);
  }
} finally {
  await browser.close();
  server.close();
}
