// A first visit to a page with one flip countdown, on a slow phone.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { pageOf } from '../test/support/browser.js';

const LATENCY_MS = 150;
const BYTES_A_SECOND = 1.6e6 / 8;
const CPU_SLOWDOWN = 4;

const TARGET = Date.now() + 10 * 86_400_000;
const fileOf = (path) => readFileSync(new URL(path, import.meta.url));

/** Notes the time right after the first frame that has a digit in the element that `find` gives. */
const watch = (find) => `<script>
  window.firstDigits = new Promise(function look(resolve) {
    requestAnimationFrame(() => {
      if (!/\\d/.test(${find}?.textContent ?? '')) look(resolve);
      else setTimeout(() => resolve(performance.now()));
    });
  });
</script>`;

/** Each page loads its library as that library's manual says. */
const FILES = {
  'tickwell.html': () =>
    pageOf(
      `<countdown-timer variant="flip" target="${new Date(TARGET).toISOString()}"></countdown-timer>`,
      watch(`document.querySelector('countdown-timer')?.shadowRoot?.querySelector('.card')`) +
        '<script src="tickwell.js" async></script>',
    ),
  'tickwell.js': () => fileOf('../dist/countdown-timer.min.js'),
  'flipdown.html': () =>
    pageOf(
      `<div id="flipdown" class="flipdown"></div>
      <script>new FlipDown(${Math.round(TARGET / 1000)}).start()</script>`,
      watch(`document.querySelector('.rotor-top')`) +
        '<link rel="stylesheet" href="flipdown.css"><script src="flipdown.js"></script>',
    ),
  'flipdown.js': () => fileOf('node_modules/flipdown/dist/flipdown.min.js'),
  'flipdown.css': () => fileOf('node_modules/flipdown/dist/flipdown.min.css'),
};

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

/** Serves those pages under `/first/`, gzipped. */
export function serveFirstVisit(request, response, next) {
  const [, name, extension] = /^\/first\/(\w+\.(\w+))$/.exec(request.url) ?? [];
  if (!FILES[name]) return next();
  response.writeHead(200, { 'content-type': TYPES[extension], 'content-encoding': 'gzip' });
  response.end(gzipSync(FILES[name](), { level: 9 }));
}

/** The ms from the start of the navigation until `library` has drawn digits. */
export const firstDigits =
  (library) =>
  async ({ page, session }) => {
    await page.setViewport({ width: 390, height: 844 });
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: LATENCY_MS,
      downloadThroughput: BYTES_A_SECOND,
      uploadThroughput: BYTES_A_SECOND,
    });
    await page.goto(new URL(`/first/${library}.html`, page.url()).href);
    return { ms: await page.evaluate(() => window.firstDigits) };
  };
