import { setTimeout as wait } from 'node:timers/promises';
import { seen } from '../test/support/browser.js';
import { hide } from '../test/support/hidden-tab.js';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Mounts timers that each show another time, and waits until they are drawn. */
export const mount = (page, { count, layout = 'list', variant, lastHour }) =>
  page.evaluate(
    async (count, layout, variant, lastHour) => {
      const list = document.getElementById('list');
      const [inMs, apartMs] = lastHour ? [600_000, 2000] : [10 * 86_400_000, 61_000];
      const first = Date.now() + inMs;
      const targets = Array.from({ length: count }, (_, at) => first + at * apartMs);
      list.className = layout;
      // The meter reads the thread's clock around each outermost call into script. Straight from
      // DevTools every custom element callback is one, so the mount runs in a task of the page's.
      await new Promise((resolve) => {
        setTimeout(() => {
          window.unmount = window.subject.mount(list, targets, undefined, variant ?? undefined);
          resolve();
        });
      });
      // What an observer asks for after the first paint is drawn by the second, and counts too.
      for (let frame = 0; frame < 2; frame++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
    },
    count,
    layout,
    variant,
    lastHour,
  );

const firstRowText = (page) =>
  page.$eval('#list > div', (row) => row.textContent + row.firstChild.shadowRoot?.textContent);

/** CPU to mount, and the heap that the timers then hold. */
export const mounting =
  (options) =>
  async ({ page, cpuMs, heapMb }) => {
    const emptyMb = await heapMb();
    const before = await cpuMs();
    await mount(page, options);
    const mountMs = (await cpuMs()) - before;
    return { mountMs, heapMb: (await heapMb()) - emptyMb };
  };

/**
 * `mounting`, and then CPU per second once settled, as the median of three spells of two seconds:
 * of the page's main thread, and of the whole browser.
 */
export const load = (options) => async (tab) => {
  const { page, cpuMs, processMs } = tab;
  const mounted = await mounting(options)(tab);
  await wait(1500);
  const text = await firstRowText(page);
  const read = async () => [performance.now(), await cpuMs(), await processMs()];
  const [main, whole] = [[], []];
  for (let spell = 0; spell < 3; spell++) {
    const before = await read();
    await wait(2000);
    const [ms, mainMs, wholeMs] = (await read()).map((value, at) => value - before[at]);
    main.push((mainMs / ms) * 1000);
    whole.push((wholeMs / ms) * 1000);
  }
  if (text === (await firstRowText(page))) throw new Error(`It is stuck at "${text}".`);
  return { ...mounted, perSecond: median(main), processPerSecond: median(whole) };
};

/** How many ms after its deadline a timer says so, or `Infinity` if it has not within 5 s. */
export const lateness =
  (inMs, hidden) =>
  async ({ page }) => {
    await page.evaluate((inMs) => {
      window.subject.mount(document.getElementById('list'), [Date.now() + inMs], (target) => {
        window.lateMs ??= Date.now() - target;
      });
    }, inMs);
    const end = Date.now() + inMs;
    if (hidden) await hide(page);
    // The page is left alone meanwhile, since a visit from here could wake it.
    await wait(end + (hidden ? 5000 : 1200) - Date.now());
    return (await page.evaluate(() => window.lateMs)) ?? Infinity;
  };

/** Runs in the page before anything else, and counts what is alive and how often timeouts fire. */
export function countResources() {
  const alive = (window.alive = new Set());
  const { setTimeout, clearTimeout } = window;
  window.wakes = 0;
  window.setTimeout = (callback, delay) => {
    const id = setTimeout(() => {
      alive.delete(id);
      window.wakes++;
      callback();
    }, delay);
    alive.add(id);
    return id;
  };
  window.clearTimeout = (id) => (alive.delete(id), clearTimeout(id));
  for (const name of ['IntersectionObserver', 'MutationObserver', 'ResizeObserver', 'Worker']) {
    const end = name === 'Worker' ? 'terminate' : 'disconnect';
    window[name] = class extends window[name] {
      constructor(...values) {
        super(...values);
        alive.add(this);
      }
      [end]() {
        alive.delete(this);
        super[end]();
      }
    };
  }
}

/** Wake-ups in an hour of virtual time, with a banner that shows days. */
export async function bannerWakes({ page, session }) {
  await page.evaluate(() => {
    Tickwell.init({ trialEndDate: Date.now() + 10.5 * 86_400_000, upgradeUrl: '/upgrade' });
  });
  await seen(page, 'trial-banner >>> [part~=message]');
  await page.evaluate(() => (window.wakes = 0));
  const spent = new Promise((resolve) =>
    session.once('Emulation.virtualTimeBudgetExpired', resolve),
  );
  await session.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget: 3_600_000 });
  await spent;
  return page.evaluate(() => window.wakes);
}

/** The heap before and after twenty rounds. Two rounds go first, to compile the code. */
export async function churn({ page, heapMb }) {
  const rounds = async (count) => {
    for (let round = 0; round < count; round++) {
      await mount(page, { count: 1000 });
      await page.evaluate(() => window.unmount());
    }
    await wait(500);
    return heapMb();
  };
  const [startMb, endMb] = [await rounds(2), await rounds(20)];
  return { startMb, endMb, alive: await page.evaluate(() => window.alive.size) };
}
