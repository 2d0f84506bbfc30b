// Runs an app's tests, and the snippets of docs/testing.md, in Jest, Vitest and Playwright against the
// packed package. Name runners to try only those: `npm run test:runners -- jest`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { chromeArgs, ensureChrome } from '../../scripts/browsers.js';
import { cleanEnv, copyCheckout, makeTempFolder, pack, run } from '../packaging/pack.js';
import { readSnippets } from '../support/manual.js';

/** Where each snippet goes. Both Jest and Vitest run what is in `both`. */
const SNIPPETS = {
  'testing: Jest': 'jest/manual.test.jsx',
  'testing: Vitest': 'vitest/manual.test.jsx',
  "testing: The provider's banner and overlay": 'vitest/manual-provider.test.jsx',
  'testing: Vue Test Utils': 'vitest/manual-vue.test.js',
  'testing: Playwright': 'playwright/manual.spec.js',
  "testing: Tickwell's own fake clock": 'both/manual.test.js',
};

// Jest is given no configuration, but for the Babel presets that JSX needs.
const jest = (env) => [
  'jest',
  '--runInBand',
  '--testTimeout=60000',
  `--env=${env}`,
  '--roots',
  'both',
  'jest',
];
const vitest = (env) => ['vitest', 'run', `--environment=${env}`, 'both/', 'vitest/'];
const COMMANDS = [
  jest('jsdom'),
  jest('@happy-dom/jest-environment'),
  vitest('jsdom'),
  vitest('happy-dom'),
  ['playwright', 'test', '--reporter=list'],
];

const names = process.argv.slice(2);
const unknown = names.find((name) => !COMMANDS.some(([runner]) => runner === name));
if (unknown) {
  console.error(`There is no runner "${unknown}". Choose from jest, vitest, playwright.`);
  process.exit(1);
}

const temp = makeTempFolder();
process.on('exit', () => rmSync(temp, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const app = join(temp, 'app');
const installed = join(app, 'node_modules/tickwell');
const tarball = join(temp, 'tickwell.tgz');
const quiet = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];

copyCheckout('test/runners/app', app);
await Promise.all([pack(tarball), run(app, ['npm', 'ci', ...quiet])]);
await run(app, ['npm', 'install', '--no-save', tarball, ...quiet]);
cpSync(installed, `${installed}-copy`, { recursive: true });

for (const [name, code] of readSnippets()) {
  // Angular's test needs its CLI, so test/frameworks runs it.
  if (!name.startsWith('testing: ') || name === 'testing: Angular') continue;
  if (!SNIPPETS[name]) throw new Error(`The snippet "${name}" is not run. Add it to SNIPPETS.`);
  mkdirSync(dirname(join(app, SNIPPETS[name])), { recursive: true });
  writeFileSync(join(app, SNIPPETS[name]), code);
}

const server = createServer((request, response) => {
  const isScript = request.url === '/tickwell.min.js';
  response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
  response.end(
    readFileSync(
      isScript ? join(installed, 'dist', request.url) : join(app, 'playwright/page.html'),
    ),
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');

let failed = false;
for (const command of COMMANDS.filter(([runner]) => !names.length || names.includes(runner))) {
  console.log(`\n== ${command.join(' ')}`);
  const env = { ...cleanEnv, SITE_URL: `http://127.0.0.1:${server.address().port}` };
  if (command[0] === 'playwright') {
    env.LAUNCH_OPTIONS = JSON.stringify({ executablePath: ensureChrome(), args: chromeArgs });
  }
  const [runner, ...args] = command;
  const program = join(app, 'node_modules/.bin', runner);
  const [status] = await once(spawn(program, args, { cwd: app, env, stdio: 'inherit' }), 'exit');
  failed ||= status !== 0;
}
process.exit(failed ? 1 : 0);
