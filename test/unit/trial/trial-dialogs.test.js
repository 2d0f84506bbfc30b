import { expect } from '@open-wc/testing';
import { triggerBlockedFeature } from 'tickwell/trial';
import { mount, part, settle } from '../../support/elements.js';
import { click, DAY, openDialogs, partOf, said, useTrial } from '../../support/trial.js';

describe('the SDK’s dialogs', () => {
  const { clock, start, pass, go, events, errors, warned } = useTrial();

  describe('the welcome', () => {
    it('opens once for each user, and says how long the trial runs', async () => {
      await start(14 * DAY, { welcome: true, userId: 1 });
      expect(openDialogs()).to.eql(['welcome']);
      expect(said('welcome')).to.equal('You have 14 days to look around.');
      await start(14 * DAY, { welcome: true, userId: 1 });
      expect(openDialogs()).to.eql([]);
      await start(14 * DAY, { welcome: true, userId: 2 });
      expect(openDialogs()).to.eql(['welcome']);
    });

    it('is not used up by an init() that is undone at once', async () => {
      void start(14 * DAY, { welcome: true });
      await start(14 * DAY, { welcome: true });
      expect(openDialogs()).to.eql(['welcome']);
    });

    it('is off by default, and for a user with no trial', async () => {
      await start(14 * DAY);
      expect(openDialogs()).to.eql([]);
      await start(null, { welcome: true });
      expect(openDialogs()).to.eql([]);
    });
  });

  describe('the prompt', () => {
    const features = {
      csv: { title: '<i>Export</i>', message: 'Get {feature}', label: 'CSV', upgradeUrl: '/team' },
      api: 'the API',
    };

    it('works with no trial, with copy for each feature', async () => {
      await start(null, { prompt: { features } });
      expect(triggerBlockedFeature('csv')).to.be.true;
      expect([said('prompt', 'title'), said('prompt')]).to.eql(['<i>Export</i>', 'Get CSV']);
      expect(partOf('prompt', 'upgrade').pathname).to.equal('/team');
      for (const [name, words] of [
        ['api', 'the API'],
        ['constructor', 'constructor'],
        [undefined, 'this feature'],
      ]) {
        triggerBlockedFeature(name);
        expect(said('prompt', 'title')).to.equal(`Upgrade to use ${words}`);
      }
      expect(events.map(({ feature }) => feature)).to.eql(['csv', 'api', 'constructor', undefined]);
    });

    it('closes on "Later", and opens again', async () => {
      await start(5 * DAY);
      triggerBlockedFeature('csv');
      expect(said('prompt', 'dismiss')).to.equal('Later');
      partOf('prompt', 'dismiss').click();
      expect(openDialogs()).to.eql([]);
      triggerBlockedFeature('csv');
      await settle();
      expect(openDialogs()).to.eql(['prompt']);
    });

    it('says how long the trial has left, when there is one', async () => {
      const trial = await start(5 * DAY);
      triggerBlockedFeature('csv');
      expect(said('prompt', 'time-left')).to.equal('5 days left in your free trial');
      await pass('3d');
      expect(said('prompt', 'time-left')).to.equal('Only 2 days left in your free trial');
      trial.update({ paid: true });
      await settle();
      expect(said('prompt', 'time-left')).to.be.undefined;
    });

    it('stays open when it is put back in its page, and closes on another', async () => {
      await start(5 * DAY);
      triggerBlockedFeature('csv');
      const takeOut = () => (document.querySelector('trial-prompt').remove(), settle());
      await takeOut();
      expect(partOf('prompt', 'base').matches(':modal')).to.be.true;
      expect(events.filter(({ moment }) => moment === 'prompt')).to.have.length(1);
      await go('/elsewhere');
      await takeOut();
      expect(openDialogs()).to.eql([]);
    });

    it('can be turned off', async () => {
      await start(5 * DAY, { prompt: false });
      expect(triggerBlockedFeature('csv')).to.be.false;
    });
  });

  it('shows one at a time, and those that gave way stay closed', async () => {
    const trial = await start(5000, { welcome: true });
    triggerBlockedFeature('csv');
    expect(openDialogs()).to.eql(['prompt']);
    await pass('5s');
    expect(openDialogs()).to.eql(['ended']);
    expect(triggerBlockedFeature('csv')).to.be.false;
    trial.update({ paid: true });
    await settle();
    expect(openDialogs()).to.eql([]);
  });

  describe('the overlay', () => {
    it('comes by itself at the end, and not before', async () => {
      await start(5000);
      await pass(4999);
      expect(openDialogs()).to.eql([]);
      await pass(1);
      expect(partOf('ended', 'base').matches(':modal')).to.be.true;
    });

    it('comes after the grace period’s banner', async () => {
      await start(-DAY, { gracePeriod: '3d' });
      expect(said('banner')).to.equal('Your trial has ended. You keep access for 2 days');
      expect(openDialogs()).to.eql([]);
      await pass('2d');
      expect(openDialogs()).to.eql(['ended']);
    });

    it('leaves a banner when it is off', async () => {
      await start(-DAY, { ended: false });
      expect([said('banner'), openDialogs()]).to.eql(['Your trial has ended', []]);
    });

    for (const [name, options, errorCount] of [
      ['no date', { trialEndDate: null }, 0],
      ['a placeholder date', { trialEndDate: '0001-01-01T00:00:00Z' }, 0],
      ['paid', { paid: true }, 0],
      ['a card on file', { autoRenews: true }, 0],
      ['an unreadable date', { trialEndDate: 'yesterday' }, 1],
      ['an unreadable grace period', { gracePeriod: '3' }, 1],
      ['an unsafe upgrade URL', { upgradeUrl: 'javascript:1' }, 1],
      ['unreadable allowPaths', { allowPaths: [7] }, 1],
      ['a bad link', { ended: { links: [{ url: '/a' }] } }, 1],
    ]) {
      it(`lifts with ${name}`, async () => {
        const trial = await start(-DAY);
        trial.update(options);
        await settle();
        expect(openDialogs()).to.eql([]);
        expect(errors).to.have.length(errorCount);
      });
    }

    for (const [options, open, covered] of [
      [
        {},
        ['/upgrade', '/Upgrade/?plan=team', '/upgrade/pay', '/upgrade.html'],
        ['/upgrades', '/', '/a/upgrade'],
      ],
      [{ upgradeUrl: `${location.origin}/pro?utm_source=a` }, ['/pro', '/pro/done'], ['/a']],
      [{ upgradeUrl: '/billing?plan=a' }, ['/billing/checkout'], ['/a']],
      [{ upgradeUrl: '/app?view=plans' }, ['/app?view=plans'], ['/app/projects']],
      [{ upgradeUrl: '/?utm_source=a&page=plans' }, ['/?page=plans'], ['/?utm_source=a']],
      [
        { banner: { upgradeUrl: '/b' }, prompt: { features: { csv: { upgradeUrl: '/c' } } } },
        ['/b', '/c'],
        ['/a'],
      ],
      [{ upgradeUrl: 'https://pay.example/upgrade' }, [], ['/upgrade']],
      [{ upgradeUrl: '/#/billing' }, ['/#/billing', '/#/billing/pay?a=1'], ['/', '/#/home']],
      [{ upgradeUrl: '/index.php?page=plans' }, ['/?page=plans'], ['/index.php?page=home']],
      [{ upgradeUrl: '#' }, [], ['/', '/a']],
      [
        { allowPaths: '/, help /teams/*/billing' },
        ['/', '/help/a', '/teams/7/billing', '/#/help'],
        ['/a', '/teams/7'],
      ],
      [
        { allowPaths: ['/settings/*', '/größe'] },
        ['/settings', '/settings/a/b', '/größe'],
        ['/settingsx'],
      ],
      [
        { allowPaths: [/^\/docs/g, (url) => url.search === '?ok'] },
        ['/docs', '/docs2', '/a?ok'],
        ['/a'],
      ],
      [
        { ended: { exportUrl: '/export', signOutUrl: '/', upgradeUrl: '/plans' } },
        ['/export', '/plans', '/upgrade'],
        ['/a'],
      ],
    ]) {
      it(`follows navigation under ${JSON.stringify(options)}`, async () => {
        await start(-DAY, options);
        for (const url of [covered[0], ...open, ...covered]) {
          await go(url);
          expect(openDialogs(), url).to.eql(open.includes(url) ? [] : ['ended']);
        }
      });
    }

    it('has its links, and reports their clicks', async () => {
      const links = [{ label: '<Status>', url: '/status' }];
      await start(-DAY, {
        ended: { contactUrl: 'mailto:help@example.com', signOutUrl: '/out', links },
      });
      const anchors = [...partOf('ended', 'base').querySelectorAll('[part=link]')];
      expect(anchors.map((link) => link.textContent)).to.eql([
        'Contact us',
        '<Status>',
        'Sign out',
      ]);
      expect(click(anchors[2])).to.be.true;
      expect(events.at(-1)).to.include({ type: 'link', moment: 'ended', url: '/out' });
    });

    it('opens again if something closes it', async () => {
      await start(-DAY);
      const dialog = partOf('ended', 'base');
      dialog.close();
      await new Promise((resolve) => dialog.addEventListener('close', resolve));
      expect(dialog.open).to.be.true;
    });

    it('steps aside for an in-app checkout, and returns if that is given up', async () => {
      let giveUp;
      let openAtCall;
      const onUpgrade = () => (
        (openAtCall = openDialogs()),
        new Promise((_, reject) => (giveUp = reject))
      );
      await start(-DAY, { onUpgrade });
      expect(click(partOf('ended', 'upgrade'))).to.be.false;
      await settle();
      expect([openAtCall, openDialogs()]).to.eql([[], []]);
      giveUp(new Error('closed'));
      await settle();
      expect(openDialogs()).to.eql(['ended']);
      expect(events.map(({ type }) => type)).to.eql(['show', 'upgrade']);
    });

    it('steps aside for a support chat, and returns when that closes', async () => {
      let close;
      const onClick = () => new Promise((resolve) => (close = resolve));
      await start(-DAY, { ended: { links: [{ label: 'Chat with us', onClick }] } });
      click(partOf('ended', 'link'));
      await settle();
      expect(openDialogs()).to.eql([]);
      close();
      await settle();
      expect([openDialogs(), warned]).to.eql([['ended'], []]);
    });

    it('written by hand, does not cover a checkout that a banner opened', async () => {
      const date = `trial-end-date="${clock.now() + 5000}"`;
      const page = await mount(`<div><trial-banner ${date}></trial-banner>
        <trial-ended ${date}></trial-ended></div>`);
      const [banner, overlay] = page.children;
      let close;
      page.addEventListener('trial-upgrade', (event) =>
        event.waitUntil(new Promise((resolve) => (close = resolve))),
      );
      click(part(banner, 'upgrade'));
      await pass('10s');
      expect(part(overlay, 'base').open).to.be.false;
      close();
      await settle();
      expect(part(overlay, 'base').open).to.be.true;
    });

    it('tells the developer when onUpgrade gives it no promise', async () => {
      await start(DAY, { onUpgrade() {} });
      click(partOf('banner', 'upgrade'));
      await pass('1d');
      expect(warned).to.eql([]);
      click(partOf('ended', 'upgrade'));
      await settle();
      expect(warned.join()).to.match(/onUpgrade returned no promise/);
    });

    it('tells the developer when Upgrade has nowhere to go, unless it is handled', async () => {
      const trial = await start(-DAY, { upgradeUrl: null });
      const stop = trial.on('upgrade', () => {});
      click(partOf('ended', 'upgrade'));
      expect(warned).to.eql([]);
      stop();
      click(partOf('ended', 'upgrade'));
      expect(warned.join()).to.match(/nowhere to go/);
    });

    it('follows the link if onUpgrade throws', async () => {
      const onUpgrade = () => {
        throw new Error('The checkout script was blocked');
      };
      await start(-DAY, { upgradeUrl: '#/pay', onUpgrade });
      click(partOf('ended', 'upgrade'));
      await settle();
      expect(location.hash).to.equal('#/pay');
    });
  });
});
