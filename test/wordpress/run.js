// Lints the plugin's PHP, then tests its zip in the oldest and the newest WordPress.
// Name `oldest` or `newest` to try only that one. Other arguments go to `node --test`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureChrome } from '../../scripts/browsers.js';
import { ROOT } from '../../scripts/serve.js';
import { ensureWordPress, VERSIONS } from './site.js';

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

ensureChrome();
ensureWordPress();
for (const file of readdirSync(join(ROOT, 'wordpress'), { recursive: true })) {
  if (file.endsWith('.php')) run('php', '-l', join('wordpress', file));
}

const args = process.argv.slice(2);
const asked = args.filter((arg) => arg in VERSIONS);
const flags = ['--test', '--test-reporter=spec', ...args.filter((arg) => !(arg in VERSIONS))];
for (const version of asked.length ? asked : Object.keys(VERSIONS)) {
  process.env.TEST_WORDPRESS = version;
  run(process.execPath, ...flags, 'test/wordpress/plugin.test.js');
}
