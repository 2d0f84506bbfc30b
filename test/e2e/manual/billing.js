// The snippets of docs/billing.md, docs/clock.md and docs/testing.md.
import assert from 'node:assert/strict';
import { inNode, NOW } from '../../support/manual.js';

const unix = (day) => Date.UTC(2027, 3, day) / 1000;

export const notRun = Object.fromEntries(
  [
    'Jest',
    'Vitest',
    "The provider's banner and overlay",
    'Vue Test Utils',
    'Playwright',
    "Tickwell's own fake clock",
  ].map((heading) => [`testing: ${heading}`, 'test/runners runs it']),
);

export default {
  'billing: Billing providers'(_, code) {
    const [reply] = inNode(`const id = 'sub_1';
      const response = { json: (body) => console.log(JSON.stringify(body)) };
      const retrieve = async (_, { expand }) => ({
        status: 'trialing',
        trial_end: ${unix(15)},
        customer: expand.includes('customer') ? { default_source: 'card_1' } : 'cus_1',
      });
      const stripe = { subscriptions: { retrieve } };
      ${code}`);
    const facts = { trialEndDate: unix(15) * 1000, trialStartDate: null, paid: false };
    assert.deepEqual(JSON.parse(reply), { ...facts, autoRenews: true });
  },
  'billing: Enforce access on your server'(_, code) {
    const cases = [
      [{ status: 'trialing', trial_end: unix(15) }, true],
      [{ status: 'trialing', trial_end: unix(1) }, false],
      [{ status: 'trialing', trial_end: unix(1), default_source: 'card_1' }, true],
      [{ status: 'active', trial_end: unix(1) }, true],
      [{ status: 'canceled', trial_end: unix(-90), ended_at: unix(1) }, false],
    ];
    const lines = inNode(`${code}
      for (const [subscription] of ${JSON.stringify(cases)}) console.log(hasAccess(subscription));`);
    assert.deepEqual(
      lines,
      cases.map(([, hasAccess]) => String(hasAccess)),
    );
  },
  async 'clock: Correcting the clock'(site, code) {
    site.route('/health', 'ok', { date: new Date(+new Date(NOW) + 3_600_000).toUTCString() });
    const page = await site.open('', { module: `${code} console.log(ok, offset, String(error));` });
    await page.logged(['true 3600500 undefined']);
  },
};
