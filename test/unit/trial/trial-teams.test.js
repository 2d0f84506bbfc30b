import { expect, fixture } from '@open-wc/testing';
import 'tickwell/locales/de';
import { part, settle } from '../../support/elements.js';
import { click, DAY, HOUR, openDialogs, partOf, said, useTrial } from '../../support/trial.js';

const ASK = 'Ask an admin to upgrade.';
const FREE = 'Your trial has ended. You are now on the free plan';

describe('a user who cannot pay', () => {
  const { start, pass } = useTrial();
  const asks = (moment) => [!!partOf(moment, 'upgrade'), said(moment, 'ask-admin')];

  it('has no upgrade control in any moment, and is told to ask an admin', async () => {
    const trial = await start(DAY, { canUpgrade: false, welcome: true, widget: true });
    trial.triggerBlockedFeature('exports');
    for (const moment of ['banner', 'widget', 'welcome', 'prompt']) {
      expect(asks(moment), moment).to.eql([false, ASK]);
    }
    expect(said('prompt', 'title')).to.equal('An upgrade is needed to use exports');
    await pass('1d');
    expect([openDialogs(), asks('ended'), said('ended')]).to.eql([['ended'], [false, ASK], ASK]);
  });

  it('is told who manages a plan that is about to start', async () => {
    await start(DAY, { canUpgrade: false, autoRenews: true });
    expect(asks('banner')).to.eql([false, 'Ask an admin to manage the plan.']);
  });

  it('keeps a feature’s own title, and speaks the page’s language', async () => {
    const prompt = { features: { csv: { title: 'CSV' } } };
    (await start(DAY, { canUpgrade: false, locale: 'de', prompt })).triggerBlockedFeature('csv');
    expect(said('prompt', 'title')).to.equal('CSV');
    expect(asks('prompt')).to.eql([false, 'Bitten Sie einen Admin um ein Upgrade.']);
  });

  it('is named by the newest word, from the endpoint or from the app', async () => {
    let reply = { trialEndDate: '2027-04-09', paid: false, canUpgrade: false };
    const trial = await start(null, { endpoint: () => reply, canUpgrade: true });
    const refresh = () => trial.refresh().then(settle);
    await refresh();
    expect(asks('banner')).to.eql([false, ASK]);
    reply = { trial_ends_at: '2027-04-09', paid: false, can_upgrade: true };
    await refresh();
    expect(asks('banner')).to.eql([true, undefined]);
    trial.update({ canUpgrade: false });
    await settle();
    expect([asks('banner'), trial.snapshot.canUpgrade]).to.eql([[false, ASK], false]);
  });

  it('can be named on an element that is written by hand', async () => {
    const banner = await fixture(
      '<trial-banner trial-end-date="2027-04-09" can-upgrade="false"></trial-banner>',
    );
    expect([!!part(banner, 'upgrade'), part(banner, 'ask-admin').textContent]).to.eql([false, ASK]);
  });
});

describe('a trial that falls to a free plan', () => {
  const { clock, start, pass, errors } = useTrial();
  const sleep = (time) => (clock.sleep(time), settle());

  it('never blocks, and says so for seven days', async () => {
    const trial = await start(HOUR, { afterTrial: 'free', widget: true });
    await pass('1h');
    expect([openDialogs(), said('banner'), said('widget')]).to.eql([[], FREE, FREE]);
    expect(trial.snapshot).to.include({ status: 'expired', isFreePlan: true });
    await sleep(7 * DAY - 1000);
    expect(said('banner')).to.equal(FREE);
    await pass('1s');
    expect([openDialogs(), said('banner'), said('widget')]).to.eql([[], undefined, undefined]);
    expect(clock.pending).to.be.false;
  });

  it('mounts nothing 400 days later, and still has the prompt', async () => {
    const trial = await start(-400 * DAY, { afterTrial: 'free', ended: false });
    expect(document.querySelectorAll('[data-tickwell]').length).to.equal(0);
    expect([trial.triggerBlockedFeature('csv'), openDialogs()]).to.eql([true, ['prompt']]);
  });

  it('stays away once that news is dismissed, though not for an earlier dismissal', async () => {
    const options = { afterTrial: 'free', trialEndDate: clock.now() + HOUR };
    await start(null, options);
    click(partOf('banner', 'dismiss'));
    await pass('1h');
    expect(said('banner')).to.equal(FREE);
    click(partOf('banner', 'dismiss'));
    await sleep('6d');
    await start(null, options);
    expect(said('banner')).to.equal(undefined);
  });

  it('counts its seven days from the end of the grace period', async () => {
    await start(-DAY, { afterTrial: 'free', gracePeriod: '3d' });
    expect(said('banner')).to.include('You keep access for 2 days');
    await sleep('8d');
    expect(said('banner')).to.equal(FREE);
    await sleep('1d');
    expect(said('banner')).to.equal(undefined);
  });

  it('tells an account whose reply names the free plan, and not one that pays', async () => {
    let reply = { trialEndDate: '2027-03-31', paid: false, plan: 'free' };
    const trial = await start(null, { afterTrial: 'free', endpoint: () => reply });
    await trial.refresh().then(settle);
    expect([said('banner'), openDialogs()]).to.eql([FREE, []]);
    reply = { trialEndDate: '2027-03-31', paid: true };
    await trial.refresh().then(settle);
    expect(said('banner')).to.equal(undefined);
  });

  it('lifts an overlay that is up, and refuses another word', async () => {
    const trial = await start(-DAY);
    trial.update({ afterTrial: 'free' });
    await settle();
    expect([openDialogs(), said('banner')]).to.eql([[], FREE]);
    trial.update({ afterTrial: 'basic' });
    await settle();
    expect(openDialogs()).to.eql([]);
    expect(errors[0].message).to.equal('afterTrial: "basic" is not one of free.');
  });

  it('can be written by hand', async () => {
    const trial = 'trial-end-date="2027-03-31" after-trial="free"';
    const [banner, ended] = (
      await fixture(
        `<div><trial-banner ${trial}></trial-banner><trial-ended ${trial}></trial-ended></div>`,
      )
    ).children;
    await settle();
    expect([part(banner, 'message').textContent, !!part(ended, 'base')]).to.eql([FREE, false]);
  });
});
