// The snippets of docs/server-rendering.md.
import assert from 'node:assert/strict';
import { inNode, part } from '../../support/manual.js';

const TIMER = 'countdown-timer';
const TIME = part(TIMER, 'time');

export const notRun = {
  'server-rendering: Pages that Node does not render (2)': 'server.test.js runs it',
};

export default {
  async 'server-rendering: Server rendering'(site, code) {
    // It listens on a free port, answers one request and ends.
    const html = inNode(`Date.now = () => clock.now();
      ${code.replace('createServer((', 'const server = createServer((').replace('3000', "0, '127.0.0.1'")}
      server.on('listening', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
        server.close().closeAllConnections();
      });`).join('\n');
    assert.match(html, /<style>.*"14 days left"/s);
    const page = await site.open(html);
    await page.advance('1d');
    await page.gives(`document.querySelector('${TIMER}').snapshot.parts.days`, 13);
  },
  async 'server-rendering: Pages that Node does not render'(site, html) {
    const page = await site.open(html);
    await page.gives('document.body.innerText', 'Your seats are held for 15 minutes');
    await page.addScriptTag({ url: '/countdown-timer.min.js' });
    await page.shows(TIME, '15minutes00seconds');
    await page.gives('document.body.innerText', '');
  },
};
