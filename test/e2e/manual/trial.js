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
const linkOf = (page, selector) => page.$eval(selector, (link) => link.getAttribute('href'));

export default {
  async 'trial: Trials'(site, html) {
    const page = await site.open(html);
    await page.shows(MESSAGE, TWO_WEEKS);
    assert.equal(await linkOf(page, UPGRADE), '/upgrade');
    await page.jump('14d');
    await page.shows(OVERLAY, ENDED);
  },
  async 'trial: Trials (2)'(site, html) {
    const page = await site.open(html);
    await page.shows(MESSAGE, TWO_WEEKS);
    await page.shows(part('trial-widget', 'toggle'), '14 days left');
    assert.equal(await linkOf(page, UPGRADE), '/upgrade');
    await page.gives('Tickwell.getTrial().snapshot.endsAt', Date.UTC(2027, 3, 15));
  },
  async 'trial: The banner'(site, css) {
    const page = await site.open(
      `<style>body { margin: 0 } ${css}</style><header>App</header><div class="app-shell"></div>`,
      { module: withInit('init({ trialEndDate })') },
    );
    const edges = `[document.querySelector('header').getBoundingClientRect().top,
      innerHeight - document.querySelector('.app-shell').getBoundingClientRect().bottom].map(Math.round)`;
    await page.shows(MESSAGE, TWO_WEEKS);
    const height = await page.$eval(part('trial-banner', 'base'), (bar) => bar.offsetHeight);
    await page.gives(edges, [height, 0]);
    await page.press(DISMISS);
    await page.gives(edges, [0, 0]);
  },
  async 'trial: The upgrade prompt'(site, code) {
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
  async 'trial: Trial ended'(site, code) {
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
  async 'trial: Dismissal'(site, code) {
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
  async 'trial: An endpoint + trial: An endpoint (2)'(site, code, json) {
    const headers = { 'content-type': 'application/json', date: new Date(NOW).toUTCString() };
    site.route('/api/trial', json, headers);
    const page = await site.open('', { module: withInit(code) });
    await page.shows(MESSAGE, TWO_WEEKS);
  },
  'trial: Billing providers'(_, code) {
    const [reply] = inNode(`const id = 'sub_1';
      const response = { json: (body) => console.log(JSON.stringify(body)) };
      const retrieve = async (_, { expand }) => ({
        status: 'trialing',
        trial_start: Date.UTC(2027, 3, 1) / 1000,
        trial_end: Date.UTC(2027, 3, 15) / 1000,
        customer: expand.includes('customer') ? { default_source: 'card_1' } : 'cus_1',
      });
      const stripe = { subscriptions: { retrieve } };
      ${code}`);
    assert.deepEqual(JSON.parse(reply), {
      trialEndDate: Date.UTC(2027, 3, 15),
      trialStartDate: Date.UTC(2027, 3, 1),
      paid: false,
      autoRenews: true,
    });
  },
  async 'trial: An in-app checkout'(site, code) {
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
  async 'trial: Measuring'(site, code) {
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
  async 'trial: Elements written by hand'(site, html) {
    const page = await site.open(EVERYTHING + html);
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
