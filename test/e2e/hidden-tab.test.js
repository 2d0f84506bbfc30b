import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { hide, THROTTLED } from '../support/hidden-tab.js';

const site = useSite(THROTTLED);

/** Hides a page, runs a timer in it to the end, and tells what happened. */
async function runHidden({ duration = 2000, worker, csp }) {
  const page = await site.open('<script src="/dist/tickwell.min.js"></script>', {
    headers: csp ? { 'content-security-policy': csp } : {},
    prepare: (page) =>
      page.evaluateOnNewDocument(() => {
        const log = (window.log = { started: [], answers: 0, ended: 0, violations: 0, ticks: 0 });
        window.Worker = class extends Worker {
          constructor(url) {
            super(url);
            log.started.push({ url: url.replace(/:.*/, ':'), at: Date.now() });
            this.addEventListener('message', () => log.answers++);
          }
          terminate() {
            log.ended++;
            super.terminate();
          }
        };
        addEventListener('securitypolicyviolation', () => log.violations++);
      }),
  });
  await hide(page);
  await page.evaluate(
    (duration, worker) =>
      new Promise((resolve) => {
        Tickwell.configure({ worker });
        const target = (window.log.target = Date.now() + duration);
        const timer = Tickwell.createCountdown({ target });
        timer.subscribe(() => window.log.ticks++);
        timer.on('expire', () =>
          resolve(Object.assign(window.log, { at: Date.now(), hidden: document.hidden })),
        );
      }),
    duration,
    worker,
  );
  const log = await page.evaluate(() => window.log);
  assert.ok(log.hidden && log.at >= log.target, 'it expires while hidden, and not early');
  return { ...log, problems: page.problems };
}

// How late the event comes is a matter for the benchmark.
describe('a hidden tab', { timeout: 120_000 }, () => {
  it('draws nothing, starts one worker near the event, and ends it', async () => {
    const { started, ended, ticks, target } = await runHidden({ duration: 8000 });
    assert.deepEqual([started.map(({ url }) => url), ended, ticks], [['blob:'], 1, 1]);
    assert.ok(target - started[0].at <= 5000);
  });

  it("calls useDeadline's onExpire once, by the worker, with no render for each second", async () => {
    const { code } = await bundle(`
      import { createElement } from 'react';
      import { createRoot } from 'react-dom/client';
      import { useDeadline } from 'tickwell/react';
      window.log = { renders: 0, expiries: [] };
      function Sale({ end }) {
        log.renders++;
        const onExpire = () => log.expiries.push(Date.now() >= end && document.hidden);
        return String(useDeadline(end, { onExpire }).isFinished);
      }
      window.mount = () =>
        createRoot(document.querySelector('main')).render(createElement(Sale, { end: Date.now() + 3500 }));`);
    site.route('/app.js', code);
    const page = await site.open('<main></main><script src="/app.js"></script>');
    let workers = 0;
    page.on('workercreated', () => workers++);
    await hide(page);
    await page.evaluate(() => window.mount());
    await page.waitForFunction(() => document.body.textContent === 'true', { polling: 100 });
    assert.deepEqual(await page.evaluate(() => window.log), { renders: 2, expiries: [true] });
    assert.equal(workers, 1);
  });

  it('falls back to timeouts where the policy forbids a worker, and tries once', async () => {
    const { started, answers, violations } = await runHidden({ csp: "default-src 'self'" });
    assert.deepEqual([started.length, answers, violations], [1, 0, 1]);
  });

  it('falls back where Trusted Types forbid one', async () => {
    const { started } = await runHidden({ csp: "require-trusted-types-for 'script'" });
    assert.deepEqual(started, []);
  });

  it("uses the site's own worker file, or none", async () => {
    const csp = "default-src 'self'";
    const own = await runHidden({ csp, worker: '/dist/tickwell-worker.js' });
    assert.deepEqual([own.started.length, own.violations, own.problems], [1, 0, []]);
    const none = await runHidden({ csp, worker: false });
    assert.deepEqual([none.started, none.violations], [[], 0]);
  });
});
