// Gathers a release's files in release/, publishes the package to npm, and attaches the files to a
// GitHub release. Build first. It sends nothing, and says what it would, unless given `--publish`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gatherFiles } from './release/files.js';
import { planRelease } from './release/plan.js';
import { ROOT } from './serve.js';

const isReal = process.argv.includes('--publish');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

const plan = planRelease({
  pkg: JSON.parse(read('package.json')),
  changelog: read('CHANGELOG.md'),
  env: process.env,
  isReal,
});
const { tarball, notes, attachments } = gatherFiles(plan, join(ROOT, 'release'));

const run = ([program, ...args]) => execFileSync(program, args, { cwd: ROOT, stdio: 'inherit' });
const toNpm = [
  'npm',
  'publish',
  tarball,
  '--provenance',
  '--access=public',
  `--tag=${plan.npmTag}`,
];
const toGitHub = [
  ...['gh', 'release', 'create', plan.tag, '--verify-tag', '--title', plan.tag],
  ...(plan.isPrerelease ? ['--prerelease'] : []),
  ...['--notes-file', notes, ...attachments],
];

if (isReal) {
  run(toNpm);
  run(toGitHub);
} else {
  run([...toNpm, '--dry-run', '--offline', '--loglevel=error']);
  console.log(`This was a dry run. With --publish, it would also run:\n${toGitHub.join(' ')}`);
}
