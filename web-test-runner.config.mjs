import { pathToFileURL } from 'node:url';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromeArgs, ensureChrome, onPath } from './scripts/browsers.js';
import { webkitLauncher } from './scripts/webkit-launcher.js';

const root = pathToFileURL(process.cwd()).href;

/** Lets tests import `tickwell/...` as users do: through the exports map, from the build. */
const selfImports = {
  name: 'self-imports',
  resolveImport: ({ source }) =>
    /^tickwell($|\/)/.test(source) ? import.meta.resolve(source).slice(root.length) : undefined,
};

/** Tells a test which zone its browser should be in. */
const viewerZone = {
  name: 'viewer-zone',
  serve: ({ path }) =>
    path === '/viewer-zone.json'
      ? JSON.stringify(new Intl.DateTimeFormat().resolvedOptions().timeZone)
      : undefined,
};

/** scripts/test-browsers.js chooses the engine. */
const launchers = {
  chromium: () =>
    chromeLauncher({ launchOptions: { executablePath: ensureChrome(), args: [...chromeArgs] } }),
  firefox: () =>
    Object.assign(
      chromeLauncher({
        launchOptions: { browser: 'firefox', executablePath: onPath('firefox-esr', 'firefox') },
      }),
      { name: 'Firefox' },
    ),
  webkit: webkitLauncher,
};

export default {
  files: 'test/unit/**/*.test.js',
  plugins: [selfImports, viewerZone],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 120_000,
  testFramework: { config: { timeout: 30_000 } },
  browsers: [launchers[process.env.TEST_ENGINE ?? 'chromium']()],
};
