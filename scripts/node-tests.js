// Runs the *.test.js files under a folder. Node 20 takes no globs, and Node 22 takes no folders.
// `--slow` runs only the suites listed below, and `--quick` all the others. Node gets other flags.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The suites that `npm test` leaves to `npm run test:slow`, to stay under four minutes. */
const SLOW = [
  // These wait for real seconds to pass.
  'hidden-tab',
  'interval-tabs',
  'react-timing',
  'saas-stripe',
  'trial-endpoint',
  'trial-routers',
  // These load many pages, each of them in real time.
  'angular-server',
  'color-tools',
  'embed',
  'host-pages',
  'interval-timer',
  'old-libraries',
  'prefix',
  'prerender',
  'redirect',
  'server',
  'trial-access',
  'vue-stores',
  // These open every page of the demo site and run every snippet of the manual.
  'builder',
  'demo',
  'interval-demos',
  'manual',
  'trial-demo',
];

const [folder, ...flags] = process.argv.slice(2);
const isSlow = (file) => SLOW.includes(basename(file, '.test.js'));
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.test.js') && !file.includes('node_modules'))
  .filter((file) => !flags.includes(isSlow(file) ? '--quick' : '--slow'))
  .map((file) => join(folder, file))
  .sort();
if (!files.length) throw new Error(`There are no tests to run in ${folder}.`);
const forNode = flags.filter((flag) => flag !== '--quick' && flag !== '--slow');
const args = ['--test', '--test-reporter=spec', ...forNode, ...files];
process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
