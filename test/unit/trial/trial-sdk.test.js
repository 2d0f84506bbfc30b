import { expect } from '@open-wc/testing';
import { getTrial, init } from 'tickwell/trial';
import { settle } from '../../support/elements.js';
import { click, DAY, openDialogs, partOf, said, useTrial } from '../../support/trial.js';

describe('init', () => {
  const { clock, start, pass, go, events, errors, logged, warned } = useTrial();

  it('never throws, whatever it is given', async () => {
    const names =
      'trialEndDate timeZone gracePeriod warning locale theme messages upgradeUrl position container ' +
      'dismissDurationHours allowPaths banner welcome widget prompt ended variants beaconUrl ' +
      'dismissalStore mapResponse onEvent onError onUpgrade userId';
    for (const name of names.split(' ')) {
      for (const value of [NaN, '{', [null], { a: 1 }]) {
        const trial = await start(5 * DAY, { [name]: value });
        trial.triggerBlockedFeature('a');
        expect(getTrial(), name).to.equal(trial);
        expect(trial.snapshot.isExpired).to.be.false;
      }
    }
    for (const options of [undefined, null, 7])
      expect(init(options).snapshot.status).to.equal('inactive');
  });

  it('gives errors to onError and the console', async () => {
    await start(null, { trialEndsAt: '04/05/2027' });
    expect(errors.map(({ code }) => code)).to.eql(['ambiguous-date']);
    expect(logged).to.have.length(1);
  });

  it('says once which option is unknown and which was likely meant, and runs on', async () => {
    const options = {
      upgradeURL: '/a',
      banner: { postion: 'bottom' },
      ended: { contactURL: '/b' },
    };
    const trial = await start(5 * DAY, options);
    trial.update(options);
    await settle();
    expect(warned.map((message) => /mean "(\w+)"/.exec(message)[1])).to.have.members([
      'upgradeUrl',
      'position',
      'contactUrl',
    ]);
    expect([said('banner', 'time'), errors]).to.eql(['5 days', []]);
  });

  it('refuses a list or a text that is too large, by its name', async () => {
    const many = Array(1e6).fill('/a');
    const long = 'a'.repeat(1e6);
    for (const [name, options] of Object.entries({
      allowPaths: { allowPaths: many },
      links: { ended: { links: many } },
      features: { prompt: { features: { csv: long } } },
      userId: { userId: long },
      variant: { variant: long },
      container: { container: long },
    })) {
      errors.length = 0;
      (await start(-DAY, options)).triggerBlockedFeature('csv');
      await settle();
      expect(errors.map(({ code, message }) => `${code} ${message.split(':')[0]}`)).to.eql([
        `limit-exceeded ${name}`,
      ]);
    }
  });

  it('passes the theme, showClock and adjustLayout on, from the top level or the banner', async () => {
    const options = { theme: 'system', showClock: true, adjustLayout: false };
    for (const given of [options, { banner: options }]) {
      await start(5 * DAY, given);
      const { theme, showClock, adjustLayout } = document.querySelector('trial-banner');
      expect([{ theme, showClock, adjustLayout }, warned]).to.eql([options, []]);
    }
  });

  it('mounts nothing without a date', async () => {
    await start(null, { widget: true, welcome: true });
    expect(document.querySelectorAll('[data-tickwell]')).to.have.length(0);
  });

  it('replaces an earlier init(), whose handle then does nothing', async () => {
    const first = await start(5 * DAY);
    const second = await start(9 * DAY);
    first.update({ paid: true });
    first.destroy();
    expect(first.triggerBlockedFeature('a')).to.be.false;
    expect(getTrial()).to.equal(second);
    expect(document.querySelectorAll('trial-banner')).to.have.length(1);
    expect(said('banner', 'time')).to.equal('9 days');
  });

  it('gives way to an init() from its own onError', async () => {
    let inner;
    const onError = () => (inner ??= init({ trialEndDate: clock.now() + 9 * DAY }));
    await start(5 * DAY, { upgradeUrl: 'ftp://a', onError });
    expect(getTrial() === inner).to.be.true;
    expect(document.querySelectorAll('trial-banner')).to.have.length(1);
    expect(said('banner', 'time')).to.equal('9 days');
  });

  it('reports each moment and status to onEvent, the handle and the DOM', async () => {
    const heard = [];
    const inDom = [];
    const listening = new AbortController();
    for (const type of ['show', 'dismiss', 'expand', 'upgrade', 'status']) {
      document.addEventListener(`trial-${type}`, ({ detail }) => inDom.push(detail), {
        signal: listening.signal,
      });
    }
    const trial = await start(4 * DAY, { widget: true, userId: 7, variant: 'b' });
    trial.on('upgrade', ({ moment }) => heard.push(moment));
    partOf('widget', 'toggle').click();
    click(partOf('widget', 'upgrade'));
    partOf('banner', 'dismiss').click();
    await pass('1d');
    listening.abort();

    const names = (list) =>
      list.map(({ type, moment, daysRemaining }) => `${moment} ${type} ${daysRemaining}`);
    expect(names(events)).to.include.members([
      'banner show 4',
      'widget show 4',
      'widget expand 4',
      'widget upgrade 4',
      'banner dismiss 4',
      'undefined status 3',
    ]);
    expect(inDom).to.eql(events);
    expect(heard).to.eql(['widget']);
    expect(events.filter(({ type }) => type === 'status')).to.have.length(1);
    for (const event of events) expect(event).to.include({ variant: 'b', userId: '7' });
  });

  it('lets a DOM listener keep an upgrade click in the page', async () => {
    await start(5 * DAY);
    expect(click(partOf('banner', 'upgrade'))).to.be.true;
    document.addEventListener('trial-upgrade', (event) => event.preventDefault(), { once: true });
    expect(click(partOf('banner', 'upgrade'))).to.be.false;
  });

  describe('copy variants', () => {
    const variants = { a: { upgrade: 'A' }, b: { upgrade: 'B' } };
    const assign = (given) =>
      Array.from({ length: 400 }, (_, userId) => init({ userId, variants: given }).variant);

    it('splits users evenly, whatever the order, and moves only those that a new variant wins', () => {
      const before = assign(variants);
      expect(before.filter((name) => name === 'a').length).to.be.within(170, 230);
      expect(assign({ b: {}, a: {} })).to.eql(before);
      assign({ ...variants, c: {} }).forEach((name, at) =>
        expect(name).to.be.oneOf([before[at], 'c']),
      );
    });

    it('shows the variant’s copy, and keeps it for a visitor with no id', async () => {
      const { variant } = await start(5 * DAY, { variants });
      expect(said('banner', 'upgrade')).to.equal(variant.toUpperCase());
      for (let again = 0; again < 20; again++) expect(init({ variants }).variant).to.equal(variant);
    });
  });

  describe('with an endpoint function', () => {
    const past = () => ({ plan: 'trial', trialEndDate: clock.now() - DAY });

    for (const [reply, status] of [
      [{ plan: 'trial' }, 'expired'],
      [{ plan: 'Pro Trialing' }, 'expired'],
      [{}, 'expired'],
      [{ plan: 'freeTrial14' }, 'expired'],
      [{ plan: 'pro' }, 'inactive'],
      [{ plan: 'Industrial' }, 'inactive'],
      [{ plan: 'trial_converted' }, 'inactive'],
      [{ plan: 'free' }, 'inactive'],
      [{ plan: 'pro', paid: false }, 'expired'],
      [{ plan: 'trial', auto_renews: true }, 'inactive'],
      [{ plan: { name: 'pro' } }, 'inactive'],
    ]) {
      it(`takes a past date with ${JSON.stringify(reply)} as ${status}`, async () => {
        const trial = await start(null, {
          endpoint: async () => ({ trial_end_date: '2027-01-01', ...reply }),
        });
        expect(trial.snapshot.status).to.equal(status);
        expect(openDialogs()).to.eql(status === 'expired' ? ['ended'] : []);
      });
    }

    it('backs off while it fails, until it answers', async () => {
      const times = [];
      const endpoint = () =>
        times.push(clock.now()) < 5 ? Promise.reject(new Error('down')) : past();
      await start(null, { endpoint });
      for (let second = 0; second < 60 && times.length < 5; second++) await pass('1s');
      const waits = times.slice(1).map((time, at) => time - times[at]);
      expect(waits).to.have.length(4);
      waits.forEach((wait, at) => expect(wait).to.be.within(2000 * 2 ** at, 2500 * 2 ** at + 1000));
      expect(openDialogs()).to.eql(['ended']);
    });

    it('never blocks on the given date alone, and gives up on a request that hangs', async () => {
      let signal;
      const trial = await start(-DAY, {
        endpoint: (request) => new Promise(() => ({ signal } = request)),
      });
      expect(trial.snapshot.status).to.equal('loading');
      await pass('15s');
      expect([trial.snapshot.status, signal.aborted, openDialogs()]).to.eql(['inactive', true, []]);
      expect(errors[0].message).to.match(/took too long/);
    });

    it('gives up after the same wait when the system clock is set back meanwhile', async () => {
      const trial = await start(-DAY, { endpoint: () => new Promise(() => {}) });
      await pass('10s');
      clock.set(clock.now() - 3_600_000);
      await pass('4s');
      expect(trial.snapshot.status).to.equal('loading');
      await pass('1s');
      expect(errors[0].message).to.match(/took too long/);
    });

    it('asks again on the way back from the upgrade page', async () => {
      let reply = past();
      await start(null, { endpoint: () => reply });
      await go('/upgrade');
      reply = { plan: 'team' };
      await go('/home');
      expect(events.filter(({ type }) => type === 'show')).to.have.length(1);
      expect(openDialogs()).to.eql([]);
    });

    it('asks once for one user, and forgets the answer for another', async () => {
      let asked = 0;
      const options = () => ({ endpoint: () => (++asked > 1 ? new Promise(() => {}) : past()) });
      void start(null, options());
      const trial = await start(null, options());
      trial.update(options());
      await settle();
      expect([asked, openDialogs()]).to.eql([1, ['ended']]);
      trial.update({ accountId: 'other' });
      await settle();
      expect([asked, trial.snapshot.status, openDialogs()]).to.eql([2, 'loading', []]);
    });

    it('counts to the given date, and never blocks, while replies have none', async () => {
      const trial = await start(DAY, { endpoint: () => ({ plan: 'trial' }) });
      expect(trial.snapshot.status).to.equal('last_day');
      await pass('2d');
      expect([trial.snapshot.status, openDialogs()]).to.eql(['inactive', []]);
    });

    it('drops a reply that was asked for before an update()', async () => {
      const replies = [];
      const trial = await start(null, {
        endpoint: () => new Promise((reply) => replies.push(reply)),
      });
      trial.update({ trialEndDate: clock.now() + 7 * DAY });
      replies[0](past());
      await settle();
      expect([trial.snapshot.daysRemaining, replies.length]).to.eql([7, 2]);
    });

    it('lets update() overrule the last answer', async () => {
      const trial = await start(null, { endpoint: past });
      trial.update({ trialEndDate: clock.now() + 7 * DAY });
      expect(trial.snapshot.daysRemaining).to.equal(7);
      trial.update({ paid: true });
      await trial.refresh();
      expect(trial.snapshot.status).to.equal('inactive');
    });
  });
});
