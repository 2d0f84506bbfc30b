// The example apps, and how to serve one.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../scripts/free-port.js';
import { cleanEnv } from '../packaging/pack.js';

/**
 * `development` says that the app is also tried under its development server, where hydration
 * mismatches are reported. `build` is flags for its build. An app with an `overlay` is the `example`
 * with that folder copied over it. It needs a newer Node, so it is tried only when it is named.
 * The slowest comes first.
 */
export const APPS = [
  { name: 'nuxt', development: true },
  { name: 'angular', build: ['--configuration', 'zone'] },
  { name: 'next', development: true },
  { name: 'react-vite' },
  {
    name: 'angular-newest',
    example: 'angular',
    overlay: 'test/frameworks/angular/newest',
    development: true,
  },
];

export const QUIET = {
  CI: '1',
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
};

const START_LIMIT_MS = 180_000;

/** Runs one of an app's scripts as a server, and waits for its first page. */
export async function startApp(folder, script) {
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const child = spawn('npm', ['run', script, '--', '--port', port], {
    cwd: folder,
    env: { ...cleanEnv, ...QUIET, PORT: port },
    stdio: ['ignore', 'pipe', 'pipe'],
    // In a group of its own, so that the workers it starts end with it.
    detached: true,
  });
  const app = {
    url,
    output: '',
    stop() {
      process.off('exit', app.stop);
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    },
  };
  process.on('exit', app.stop);
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (app.output += text));
  }

  const signal = AbortSignal.timeout(START_LIMIT_MS);
  while (child.exitCode === null && !signal.aborted) {
    const page = await fetch(url, { signal })
      .then((response) => response.text())
      .catch(() => '');
    if (page.includes('id="sale"')) return app;
    await sleep(250);
  }
  app.stop();
  throw new Error(`"npm run ${script}" served no page in ${folder}:\n${app.output}`);
}
