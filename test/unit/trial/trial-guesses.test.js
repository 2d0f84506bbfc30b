// The replies in cases/real-replies.json are model-written from the source of open-source apps.
// Each one's `case` is the truth about its account.
import { expect } from '@open-wc/testing';
import { settle } from '../../support/elements.js';
import { openDialogs, partOf, useTrial } from '../../support/trial.js';

const [PAST, AHEAD] = ['2027-03-01T00:00:00Z', '2027-04-09T00:00:00Z'];
const SHOWS = { trial: 'banner', ended: 'overlay', paying: 'nothing' };

describe('an endpoint’s reply', () => {
  const { start, errors, warned } = useTrial();
  const shown = () =>
    openDialogs().length ? 'overlay' : partOf('banner', 'base') ? 'banner' : 'nothing';

  async function connect(endpoint, options) {
    errors.length = warned.length = 0;
    const trial = await start(null, { endpoint, ...options });
    await trial.refresh();
    await settle();
    return trial;
  }

  let real;
  before(async () => {
    const text = await (await fetch('/test/cases/real-replies.json')).text();
    const seconds = (date) => Date.parse(date) / 1000;
    const dates = { PAST, AHEAD, PAST_S: seconds(PAST), AHEAD_S: seconds(AHEAD) };
    real = JSON.parse(text, (_, value) => (typeof value === 'string' && dates[value]) || value);
  });

  it('says what was guessed, from which fields, and the line that makes it certain', async () => {
    await connect(() => ({ teams: [{ trial_ends_at: PAST, subscription: { status: 'active' } }] }));
    expect(warned).to.have.length(1);
    expect(warned[0]).to.include(
      'guessed that this account pays, from teams.0.subscription.status',
    );
    expect(errors).to.eql([]);
  });

  it('warns once, whatever the account’s state, and goes on guessing', async () => {
    let reply = { user: { trial_ends_at: AHEAD } };
    const trial = await connect(() => reply);
    expect(shown()).to.equal('banner');
    reply = { user: { trial_ends_at: PAST, subscribed: false } };
    await trial.refresh();
    await settle();
    expect([shown(), warned.length, errors]).to.eql(['overlay', 1, []]);
    expect(warned[0]).to.include('does not pay, since no field says so');
    expect(warned[0]).to.include('({ trialEndDate: reply.user.trial_ends_at, paid:');
  });

  it('warns when mapResponse leaves paid out, or paid is null', async () => {
    await connect(() => ({}), { mapResponse: () => ({ trialEndDate: AHEAD, plan: 'trial' }) });
    expect(warned.join()).to.include('from plan,');
    await connect(() => ({ trialEndsOn: AHEAD, paid: null }));
    expect(warned.join()).to.include('reply.trialEndsOn');
  });

  it('gets no warning with paid, or when nobody is signed in', async () => {
    for (const [reply, expected] of [
      [{ trialEndDate: PAST, paid: false }, 'overlay'],
      [{ trialEndDate: PAST, paid: 'false', name: 'Ann' }, 'overlay'],
      [{ trialEndDate: PAST, paid: true }, 'nothing'],
      [{ trialEndDate: PAST, paid: false, autoRenews: true }, 'nothing'],
      [{ trialEndDate: null, paid: false }, 'nothing'],
      [null, 'nothing'],
    ]) {
      await connect(() => reply);
      expect([shown(), warned, errors], JSON.stringify(reply)).to.eql([expected, [], []]);
    }
  });

  it('of a real app is never guessed at in silence', async () => {
    // Several of an app's replies can get the same words, which the console shows only once.
    const told = new Set();
    for (const { source, body } of real) {
      await connect(() => body);
      if (warned.length || errors.length) told.add(source);
      expect(told.has(source), source).to.be.true;
    }
  });

  it('of a real app’s paying customer is blocked only where no field shows the payment', async () => {
    const blocked = [];
    for (const { source, body } of real.filter((row) => row.case === 'paying')) {
      await connect(() => body);
      if (shown() === 'overlay') blocked.push(source.split(' ')[0]);
    }
    expect(blocked).to.eql(['cal.com']);
  });

  it('of a real app is read rightly through mapResponse, where a guess fails', async () => {
    for (const [app, mapResponse] of Object.entries({
      'Laravel Cashier Stripe': (user) => ({
        trialEndDate: user.trial_ends_at,
        paid: !!user.pm_type,
      }),
      Docmost: ({ workspace }) => ({
        trialEndDate: workspace.trialEndAt,
        paid: !!workspace.stripeCustomerId,
      }),
      'cal.com': (me) => ({ trialEndDate: me.trialEndsAt, paid: !!me.organizationId }),
      Fider: ({ trialEndsAt, status }) => ({ trialEndDate: trialEndsAt, paid: status !== 1 }),
    })) {
      const rows = real.filter(({ source }) => source.startsWith(app));
      expect(rows.length, app).to.be.at.least(3);
      for (const row of rows) {
        await connect(() => row.body, { mapResponse });
        expect([shown(), warned, errors], app).to.eql([SHOWS[row.case], [], []]);
      }
    }
  });
});
