// What the manual's snippets about trials should do.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { becomes, EVERYTHING, inNode, NOW, part } from '../../support/manual.js';

const MESSAGE = part('trial-banner', 'message');
const UPGRADE = part('trial-banner', 'upgrade');
const DISMISS = part('trial-banner', 'dismiss');
const OVERLAY = part('trial-ended', 'title');
const TWO_WEEKS = '14 days left in your free trial';
const ENDED = 'Your trial has ended';

/** A module with the names that the snippets take as given. */
const withInit = (code) =>
  `import { init } from 'tickwell/trial'; const trialEndDate = '2027-04-15'; ${code}`;
/** Fills a template's placeholders, as a server would. */
const filled = (html) =>
  html
    .replaceAll('{{ user.trial_ends_at }}', '2027-04-15')
    .replace('{{ user.is_paying }}', 'false');
const linkOf = (page, selector) => page.$eval(selector, (link) => link.getAttribute('href'));

export default {
  async 'trial: Show the trial'(site, html) {
    const page = await site.open(`<script>Date.now = clock.now</script>${html}`);
    await page.shows(MESSAGE, TWO_WEEKS);
    assert.equal(await linkOf(page, UPGRADE), '/upgrade');
    await page.jump('14d');
    await page.shows(OVERLAY, ENDED);
  },
  async 'trial: Show the trial (2)'(site, html) {
    const page = await site.open(filled(html));
    await page.shows(MESSAGE, TWO_WEEKS);
    await page.shows(part('trial-widget', 'toggle'), '14 days left');
    assert.equal(await linkOf(page, UPGRADE), '/upgrade');
    await page.gives('Tickwell.getTrial().snapshot.endsAt', Date.UTC(2027, 3, 15));
  },
  async 'trial: Prompt for a paid feature'(site, code) {
    const page = await site.open('<button id="exportButton">Export</button>', {
      module: withInit(`${code} window.trial = trial;`),
    });
    await page.press('#exportButton');
    await page.shows(part('trial-prompt', 'title'), 'Export to CSV');
    await page.shows(part('trial-prompt', 'message'), 'Exports come with Team.');
    assert.equal(await linkOf(page, part('trial-prompt', 'upgrade')), '/upgrade?plan=team');
    await page.evaluate(`trial.triggerBlockedFeature('api')`);
    await page.shows(part('trial-prompt', 'title'), 'Upgrade to use the API');
  },
  async 'trial: Skip the script for paying accounts'(site, code) {
    const openAs = (user) =>
      site.open('<button id="exportButton">Export</button>', {
        module: `const trialEndDate = '2027-04-15'; const user = ${JSON.stringify(user)}; ${code}`,
      });
    const onTrial = await openAs({ isPaying: false });
    await onTrial.shows(MESSAGE, TWO_WEEKS);

    const paying = await openAs({ isPaying: true });
    await paying.gives(`[!!exportButton.onclick, !!customElements.get('trial-prompt')]`, [
      true,
      false,
    ]);
    await paying.press('#exportButton');
    await paying.shows(part('trial-prompt', 'title'), 'Upgrade to use exports');
    await paying.gives(`!!document.querySelector('trial-banner')`, false);
  },
  async 'trial: Let a blocked user out'(site, code) {
    const page = await site.open('', { module: withInit(code) });
    await page.jump('14d');
    await page.shows(OVERLAY, ENDED);
    assert.deepEqual(
      await page.$$eval(part('trial-ended', 'link'), (links) =>
        links.map((link) => link.getAttribute('href')).sort(),
      ),
      ['/settings/export', '/sign-out', '/workspaces', 'mailto:help@example.com'],
    );
    const isCovered = `!!document.querySelector('trial-ended').shadowRoot.querySelector('[open]')`;
    for (const path of ['/help/a', '/teams/7/billing', '/upgrade', '/settings/export']) {
      await page.evaluate(`history.pushState(null, '', '${path}')`);
      await page.gives(isCovered, false);
      await page.evaluate(`history.pushState(null, '', '/teams/7')`);
      await page.gives(isCovered, true);
    }
  },
  async 'trial: Remember dismissals'(site, code) {
    const saved = new Map();
    site.route(
      `/api/prefs/${encodeURIComponent('tickwell:trial:banner::')}`,
      async (request, response) => {
        if (request.method === 'PUT') saved.set(request.url, await text(request));
        response.end(saved.get(request.url));
      },
    );
    const page = await site.open('', { module: withInit(code) });
    await page.press(DISMISS);
    await becomes(async () => saved.size, 1);
    await page.evaluate('localStorage.clear()');
    await page.reload();
    await page.gives(`document.querySelector('trial-banner').matches(':state(dismissed)')`, true);
  },
  async 'trial: Ask your backend + trial: Ask your backend (2)'(site, code, handler) {
    const headers = { 'content-type': 'application/json', date: new Date(NOW).toUTCString() };
    const user = { trialEndsAt: new Date('2027-04-15'), isPaying: false };
    const json = (body) => site.route('/api/trial', JSON.stringify(body), headers);
    new Function('response', 'user', handler)({ json }, user);
    const page = await site.open('', { module: withInit(code) });
    await page.shows(MESSAGE, TWO_WEEKS);
  },
  async 'trial: Ask your backend (3)'(site, code) {
    const headers = { 'content-type': 'application/json', date: new Date(NOW).toUTCString() };
    site.route('/api/me', '{"team":{"plan":"trial","trial_ends_at":"2027-04-15"}}', headers);
    const page = await site.open('', { module: withInit(code) });
    await page.shows(MESSAGE, TWO_WEEKS);
  },
  async 'trial: Fall to a free plan'(site, code) {
    const page = await site.open('', { module: withInit(code) });
    await page.jump('14d');
    await page.shows(MESSAGE, 'Your trial has ended. You are now on the free plan');
  },
  async 'trial: Members who cannot pay'(site, code) {
    const page = await site.open('', {
      module: withInit(`const user = { isAdmin: false }; ${code}`),
    });
    await page.shows(part('trial-banner', 'ask-admin'), 'Ask an admin to upgrade.');
  },
  async 'trial: Open a support chat'(site, code) {
    const page = await site.open('<button hidden id="close">Close the chat</button>', {
      module: withInit(`const button = document.getElementById('close');
        const chat = { open: () => (button.hidden = false), onClose: (call) => (button.onclick = call) };
        ${code}`),
    });
    await page.jump('14d');
    await page.press(part('trial-ended', 'link'));
    await page.shows(OVERLAY, 'not shown');
    await page.press('#close');
    await page.shows(OVERLAY, ENDED);
  },
  async 'trial: Take the payment'(site, code) {
    const page = await site.open('', {
      module: withInit(`${code} window.trial = trial;
        const openCheckout = () => new Promise((done) => (window.closeCheckout = done));`),
    });
    const state = `[trial.snapshot.status, !!document.querySelector('trial-ended')?.shadowRoot.querySelector('[open]')]`;
    await page.jump('14d');
    for (const hasPaid of [false, true]) {
      await page.press(part('trial-ended', 'upgrade'));
      await page.gives(state, ['expired', false]);
      await page.evaluate(`closeCheckout(${hasPaid})`);
      await page.gives(state, hasPaid ? ['inactive', false] : ['expired', true]);
    }
  },
  async 'trial: Measure what works'(site, code) {
    const page = await site.open('', {
      module: withInit(`window.signIn = (userId) => { return ${code} };`),
    });
    const words = { control: 'Upgrade', direct: 'Choose a plan' };
    const assigned = new Set();
    for (const userId of ['ann', 'bob', 'cat', 'dan', 'eve', 'fay']) {
      const variant = await page.evaluate(`signIn('${userId}').variant`);
      await page.shows(UPGRADE, words[variant]);
      assigned.add(variant);
    }
    assert.deepEqual([...assigned].sort(), Object.keys(words));
  },
  async 'trial: Write the elements by hand'(site, html) {
    const page = await site.open(EVERYTHING + filled(html));
    await page.shows(part('[welcome]', 'message'), 'You have 14 days to look around.');
    await page.press(part('[welcome]', 'dismiss'));
    await page.shows(MESSAGE, TWO_WEEKS);
    await page.shows(part('trial-widget', 'toggle'), '14 days left');
    await page.evaluate(`document.getElementById('gate').show('exports')`);
    await page.shows(part('#gate', 'title'), 'Upgrade to use exports');
    await page.jump('14d');
    await page.shows(OVERLAY, ENDED);
  },

  async 'languages: Replacing a sentence'(site, code) {
    const page = await site.open('', { module: withInit(code) });
    await page.shows(MESSAGE, '14 days of Pro to go');
    await page.shows(UPGRADE, 'See plans');
  },

  async 'server-rendering: A dismissal + server-rendering: A dismissal (2)'(site, module, call) {
    const render = (cookie) =>
      inNode(`import { renderToString } from 'tickwell/server';
        const [trialEndDate, upgradeUrl] = ['2027-04-15', '/upgrade'];
        const cookies = Object.fromEntries(new URLSearchParams(${JSON.stringify(cookie)}));
        const html = ${call}
        console.log(html);`).join('\n');
    const first = render('');
    assert.match(first, /part="message"/);
    const page = await site.open(first + EVERYTHING, { module });
    await page.press(DISMISS);
    await page.gives('document.cookie', /^trial-dismissal=./);
    assert.doesNotMatch(render(await page.evaluate('document.cookie')), /part="message"/);
  },
};
