import { expect, fixtureSync } from '@open-wc/testing';
import { settle } from '../../support/elements.js';
import { DAY, HOUR, partOf, said, useTrial } from '../../support/trial.js';

describe('the SDK’s banner', () => {
  const { clock, start, pass, go, events, errors } = useTrial();
  const dismiss = () => partOf('banner', 'dismiss').click();

  it('goes from days to hours to a clock', async () => {
    await start(14 * DAY - 1000);
    expect(said('banner')).to.equal('14 days left in your free trial');
    await pass('11d');
    expect(said('banner')).to.equal('Only 3 days left in your free trial');
    await pass('67h');
    expect(said('banner')).to.equal('Your free trial ends in 5 hours');
    await pass('4h');
    expect(said('banner', 'time')).to.equal('59:59');
  });

  it('gives the exact end in the viewer’s own time', async () => {
    await start(DAY * 5);
    const end = new Date(clock.now() + DAY * 5);
    expect(partOf('banner', 'date').dateTime).to.equal(end.toISOString());
    const time = end.toLocaleTimeString('en', { timeStyle: 'short' });
    expect(said('banner', 'date').replace(/\s/g, ' ')).to.include(time.replace(/\s/g, ' '));
  });

  it('announces a change of status, and not each tick', async () => {
    await start(DAY + 1000);
    const live = () => partOf('banner', 'base').querySelector('[aria-live]').textContent;
    expect(live()).to.equal('');
    await pass('1s');
    expect(live()).to.equal('Your free trial ends in 24 hours');
    await pass('1h');
    expect(live()).to.equal('');
  });

  it('says when billing starts with a card on file', async () => {
    await start(2 * DAY, { autoRenews: true });
    expect(said('banner')).to.equal('Your paid plan starts in 2 days');
    expect(said('banner', 'date')).to.match(/^Billing starts/);
    expect(said('banner', 'upgrade')).to.equal('Manage plan');
  });

  it('waits for showWithin', async () => {
    await start(8 * DAY, { banner: { showWithin: '7d' } });
    expect(said('banner')).to.be.undefined;
    await pass('1d');
    expect(said('banner', 'time')).to.equal('7 days');
  });

  it('goes into a container once that is in the page', async () => {
    await start(5 * DAY, { banner: { container: '#notices' } });
    expect(said('banner')).to.be.undefined;
    const box = fixtureSync('<div id="notices"></div>');
    await settle();
    expect(box.firstElementChild.localName).to.equal('trial-banner');
    expect(getComputedStyle(box.firstElementChild).position).to.equal('static');
  });

  it('takes its own sentences, with plural forms, as text', async () => {
    const trialLastDay = { one: 'unused', other: '<img src=x> {count} hours, {time}' };
    await start(5 * HOUR, {
      messages: { trialLastDay },
      banner: { messages: { upgrade: '<b>Go</b>' } },
    });
    expect(said('banner')).to.equal('<img src=x> 5 hours, 5 hours');
    expect(said('banner', 'upgrade')).to.equal('<b>Go</b>');
  });

  it('reports a bad look once, and shows with the default', async () => {
    const trial = await start(5 * DAY, {
      position: 'middle',
      theme: 'sepia',
      upgradeUrl: 'javascript:1',
    });
    trial.update({ userId: 7 });
    await settle();
    expect(errors.map(({ message }) => message.split(':')[0]).sort()).to.eql([
      'position',
      'theme',
      'upgradeUrl',
    ]);
    expect(partOf('banner', 'upgrade').localName).to.equal('button');
  });

  describe('dismissed', () => {
    it('stays hidden through a route change and another init(), for 4 hours', async () => {
      await start(10 * DAY);
      dismiss();
      await go('/elsewhere');
      await start(null, { trialEndDate: events[0].endsAt });
      await pass('3h59m');
      expect(said('banner')).to.be.undefined;
      await pass('1m');
      expect(said('banner', 'time')).to.equal('10 days');
    });

    it('lasts for dismissDurationHours', async () => {
      await start(10 * DAY, { dismissDurationHours: '0.5' });
      dismiss();
      await pass('29m');
      expect(said('banner')).to.be.undefined;
      await pass('1m');
      expect(said('banner')).to.exist;
    });

    it('comes back when urgency rises', async () => {
      await start(3 * DAY + HOUR, { dismissDurationHours: Infinity });
      dismiss();
      await pass('59m');
      expect(said('banner')).to.be.undefined;
      await pass('1m');
      expect(said('banner', 'time')).to.equal('3 days');
    });

    it('comes back when the trial is extended', async () => {
      const trial = await start(10 * DAY);
      dismiss();
      trial.update({ trialEndDate: clock.now() + 20 * DAY });
      await settle();
      expect(said('banner', 'time')).to.equal('20 days');
    });

    it('holds for one account and user only', async () => {
      const trial = await start(10 * DAY, { projectId: 'a:b', userId: 'c' });
      dismiss();
      for (const [accountId, userId, shown] of [
        ['a', 'b:c', true],
        ['a:b', 'd', true],
        ['a:b', 'c', false],
      ]) {
        trial.update({ accountId, userId });
        await settle();
        expect(!!said('banner'), `${accountId} ${userId}`).to.equal(shown);
      }
    });
  });

  describe('with the app’s own store', () => {
    it('saves there, and never flashes while it is asked', async () => {
      const saved = new Map();
      const dismissalStore = {
        get: async (key) => saved.get(key),
        set: (key, value) => saved.set(key, value),
      };
      await start(10 * DAY, { dismissalStore, accountId: 'a', userId: 1 });
      dismiss();
      expect([...saved.keys()]).to.eql(['tickwell:trial:banner:a:1']);
      expect(localStorage.length).to.equal(0);
      await start(10 * DAY, { dismissalStore, accountId: 'a', userId: 1 });
      expect(events.map(({ type }) => type)).to.eql(['show', 'dismiss']);
    });

    it('waits no longer for a hanging store when the system clock is set back', async () => {
      await start(10 * DAY, { dismissalStore: { get: () => new Promise(() => {}), set() {} } });
      await pass('2s');
      clock.set(clock.now() - 3_600_000);
      expect(said('banner')).to.be.undefined;
      await pass('1s');
      expect(said('banner')).to.match(/11 days/);
    });

    it('shows if the store hangs, and dismisses if it fails', async () => {
      const dismissalStore = {
        get: () => new Promise(() => {}),
        set: () => Promise.reject(new Error('down')),
      };
      await start(10 * DAY, { dismissalStore });
      clock.sleep('1s');
      expect(said('banner')).to.be.undefined;
      await pass('2s');
      dismiss();
      await settle();
      expect(said('banner')).to.be.undefined;
    });
  });
});
