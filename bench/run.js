// Prints the tables of docs/performance.md. Name sections to run only those: `node run.js load`.
import { cpus } from 'node:os';
import { startHarness } from './harness.js';
import {
  bannerWakes,
  churn,
  countResources,
  lateness,
  load,
  median,
  mounting,
} from './measures.js';

const PEERS = ['react-countdown', 'react-timer-hook', 'vue-countdown', 'easytimer'];
/** For more runs, `ONLY=tickwell,react-countdown` suits `mount`, and `tickwell,easytimer,floor` `load`. */
const SUBJECTS = process.env.ONLY?.split(',') ?? ['tickwell', ...PEERS, 'floor'];
const RUNS = Number(process.env.RUNS ?? 3);

const { withPage, version, close } = await startHarness(SUBJECTS);
const fixed = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
const table = (head, rows) =>
  console.log(
    `\n${[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );

/** The median of each figure. Cases take turns, so that a slow spell falls on all alike. */
async function medians(cases, measure = load, count = RUNS) {
  const runs = cases.map(() => []);
  for (let run = 0; run < count; run++) {
    for (const [at, [name, options]] of cases.entries())
      runs[at].push(await withPage(name, measure(options)));
  }
  return runs.map((results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, median(results.map((r) => r[key]))]),
    ),
  );
}

/** A case of 1,000 timers for each library. */
const everyone = (layout) => SUBJECTS.map((name) => [name, { count: 1000, layout }]);

const sections = {
  async load() {
    const [list, grid] = [await medians(everyone('list')), await medians(everyone('grid'))];
    const rows = SUBJECTS.map((_, at) => [list[at].perSecond, grid[at].perSecond]);
    table(
      ['1,000 timers', '20 on screen, ms/s', 'All on screen, ms/s'],
      rows.map((row, at) => [SUBJECTS[at], ...row.map(fixed)]),
    );
    const [own] = rows;
    const best = (column) => Math.min(...rows.slice(1, -1).map((row) => row[column]));
    table(
      ['Ratio', 'Measured', 'Target'],
      [
        ['20 on screen, to the best peer', fixed(own[0] / best(0)), '0.2'],
        ['All on screen, to the best peer', fixed(own[1] / best(1)), '0.8'],
        ['All on screen, to the floor', fixed(own[1] / rows.at(-1)[1]), 'aim 1.25'],
      ],
    );
  },

  async mount() {
    // One mount is short, and varies far more than five seconds of ticking do.
    const [listRuns, gridRuns] = [RUNS * 7, RUNS * 3];
    const list = await medians(everyone('list'), mounting, listRuns);
    const grid = await medians(everyone('grid'), mounting, gridRuns);
    const rows = SUBJECTS.map((_, at) => [list[at].mountMs, grid[at].mountMs]);
    const [own, reactCountdown] = rows;
    table(
      ['Mounting 1,000, ms', `20 on screen, ${listRuns} runs`, `All on screen, ${gridRuns} runs`],
      [
        ...rows.map((row, at) => [SUBJECTS[at], ...row.map(fixed)]),
        ['To react-countdown (target 1.5)', ...own.map((ms, at) => fixed(ms / reactCountdown[at]))],
      ],
    );
  },

  async expiry() {
    const range = (values) =>
      [Math.min(...values), median(values), Math.max(...values)]
        .map((value) => (value < Infinity ? value : 'over 5000'))
        .join(' / ');
    const rows = [];
    for (const name of SUBJECTS) {
      const visible = [];
      for (const inMs of [2000, 2210, 2430, 2650, 2870])
        visible.push(await withPage(name, lateness(inMs)));
      // Long enough for Chromium's hardest throttling to set in.
      const hidden = await Promise.all(
        [20_000, 20_330, 20_670].map((inMs) => withPage(name, lateness(inMs, true))),
      );
      rows.push([name, range(visible), range(hidden)]);
    }
    table(['Expiry, ms late (least / median / most)', 'Visible tab', 'Hidden tab'], rows);
  },

  async variants() {
    const variants = ['text', 'text, in its last hour', 'blocks', 'ring', 'flip', 'digital'];
    const results = await medians(
      variants.map((name) => {
        const [variant, lastHour] = name.split(',');
        return ['tickwell', { count: 100, layout: 'tiles', variant, lastHour }];
      }),
    );
    table(
      ['100 timers on screen', 'ms/s', 'Mounting, ms', 'Heap, MB'],
      results.map(({ perSecond, mountMs, heapMb }, at) => [
        variants[at],
        ...[perSecond, mountMs, heapMb].map(fixed),
      ]),
    );
  },

  async scale() {
    const [few, many] = await medians([1000, 10_000].map((count) => ['tickwell', { count }]));
    table(
      ['In a list', '1,000', '10,000', 'Ratio (target 12)'],
      Object.entries({ perSecond: 'CPU, ms/s', mountMs: 'Mounting, ms', heapMb: 'Heap, MB' }).map(
        ([key, label]) => [label, ...[few[key], many[key], many[key] / few[key]].map(fixed)],
      ),
    );
  },

  async idle() {
    const wakes = await withPage('tickwell', bannerWakes, countResources);
    const { startMb, endMb, alive } = await withPage('tickwell', churn, countResources);
    table(
      ['At rest', 'Measured'],
      [
        ['Wake-ups in an hour, with a banner that shows days', wakes],
        [
          'Heap before and after mounting and removing 1,000, twenty times',
          `${fixed(startMb)} MB, ${fixed(endMb)} MB`,
        ],
        ['Timeouts, observers and workers left after that', alive],
      ],
    );
  },
};

try {
  console.log(`${version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${RUNS} runs`);
  const asked = process.argv.slice(2);
  for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]();
} finally {
  await close();
}
