import { expect } from '@open-wc/testing';
import { partOf, DAY, HOUR, useTrial } from '../../support/trial.js';
import { settle } from '../../support/elements.js';

describe('the banner’s clock', () => {
  const { clock, start, pass } = useTrial();
  const banner = () => document.querySelector('trial-banner');
  const texts = (name) =>
    [...banner().shadowRoot.querySelectorAll(`[part~="${name}"]`)].map((node) => node.textContent);
  const reading = () => texts('value').join(':');
  const show = (leftMs, options) => start(leftMs, { banner: { showClock: true }, ...options });

  it('counts days, hours, minutes and seconds, rounded up', async () => {
    await show(2 * DAY + HOUR + 1500);
    expect(reading()).to.equal('02:01:00:02');
    await pass(400);
    expect(reading()).to.equal('02:01:00:02');
    await pass(200);
    expect(reading()).to.equal('02:01:00:01');
    expect(texts('label')).to.eql(['days', 'hour', 'minutes', 'second']);
    await pass('2s');
    expect(reading()).to.equal('02:00:59:59');
    expect(texts('minutes')).to.eql(['59minutes']);
  });

  it('goes on into a grace period, and stops at its end', async () => {
    await show(1000, { gracePeriod: '2s', ended: false });
    await pass('1s');
    expect(reading()).to.equal('00:00:00:02');
    await pass('2s');
    expect(partOf('banner', 'message').textContent).to.equal('Your trial has ended');
  });

  it('gives a screen reader words that do not tick', async () => {
    await show(5 * DAY - HOUR);
    const spoken = () => {
      const copy = partOf('banner', 'base').cloneNode(true);
      for (const node of copy.querySelectorAll('[aria-hidden="true"]')) node.remove();
      return copy.textContent;
    };
    const before = spoken();
    expect(before).to.include('5 days left in your free trial');
    await pass('5s');
    expect(spoken()).to.equal(before);
    await expect(banner()).to.be.accessible();
  });

  it('wakes each second only while it shows', async () => {
    await show(5 * DAY);
    let draws = 0;
    banner().addController({ hostUpdated: () => draws++ });
    const drawsIn = async (time) => {
      await settle();
      draws = 0;
      await pass(time);
      return draws;
    };
    expect(await drawsIn('1m')).to.equal(60);
    banner().showClock = false;
    expect(await drawsIn('10m')).to.equal(0);
    banner().showClock = true;
    banner().dismiss();
    expect(await drawsIn('10m')).to.equal(0);
  });

  it('is right after a sleep', async () => {
    await show(5 * DAY);
    clock.sleep('1d');
    await pass('1s');
    expect(reading()).to.equal('03:23:59:59');
  });
});
