// The snippets of README.md and docs/getting-started.md.
import assert from 'node:assert/strict';
import { inNode, part } from '../../support/manual.js';

const TIME = part('countdown-timer', 'time');

export const notRun = {
  'README: Tickwell': 'demo.test.js runs it',
  'README: Tickwell (2)': 'needs a shell and the npm registry',
  'architecture: Architecture': 'needs a shell',
  'getting-started: Get the files': 'needs a shell and the npm registry',
};

export default {
  async 'getting-started: Getting started'(site, html) {
    const page = await site.open(html);
    await page.shows(TIME, '15minutes00seconds');
  },
  async 'getting-started: With a bundler'(site, module) {
    const page = await site.open('', { module });
    await page.shows(TIME, /10seconds$/);
    await page.advance('10s');
    await page.logged(['Time is up']);
  },
  async 'getting-started: In React or Next.js'(_, code) {
    const [html] = inNode(`${code}
      import { renderToStaticMarkup } from 'react-dom/server';
      console.log(renderToStaticMarkup(<Page />).replaceAll('\\n', ''));`);
    assert.match(html, /^<countdown-timer duration="15m">.*"15 minutes left"/);
  },
  async 'getting-started: If the tag name is taken'(site, module) {
    const page = await site.open(
      `<script>customElements.define('countdown-timer', class extends HTMLElement {})</script>
      <sale-countdown duration="5m"></sale-countdown>`,
      { module },
    );
    await page.shows(part('sale-countdown', 'time'), '05minutes00seconds');
  },
};
