// Runs the unit tests in WebKitGTK's MiniBrowser, with a new browser for each test file.
// It does not use WebDriver. The test runner's WebDriver launcher sends commands that overlap, and
// WebKit then loses a reply now and then (https://bugs.webkit.org/show_bug.cgi?id=323447).
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian keeps the program off the PATH, in the library folder of the machine's architecture. */
export const findMiniBrowser = () =>
  readdirSync('/usr/lib')
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find((file) => existsSync(file));

/** WebKit has no headless mode, so it gets a screen that nobody sees. */
async function startScreen() {
  const options = '-displayfd 1 -screen 0 1280x900x24 -nolisten tcp -noreset'.split(' ');
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [display] = await once(server.stdout, 'data');
  return { server, display: `:${String(display).trim()}` };
}

/** A launcher for @web/test-runner. The page reports its own results over the runner's socket. */
export function webkitLauncher() {
  const sessions = new Map();
  let screen, home;
  return {
    name: 'WebKit',
    type: 'minibrowser',
    async initialize() {
      screen = await startScreen();
      home = mkdtempSync(join(tmpdir(), 'tickwell-webkit-'));
      process.once('exit', () => {
        for (const { browser } of sessions.values()) browser.kill('SIGKILL');
        screen.server.kill();
        rmSync(home, { recursive: true, force: true, maxRetries: 5 });
      });
    },
    async startSession(id, url) {
      const browser = spawn(findMiniBrowser(), ['--private', url], {
        env: { ...process.env, DISPLAY: screen.display, HOME: home },
        stdio: 'ignore',
      });
      sessions.set(id, { browser, url, exited: once(browser, 'exit') });
    },
    isActive: (id) => sessions.has(id),
    getBrowserUrl: (id) => sessions.get(id)?.url,
    async stopSession(id) {
      const { browser, exited } = sessions.get(id);
      browser.kill('SIGKILL');
      await exited;
      sessions.delete(id);
      return {};
    },
  };
}
