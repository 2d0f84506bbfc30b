import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const { env } = process;
export const isRoot = process.getuid?.() === 0;

export const onPath = (...names) =>
  names
    .flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((file) => existsSync(file));

/** Installs Debian packages, if this is Debian and we are root. Says whether it could. */
export function installDebianPackages(reason, packages) {
  if (!isRoot || !existsSync('/etc/debian_version')) return false;
  console.log(`${reason} Installing Debian's ${packages.join(', ')}.`);
  const options = { stdio: 'inherit', env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } };
  // Suites that run side by side take turns, since a second apt-get would fail and not wait.
  const apt = (...args) =>
    execFileSync('flock', ['--close', '/etc/apt', 'apt-get', '-qq', ...args], options);
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
  return true;
}

export function findChrome() {
  if (env.CHROME_PATH) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", but there is no such file.`);
  }
  const macOS = ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((app) => `${folder}/${app}.app/Contents/MacOS/${app}`),
  );
  const windows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) =>
      ['Google/Chrome', 'Chromium'].map((app) => join(folder, app, 'Application/chrome.exe')),
    );
  return (
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome') ??
    [...macOS, ...windows].find((file) => existsSync(file))
  );
}

/** The Chrome to test with. With none, it installs one if it can, or else says what to install. */
export function ensureChrome() {
  const reason = 'The tests need Chrome or Chromium, and found neither.';
  if (!findChrome() && !installDebianPackages(reason, ['chromium', 'fonts-dejavu-core'])) {
    console.error(`${reason} Install one, or set CHROME_PATH to its program file.`);
    process.exit(1);
  }
  return findChrome();
}

export const chromeArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Each new window would load the address bar's pop-ups as pages, which doubles a test's cost.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI',
  // Chromium will not start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];
