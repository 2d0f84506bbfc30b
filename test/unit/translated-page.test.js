// A browser's translator changes <html lang>, and leaves attributes and scripts as they were written.
import { expect } from '@open-wc/testing';
import { init } from 'tickwell';
import { parseDuration } from 'tickwell/core';
import { eventsOf, mount, settle, useErrorLog, useFakeClock } from '../support/elements.js';

describe('a page whose language changes', () => {
  useFakeClock();
  const errors = useErrorLog();
  const translateTo = (lang) => ((document.documentElement.lang = lang), settle());
  afterEach(() => document.documentElement.removeAttribute('lang'));

  for (const [from, to, markup] of [
    ['de', 'en', '<countdown-timer target="10. Mai 2028, 18:00 Uhr" warning="2 Tage">'],
    [
      'de',
      'en',
      '<countdown-timer variant="custom" target="10. Mai 2028"><b data-timer="months"></b><b data-timer="text"></b>',
    ],
    ['fr', 'ja', '<countdown-timer duration="2 heures" milestones="1 heure">'],
    ['de', 'en', '<interval-timer work="30 Sekunden" extend="5 Minuten" autostart>'],
    ['de', 'en', '<trial-banner trial-end-date="10. Mai 2027" show-within="90 Tage">'],
    // November in Polish is October in Croatian.
    ['pl', 'hr', '<countdown-timer target="10 listopada 2028">'],
    // German would take the point for a thousand.
    ['en', 'de', '<countdown-timer duration="1.500h">'],
  ]) {
    it(`from ${from} to ${to} keeps the meaning of ${markup}`, async () => {
      await translateTo(from);
      const element = await mount(markup);
      const { remaining } = element.snapshot;
      expect(remaining).to.be.above(0);
      await translateTo(to);
      expect([element.snapshot.remaining, errors]).to.eql([remaining, []]);
    });
  }

  it('keeps the end date that init() has read', async () => {
    await translateTo('de');
    const trial = init({ trialEndDate: '10. Mai 2027', upgradeUrl: '/upgrade' });
    await translateTo('en');
    const { text } = trial.snapshot;
    trial.destroy();
    expect([text, errors]).to.eql(['39 days', []]);
  });

  it('reads a new value in the new language, beside an old one in the old', async () => {
    await translateTo('de');
    const timer = await mount('<countdown-timer target="10. Mai 2028" warning="30 Tage">');
    await translateTo('fr');
    timer.target = '10 avril 2027';
    expect([timer.snapshot.urgency, errors]).to.eql(['warning', []]);
  });

  it('reads a value that it refused, once the language fits', async () => {
    await translateTo('en');
    const timer = await mount('<countdown-timer duration="2 Stunden">');
    await translateTo('de');
    expect([eventsOf(timer, 'timer-error').length, timer.snapshot.remaining]).to.eql([
      1, 7_200_000,
    ]);
  });

  it('teaches no other reader the language', async () => {
    await mount('<countdown-timer lang="de" duration="2 Stunden">');
    expect(() => parseDuration('2 Stunden', { locale: 'en' })).to.throw(/not a duration/);
  });
});
