// Prints the tables of docs/performance.md. Name measures to run only those: `node run.js flip mount`.
// RUNS=3 repeats each in fresh pages, and gives the medians.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { setTimeout as wait } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { firstDigits } from './first-digits.js';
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
/** `ONLY=tickwell,easytimer,floor` shortens `list`, `grid` and `expiry`. */
const SUBJECTS = process.env.ONLY?.split(',') ?? ['tickwell', ...PEERS, 'floor'];
const RUNS = Number(process.env.RUNS ?? 1);

const { withPage, version, close } = await startHarness([
  'tickwell',
  ...PEERS,
  'floor',
  'flipdown',
]);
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

/** CPU with 1,000 timers, and ours as a ratio to the best peer's and to the floor. */
async function ticking(title, layout, target, floorAim = '') {
  const results = await medians(everyone(layout));
  const cpuOf = (name) => results[SUBJECTS.indexOf(name)]?.perSecond ?? NaN;
  const best = Math.min(...PEERS.filter((name) => SUBJECTS.includes(name)).map(cpuOf));
  table(
    [title, 'ms/s', 'Target'],
    [
      ...SUBJECTS.map((name) => [name, fixed(cpuOf(name)), '']),
      ['To the best peer', fixed(cpuOf('tickwell') / best), target],
      ['To the floor', fixed(cpuOf('tickwell') / cpuOf('floor')), floorAim],
    ],
  );
}

/** Runs a measure that has a page and a browser of its own. */
function runScript(file, runs) {
  console.log();
  execFileSync(process.execPath, [fileURLToPath(new URL(file, import.meta.url))], {
    stdio: 'inherit',
    env: { ...process.env, RUNS: runs },
  });
}

const measures = {
  list: () => ticking('1,000 timers, 20 on screen', 'list', '0.2, aim 0.05'),
  grid: () => ticking('1,000 timers, all on screen', 'grid', '0.8', 'aim 1.25'),

  async mount() {
    // One mount is short, and varies far more than seconds of ticking do.
    const rows = [];
    for (const [label, layout, runs] of [
      ['20 on screen', 'list', RUNS * 7],
      ['All on screen', 'grid', RUNS * 5],
    ]) {
      const cases = ['tickwell', 'react-countdown'].map((name) => [name, { count: 1000, layout }]);
      const [own, peer] = (await medians(cases, mounting, runs)).map(({ mountMs }) => mountMs);
      rows.push([`${label}, ${runs} runs`, ...[own, peer, own / peer].map(fixed)]);
    }
    table(['Mounting 1,000, ms', 'tickwell', 'react-countdown', 'Ratio (target 2.9, aim 2)'], rows);
  },

  async first() {
    // The tab opens on the floor's page, which has none of these files to leave in the cache.
    const cases = ['tickwell', 'flipdown'].map((library) => ['floor', library]);
    const [own, peer] = (await medians(cases, firstDigits, RUNS * 5)).map(({ ms }) => ms);
    table(
      ['First digits on a slow phone, ms', 'flip', 'FlipDown', 'Ratio'],
      [[`${RUNS * 5} runs`, ...[own, peer, own / peer].map(fixed)]],
    );
  },

  async expiry() {
    const range = (values) =>
      [Math.min(...values), median(values), Math.max(...values)]
        .map((value) => (value < Infinity ? value : 'over 5000'))
        .join(' / ');
    /** The subjects wait side by side, each two seconds after the last, so no two are busy at once. */
    const inTurn = (measure) =>
      Promise.all(SUBJECTS.map((name, at) => wait(at * 2000).then(() => measure(name))));
    const lateAt = (times, hidden) => (name) =>
      Promise.all(times.map((inMs) => withPage(name, lateness(inMs, hidden))));
    // Every page has loaded before the first deadline. A hidden one is by then throttled hardest.
    const visible = await inTurn(lateAt([14_000, 14_430, 14_870]));
    const hidden = await inTurn(lateAt([20_000, 20_330, 20_670], true));
    table(
      ['Expiry, ms late (least / median / most)', 'Visible tab', 'Hidden tab'],
      SUBJECTS.map((name, at) => [name, range(visible[at]), range(hidden[at])]),
    );
  },

  async variants() {
    const variants = [
      'text',
      'text, in its last hour',
      'blocks',
      'custom',
      'ring',
      'flip',
      'digital',
    ];
    const results = await medians(
      variants.map((name) => {
        const [variant, lastHour] = name.split(',');
        return ['tickwell', { count: 100, layout: 'tiles', variant, lastHour }];
      }),
    );
    const cpuOf = (name) => results[variants.indexOf(name)].perSecond;
    table(
      ['100 timers on screen', 'ms/s', 'Mounting, ms', 'Heap, MB'],
      [
        ...results.map(({ perSecond, mountMs, heapMb }, at) => [
          variants[at],
          ...[perSecond, mountMs, heapMb].map(fixed),
        ]),
        ['custom to blocks (target 1)', fixed(cpuOf('custom') / cpuOf('blocks')), '', ''],
      ],
    );
  },

  async flip() {
    const options = { count: 50, layout: 'cards', variant: 'flip' };
    const [own, peer] = await medians(['tickwell', 'flipdown'].map((name) => [name, options]));
    table(
      ['50 on screen, ms/s', 'flip', 'FlipDown', 'Ratio (target 0.5, aim 0.25)'],
      Object.entries({ perSecond: 'Main thread', processPerSecond: 'Whole browser' }).map(
        ([key, label]) => [label, ...[own[key], peer[key], own[key] / peer[key]].map(fixed)],
      ),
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

  /** Its figure is a difference, so it takes more runs. */
  banner: () => runScript('banner.js', RUNS * 2),
  sticky: () => runScript('sticky.js', RUNS),
};

try {
  const names = Object.keys(measures);
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no measure "${unknown}". Use ${names.join(', ')}.`);
  console.log(`${version}, ${cpus().length} cores of ${cpus()[0].model}, RUNS=${RUNS}`);
  for (const name of asked.length ? asked : names) {
    const startedAt = performance.now();
    await measures[name]();
    console.log(`\n"${name}" took ${Math.round((performance.now() - startedAt) / 1000)} s.`);
  }
} finally {
  await close();
}
