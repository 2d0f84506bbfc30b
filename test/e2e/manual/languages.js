// The snippets of docs/languages.md and docs/limits.md.
import assert from 'node:assert/strict';
import { EVERYTHING, inNode, lasting, part } from '../../support/manual.js';

const TIMER = 'countdown-timer';
const GERMAN = lasting('1m', 'lang="de-AT" controls autostart="false"');

/** Each line that the snippet prints is in the comment beside its `console.log`. */
function printsItsComments(_, code) {
  const comments = [...code.matchAll(/^console\.log.* \/\/ (.*)/gm)].map(([, comment]) => comment);
  assert.deepEqual(inNode(code), comments);
}

export default {
  async 'languages: Languages and wording'(site, html) {
    const page = await site.open(html);
    await page.gives(`document.querySelector('countdown-timer').snapshot.remaining`, 9_000_000);
    await page.gives(
      `/Stunden/.test(document.querySelector('countdown-timer').shadowRoot.textContent)`,
      true,
    );
  },
  'languages: Reading dates and durations': printsItsComments,
  'limits: Dates, durations and limits': printsItsComments,
  async 'languages: Loading a pack'(site, module) {
    const page = await site.open(EVERYTHING + GERMAN, { module });
    await page.shows(part(TIMER, 'reset'), 'Zurücksetzen');
  },
  async 'languages: Loading a pack (2)'(site, html) {
    const page = await site.open(html + EVERYTHING + GERMAN);
    await page.shows(part(TIMER, 'reset'), 'Zurücksetzen');
  },
  async 'languages: Adding a language'(site, module) {
    const page = await site.open(
      `${EVERYTHING}<main lang="sv">${lasting('1m', 'controls autostart="false"')}
      <trial-banner trial-end-date="2027-04-15"></trial-banner></main>`,
      { module },
    );
    await page.shows(part(TIMER, 'start'), 'Starta');
    await page.shows(part('trial-banner', 'message'), '14 dygn kvar av provperioden');
  },
  async 'limits: Content Security Policy'(site, code) {
    const started = [];
    for (const line of code.trim().split('\n')) {
      // A worker starts only for an event that is due soon, on the real clock, in a hidden tab.
      const page = await site.open(EVERYTHING);
      started.push(
        await page.evaluate(`{
          restoreClock();
          Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
          const urls = [];
          Worker = class extends Worker { constructor(url) { super(url); urls.push(url); } };
          ${line}
          new Promise((done) => Tickwell.createTimeout(() => done(urls), 300));
        }`),
      );
    }
    assert.deepEqual(started, [['/tickwell-worker.js'], []]);
  },
};
