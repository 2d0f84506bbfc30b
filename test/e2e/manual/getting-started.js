// The snippets of README.md and docs/getting-started.md.
import assert from 'node:assert/strict';
import { inNode, part } from '../../support/manual.js';

const TIME = part('countdown-timer', 'time');

export const notRun = {
  'README: Tickwell': 'needs a shell and the npm registry',
  'architecture: Architecture': 'needs a shell',
  'getting-started: Get the files': 'needs a shell and the npm registry',
};

export default {
  async 'README: A countdown'(site, html) {
    const page = await site.open(html);
    await page.shows(TIME, /^465[78]days/);
  },
  async 'README: A trial'(site, html) {
    const page = await site.open(html);
    await page.shows(part('trial-banner', 'message'), /days left in your free trial/);
    await page.press(part('trial-banner', 'dismiss'));
    await page.reload();
    await page.gives(`document.querySelector('trial-banner').matches(':state(dismissed)')`, true);
    await page.gives(`document.querySelector('trial-banner').offsetHeight`, 0);
    await page.jump('4700d');
    await page.shows(part('trial-ended', 'title'), 'Your trial has ended');
  },
  async 'README: A workout'(site, html) {
    const page = await site.open(html);
    await page.shows(part('interval-timer', 'time'), /40$/);
  },
  async 'README: A hook'(site, code) {
    const page = await site.open('<main></main>', {
      module: `import { createRoot } from 'react-dom/client';
        ${code}
        createRoot(document.querySelector('main')).render(<Offer endsAt="2027-04-03T17:00Z" />);`,
    });
    await page.shows('p', '2 days and 5 hours left');
    await page.jump('3d');
    await page.shows('p', 'The offer has ended');
  },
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
