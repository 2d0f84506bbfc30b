// What the manual's React and Vue snippets should do.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compileScript, parse } from 'vue/compiler-sfc';
import { SNIPPETS as ANGULAR } from '../../frameworks/angular/snippets.js';
import { inNode, NOW, part } from '../../support/manual.js';

const TIME = part('countdown-timer', 'time');
const ENDS_AT = '2027-04-01T12:05:00Z';

/** Renders `tree`, which uses what `code` declares, under StrictMode. */
const openReact = (site, code, tree) =>
  site.open('<main></main>', {
    module: `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      ${code}
      createRoot(document.querySelector('main')).render(<StrictMode>${tree}</StrictMode>);`,
  });

/** Mounts a single-file component, with `endsAt` as its prop. */
function openVue(site, code) {
  const { content } = compileScript(parse(code).descriptor, {
    id: 'sale',
    inlineTemplate: true,
    genDefaultAs: 'Sale',
  });
  return site.open('<main></main>', {
    module: `${content}; import { createApp } from 'vue';
      createApp(Sale, { endsAt: '${ENDS_AT}' }).mount('main');`,
  });
}

export const notRun = {
  'frameworks: Running the examples': 'needs a shell and the npm registry',
  ...Object.fromEntries(Object.keys(ANGULAR).map((name) => [name, 'test/frameworks runs it'])),
};

export default {
  async 'react: React'(site, code) {
    const page = await openReact(site, code, `<Offer endsAt="${ENDS_AT}" />`);
    await page.shows('p', '0 d 0 h 5 min 0 s');
    await page.advance('5m');
    await page.shows('p', 'Time is up');
  },
  async 'react: Timer hooks'(site, code) {
    const page = await openReact(site, code, '<Focus />');
    await page.shows('button', 'Start');
    await page.press('button');
    await page.advance('1m');
    await page.shows('button', '24:00');
    await page.advance('24m');
    await page.logged(['Time for a break']);
    await page.shows('button', 'One more minute');
    await page.press('button');
    await page.shows('button', '01:00');
  },
  async 'react: Components'(site, code) {
    const page = await openReact(site, code, `<Sale endsAt="${ENDS_AT}" />`);
    await page.shows('p', 'not shown');
    await page.advance('5m');
    await page.shows('p', 'The sale has ended.');
    await page.logged(['Over']);
  },
  async 'react: Drawing it yourself'(site, code) {
    const page = await openReact(site, code, `<Launch endsAt="${ENDS_AT}" />`);
    await page.shows('main', '0 h 5 min');
    await page.advance('5m');
    await page.shows('main', 'We are live');
  },
  async 'react: Counters and ticks'(site, code) {
    const page = await openReact(site, code, '<Lobby />');
    await page.shows('p', /^10 0?8:00:00/);
    await page.advance('15s');
    await page.shows('p', /^0 0?8:00:15/);
  },
  async 'react: Hooks on a server'(site, code) {
    const app = `${code} const app = <Deadline target="${ENDS_AT}" serverNow={${Date.parse(NOW) - 60_000}} />;`;
    const [html] = inNode(`${app} import { renderToString } from 'react-dom/server';
      console.log(renderToString(app));`);
    assert.equal(html, '06:00');
    const page = await site.open(`<main>${html}</main>`, {
      module: `${app} import { hydrateRoot } from 'react-dom/client';
        hydrateRoot(document.querySelector('main'), app);`,
    });
    await page.shows('main', '05:00');
  },
  async 'react: Trials'(site, code) {
    const page = await openReact(
      site,
      code,
      '<App trialEndDate="2027-04-15T12:00Z" paid={false} />',
    );
    await page.shows('main p', 'Days left: 14');
    await page.shows(part('trial-banner', 'message'), '14 days left in your free trial');
    await page.jump('12d');
    await page.shows('main p', 'Days left: 2');
    await page.jump('47h');
    await page.shows('main p', 'Days left: 1');
  },
  async 'react: Timing hooks'(site, code) {
    const page = await openReact(site, code, '<Toast />');
    await page.logged(['Idle']);
    await page.shows('main', 'Saved');
    await page.advance('2s');
    await page.shows('main', '');
  },

  async 'vue: Vue'(site, code) {
    const page = await openVue(site, code);
    await page.shows('p', '0 d 0 h 5 min 0 s');
    await page.advance('5m');
    await page.shows('p', 'Time is up');
  },
  async 'vue: Vue (2)'(site, code) {
    const page = await openVue(site, code);
    await page.shows(TIME, '00days00hours05minutes00seconds');
    await page.shows('[slot=expired]', 'not shown');
    await page.press('main > button');
    await page.advance('5m');
    await page.shows('main > button', '20:00');
    await page.shows('b', '5 min 0 s');
    await page.shows('[slot=expired]', 'The sale has ended.');
  },

  async 'coming-from: react-countdown'(site, code) {
    const page = await openReact(site, code, `<Sale endsAt="${ENDS_AT}" />`);
    await page.shows('main', '5m 0s');
    await page.advance('5m');
    await page.shows('main', 'Sold out');
    await page.logged(['Over']);
  },
  async 'coming-from: react-timer-hook'(site, code) {
    const page = await openReact(site, code, '<Quiz />');
    await page.shows('b', '10:00');
    await page.advance('55s');
    await page.press('button');
    await page.advance('1m');
    await page.shows('p', /^9:05Resume/);
    await page.press('button + button');
    await page.shows('p', /^5:00Pause/);
  },
  async 'coming-from: jQuery.countdown'(site, html) {
    const page = await site.open(html);
    await page.shows('countdown-timer', '03:00:00');
    await page.advance('1s');
    await page.shows('countdown-timer', '02:59:59');
  },

  'frameworks: Bare tags and editors'(_, json) {
    const [path] = JSON.parse(json)['html.customData'];
    const { tags } = JSON.parse(readFileSync(path.replace('node_modules/tickwell/', ''), 'utf8'));
    assert.ok(tags.some(({ name }) => name === 'countdown-timer'));
  },
};
