// What the manual's React and Vue snippets should do.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compileScript, parse } from 'vue/compiler-sfc';
import { inNode, NOW, part } from '../../support/manual.js';

const TIME = part('countdown-timer', 'time');
const SALE = `{ endsAt: '2027-04-01T12:05:00Z' }`;

/** Opens an app under StrictMode. `code` declares the component `Root`. */
const openReact = (site, code) =>
  site.open('<main></main>', {
    module: `import { StrictMode, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      ${code}
      createRoot(document.querySelector('main')).render(<StrictMode><Root /></StrictMode>);`,
  });

/** Makes the JSX that stands alone in a snippet into the component `Root`. */
const asRoot = (code) => code.replace(/^</m, 'const Root = () => <');

export default {
  async 'frameworks: Components'(site, code) {
    const given = `const sale = ${SALE}; const setOver = (over) => (window.over = over);`;
    const page = await openReact(site, given + asRoot(code));
    await page.shows('p', 'not shown');
    await page.advance('5m');
    await page.shows('p', 'The sale has ended.');
    await page.gives('window.over', true);
  },
  async 'frameworks: Timer hooks'(site, code) {
    const page = await openReact(
      site,
      `import { useTimer } from 'tickwell/react';
      const chime = () => console.log('Chime');
      function Root() { ${code} }`,
    );
    await page.shows('button', 'Start');
    await page.press('button');
    await page.advance('1m');
    await page.shows('button', '24:00');
    await page.advance('24m');
    await page.logged(['Chime']);
  },
  async 'frameworks: Timer hooks (2)'(site, code) {
    const app = `${code} const app = <Deadline target={${SALE}.endsAt} serverNow={${Date.parse(NOW) - 60_000}} />;`;
    const [html] = inNode(`${app} import { renderToString } from 'react-dom/server';
      console.log(renderToString(app));`);
    assert.equal(html, '06:00');
    const page = await site.open(`<main>${html}</main>`, {
      module: `${app} import { hydrateRoot } from 'react-dom/client';
        hydrateRoot(document.querySelector('main'), app);`,
    });
    await page.shows('main', '05:00');
  },
  async 'frameworks: Trials'(site, code) {
    const given = `const account = { trialEndDate: '2027-04-15', paid: false };`;
    const page = await openReact(site, given + asRoot(code));
    await page.shows('main p', 'Days left: 14');
    await page.shows(part('trial-banner', 'message'), '14 days left in your free trial');
  },
  async 'frameworks: Timing hooks'(site, code) {
    const page = await openReact(
      site,
      `import { useIdleCallbackEffect, useTimeoutEffect } from 'tickwell/react';
      const [savedAt, id, prefetch] = [1, 'next', console.log];
      function Root() {
        const [saved, setSaved] = useState(true);
        ${code}
        return String(saved);
      }`,
    );
    await page.logged(['next']);
    await page.shows('main', 'true');
    await page.advance('2s');
    await page.shows('main', 'false');
  },

  async 'frameworks: Vue'(site, code) {
    const { content } = compileScript(parse(code).descriptor, {
      id: 'sale',
      inlineTemplate: true,
      genDefaultAs: 'Sale',
    });
    const page = await site.open('<main></main>', {
      module: `${content}; import { createApp } from 'vue';
        createApp(Sale, { sale: ${SALE} }).mount('main');`,
    });
    await page.shows(TIME, '00days00hours05minutes00seconds');
    await page.shows('[slot=expired]', 'not shown');
    await page.press('main > button');
    await page.advance('5m');
    await page.shows('main > button', '05:00.0');
    await page.shows('[slot=expired]', 'The sale has ended.');
  },

  'frameworks: Bare tags and editors'(_, json) {
    const [path] = JSON.parse(json)['html.customData'];
    const { tags } = JSON.parse(readFileSync(path.replace('node_modules/tickwell/', ''), 'utf8'));
    assert.ok(tags.some(({ name }) => name === 'countdown-timer'));
  },
};
