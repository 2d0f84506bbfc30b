// What a release has stored must open in every later one. Never change a file in test/stored.
import { expect } from '@open-wc/testing';
import { init } from 'tickwell';
import { mount, part, settle, useFakeClock } from '../support/elements.js';

const timer = (attributes) => mount(`<countdown-timer ${attributes}></countdown-timer>`);

describe('data stored as version 1', () => {
  // One minute after the first of these runs began.
  const clock = useFakeClock('2027-04-01T12:01:00Z');
  let trial;

  beforeEach(async () => {
    const stored = await (await fetch('/test/stored/v1.json')).json();
    for (const [key, value] of Object.entries(stored))
      localStorage.setItem(key, JSON.stringify(value));
  });
  afterEach(() => trial?.destroy());

  it('gives back countdown and stopwatch runs', async () => {
    const { snapshot: offer } = await timer('duration="15m" persist="offer"');
    const { snapshot: egg } = await timer('duration="7m" persist="egg"');
    const { snapshot: tea } = await timer('duration="5m" persist="tea"');
    const { snapshot: race } = await timer('stopwatch persist="race"');
    expect(offer).to.include({ status: 'running', remaining: 840_000 });
    expect(egg).to.include({ status: 'running', remaining: 380_000 });
    expect(tea).to.include({ status: 'paused', remaining: 340_000 });
    expect([race.elapsed, race.laps]).to.eql([
      60_000,
      [{ number: 1, duration: 20_000, elapsed: 20_000 }],
    ]);
  });

  it("gives back countdowns' dismissals", async () => {
    const timers = [
      await timer('id="sale" target="2027-05-01T00:00Z" dismissible'),
      await timer('duration="1d" dismissible'),
      await timer('target="17:00" repeat="daily" timezone="UTC" dismissible'),
    ];
    const shown = () => timers.map(({ offsetWidth }) => offsetWidth > 0);
    expect(shown()).to.eql([false, false, false]);
    clock.advance('4h');
    expect(shown()).to.eql([false, true, true]);
  });

  it("gives back an interval timer's run and settings", async () => {
    const gym = await mount(
      '<interval-timer preset="tabata" prepare="10s" settings persist="gym"></interval-timer>',
    );
    expect(gym.snapshot).to.include({ status: 'running', round: 1, rounds: 9, remaining: 13_999 });
    expect([gym.snapshot.phase.kind, part(gym, 'mute').ariaPressed]).to.eql(['rest', 'true']);
  });

  it("gives back one user's dismissals and welcome, and not another's", async () => {
    const shownTo = async (userId) => {
      const shown = [];
      trial = init({
        trialEndDate: '2027-04-15',
        upgradeUrl: '/upgrade',
        accountId: 'acme',
        userId,
        widget: true,
        welcome: true,
        onEvent: ({ type, moment }) => type === 'show' && shown.push(moment),
      });
      await settle();
      return shown.sort();
    };
    expect(await shownTo(7)).to.eql([]);
    expect(await shownTo(8)).to.eql(['banner', 'welcome', 'widget']);
  });

  it("keeps a visitor's copy variant", () => {
    const variants = Object.fromEntries(
      [...'abcdefghijklmnopqrstuvwxyz'].map((name) => [name, {}]),
    );
    trial = init({ trialEndDate: '2027-04-15', variants });
    expect(trial.variant).to.equal('d');
  });
});
