// Checks of the snippets in docs/languages.md and docs/limits.md that read dates and durations.
import assert from 'node:assert/strict';
import { inNode } from '../../support/manual.js';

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
};
