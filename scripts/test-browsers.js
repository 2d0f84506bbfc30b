// Runs test/unit in three engines, each as a viewer in another zone. Name engines to run only those.
import { spawnSync } from 'node:child_process';
import { installDebianPackages, onPath } from './browsers.js';
import { findMiniBrowser } from './webkit-launcher.js';

const ZONES = {
  chromium: 'Asia/Kolkata',
  firefox: 'America/Los_Angeles',
  webkit: 'Australia/Lord_Howe',
};
/** For each engine, the Debian packages that it needs, and how to find the program of each. */
const NEEDS = {
  chromium: {},
  firefox: { 'firefox-esr': () => onPath('firefox-esr', 'firefox') },
  webkit: { 'libwebkit2gtk-4.1-0': findMiniBrowser, xvfb: () => onPath('Xvfb') },
};

function ensure([name, find]) {
  const reason = `These tests need ${name}, which was not found.`;
  if (find() || installDebianPackages(reason, [name])) return;
  console.error(`${reason} On Debian, install the package of that name.`);
  process.exit(1);
}

const args = process.argv.slice(2);
const asked = args.filter((arg) => arg in ZONES);
const runner = [
  'node_modules/@web/test-runner/dist/bin.js',
  ...args.filter((arg) => !(arg in ZONES)),
];
for (const engine of asked.length ? asked : Object.keys(ZONES)) {
  Object.entries(NEEDS[engine]).forEach(ensure);
  console.log(`\n${engine}, in ${ZONES[engine]}`);
  const env = { ...process.env, TEST_ENGINE: engine, TZ: ZONES[engine] };
  const { status } = spawnSync(process.execPath, runner, { env, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
