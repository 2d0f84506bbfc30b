// Installs the packed package in a copy of each example app, builds it, and runs the suite on it.
// Name apps to try only those: `npm run test:frameworks -- next nuxt`.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { copyCheckout, makeTempFolder, pack, run } from '../packaging/pack.js';
import { APPS, QUIET } from './apps.js';

const known = APPS.map(({ name }) => name);
const usual = APPS.filter(({ overlay }) => !overlay).map(({ name }) => name);
const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no example "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(1);
}

const temp = makeTempFolder();
process.on('exit', () => rmSync(temp, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

async function step(title, work) {
  const startedAt = performance.now();
  await work();
  console.log(`${title} in ${Math.round((performance.now() - startedAt) / 1000)} s`);
}

/** `npm install` notes the tarball's checksum, which no later tarball would match. */
function forgetChecksum(lockFile) {
  const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
  delete lock.packages['node_modules/tickwell'].integrity;
  writeFileSync(lockFile, JSON.stringify(lock));
}

async function prepare(name) {
  const folder = join(temp, name);
  const { example = name, overlay, build = [] } = APPS.find((app) => app.name === name);
  copyCheckout(`examples/${example}`, folder);
  if (overlay) copyCheckout(overlay, folder);
  forgetChecksum(join(folder, 'package-lock.json'));
  const install = ['npm', 'ci', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  await step(`Installed ${name}`, () => run(folder, install, QUIET));
  await step(`Built ${name}`, () => run(folder, ['npm', 'run', 'build', '--', ...build], QUIET));
}

await step('Packed tickwell', () => pack(join(temp, 'tickwell.tgz')));

// Two at a time, so that one downloads while the other builds.
const queue = [...names];
const failures = [];
const work = async () => {
  while (queue.length) await prepare(queue.shift()).catch((error) => failures.push(error.message));
};
await Promise.all([work(), work()]);
if (failures.length) {
  console.error(failures.join('\n\n'));
  process.exit(1);
}

const suite = fileURLToPath(new URL('suite.js', import.meta.url));
const { status } = spawnSync(process.execPath, ['--test-reporter=spec', suite, temp, ...names], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
