import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import { mount, part, settle, useFakeClock } from '../../support/elements.js';
import { useStubs } from '../../support/interval-devices.js';

const MINUTE = 60_000;

describe('<interval-timer history>', () => {
  // Thursday 15 April 2027, at 9:00 wherever the viewer is.
  const clock = useFakeClock(new Date(2027, 3, 15, 9));
  const replace = useStubs();
  const open = (more = '') =>
    mount(
      `<interval-timer ${more} preset="pomodoro" persist="day" history sound="false"></interval-timer>`,
    );
  const started = async (more) => {
    const timer = await open(more);
    timer.start();
    return timer;
  };
  const day = (date, rounds, minutes) => ({ date, rounds, workMs: minutes * MINUTE });
  const today = (rounds, minutes) => [day('2027-04-15', rounds, minutes)];
  const totals = (timer) =>
    [...part(timer, 'history').querySelectorAll('dd')].map((dd) => dd.textContent).join(' ');

  it('counts each round as its work ends, and shows today and the week', async () => {
    const timer = await started();
    clock.advance('24m59s');
    expect([timer.days, totals(timer)]).to.eql([[], '0 0m']);
    clock.advance('60m1s');
    expect([timer.days, totals(timer)]).to.eql([today(3, 75), '3 1h 15m']);
    const labels = [...part(timer, 'week').children].map((bar) => bar.getAttribute('aria-label'));
    expect([labels.length, labels[0], labels[6]]).to.eql([
      7,
      'Friday, Rounds: 0, 0 seconds',
      'Thursday, Rounds: 3, 1 hour, 15 minutes',
    ]);
  });

  it('counts a round once, however many tabs are open and however often they reload', async () => {
    const tabs = [await started('auto-advance="rest"'), await open('auto-advance="rest"')];
    clock.advance('2h');
    tabs[1].start();
    clock.advance('26m');
    tabs.push(await open('auto-advance="rest"'));
    for (const tab of tabs) expect([tab.days, totals(tab)]).to.eql([today(2, 50), '2 50m']);
  });

  it('counts nothing that was skipped, stopped or reset, even as the last phase', async () => {
    const timer = await started('rounds="2"');
    for (const command of ['stop', 'reset', 'skip']) {
      timer.start();
      clock.advance('20m');
      timer[command]();
    }
    clock.advance('25m');
    timer.skip();
    clock.advance('1h');
    expect([timer.snapshot.status, timer.days, (await open('rounds="2"')).days]).to.eql([
      'finished',
      [],
      [],
    ]);
  });

  it('counts the time that really passed, with added time and without pauses or jumps', async () => {
    const timer = await started();
    timer.addTime('5m');
    clock.advance('10m');
    timer.pause();
    clock.advance('3h');
    timer.resume();
    clock.advance('25m');
    expect(timer.days).to.eql(today(1, 30));
    timer.display = 'elapsed';
    timer.setTime('24m');
    clock.advance('1m');
    expect(timer.days).to.eql(today(2, 31));
  });

  it('counts a list of phases as one round, and the last round of a plan once', async () => {
    const plan = `rounds="2" phases='[{"duration":"2m"},{"duration":"3m"},{"duration":"1m","kind":"rest"}]'`;
    await started(plan);
    clock.advance('3h');
    expect((await open(plan)).days).to.eql(today(2, 10));
  });

  it('runs on and counts through an absence of under an hour', async () => {
    const timer = await started();
    clock.advance('3h');
    timer.remove();
    clock.sleep('55m');
    const later = await open();
    expect([later.snapshot.status, later.days]).to.eql(['running', today(7, 175)]);
  });

  for (const how of ['asleep', 'closed']) {
    it(`waits after the phase that it was left in, with the page ${how} overnight`, async () => {
      const timer = await started();
      clock.advance('70m');
      if (how === 'closed') timer.remove();
      clock.sleep('23h');
      for (const tab of [how === 'closed' ? await open() : timer, await open()]) {
        expect(tab.snapshot).to.include({ waiting: true, round: 3, text: '05:00' });
        expect([tab.days, totals(tab)]).to.eql([today(3, 75), '0 0m']);
      }
      const morning = await started();
      clock.advance('30m');
      expect(morning.days).to.eql([...today(3, 75), day('2027-04-16', 1, 25)]);
    });
  }

  it('does not take a long phase in a hidden tab for an absence', async () => {
    const timer = await started('work="2h"');
    clock.setHidden(true);
    clock.advance('2h1m');
    expect([timer.snapshot.status, timer.days]).to.eql(['running', today(1, 120)]);
  });

  it('counts nothing in a tab that has yet to hear of a pause in another', async () => {
    const timer = await started();
    clock.advance('10m');
    const stored = JSON.parse(localStorage['tickwell:run:day']);
    clock.advance('30s');
    Object.assign(stored.run, { status: 'paused', banked: 10.5 * MINUTE, since: clock.now() });
    localStorage['tickwell:run:day'] = JSON.stringify(stored);
    clock.sleep('20m');
    expect(timer.days).to.eql([]);
  });

  it('counts on after the clock is set back', async () => {
    const timer = await started();
    clock.advance('30m');
    clock.set(clock.now() - 120 * MINUTE);
    clock.advance('25m');
    expect(timer.days).to.eql(today(2, 50));
  });

  for (const sleep of ['20m', '23h']) {
    it(`counts a round that ends in a sleep of ${sleep}, just after the clock is set back`, async () => {
      const timer = await started();
      clock.advance('40m');
      clock.set(clock.now() - 30 * MINUTE);
      clock.sleep(sleep);
      expect(timer.days).to.eql(today(2, 50));
    });
  }

  it("keeps every day through a run while the device's year is wrong", async () => {
    const timer = await started('rounds="1"');
    clock.advance('25m');
    const rightTime = clock.now();
    for (const year of [2037, 2001]) {
      clock.set(new Date(year, 0, 1));
      timer.start();
      clock.advance('25m');
    }
    clock.set(rightTime);
    expect(timer.days[0]).to.eql(today(1, 25)[0]);
  });

  it("begins a new day at the viewer's midnight, and forgets a day after a year", async () => {
    const timer = await started('rounds="1"');
    clock.advance('14h59m');
    await settle();
    expect(totals(timer)).to.equal('1 25m');
    clock.advance('1m');
    expect(totals(timer)).to.equal('0 0m');
    clock.sleep('364d');
    expect(timer.days).to.eql(today(1, 25));
    clock.sleep('2d');
    expect(timer.days).to.eql([]);
  });

  it('begins its day at day-starts, and leaves stored days as they are', async () => {
    const timer = await started('rounds="1"');
    clock.sleep('15h');
    timer.start();
    clock.advance('25m');
    const stored = [...today(1, 25), day('2027-04-16', 1, 25)];
    timer.setAttribute('day-starts', '04:00');
    await settle();
    expect(timer.days).to.eql(stored);

    timer.start();
    clock.advance('3h34m');
    await settle();
    expect([timer.days, totals(timer)]).to.eql([[...today(2, 50), stored[1]], '2 50m']);
    clock.advance('1m');
    expect(totals(timer)).to.equal('1 25m');
  });

  it('reads day-starts as a time of day, and names a bad one', async () => {
    replace(console, 'error', () => {});
    const lastDay = (timer) => part(timer, 'week').lastElementChild.title.split(',')[0];
    for (const [time, name] of [
      ['9:00', 'Thursday'],
      ['09:01', 'Wednesday'],
      ['12 AM', 'Thursday'],
      ['9:30pm', 'Wednesday'],
    ]) {
      expect(lastDay(await open(`day-starts="${time}"`)), time).to.equal(name);
    }
    for (const time of ['24:00', '4:60', '13pm', 'dawn', '-1']) {
      const { events } = await open(`day-starts="${time}"`);
      expect(events[0].message).to.include(`day-starts: "${time}" is not a time of day`);
    }
  });

  it('is cleared by a second press of its button, in every tab and for good', async () => {
    const [timer, other] = [await started(), await open()];
    clock.advance('26m');
    part(timer, 'clear').click();
    expect(timer.days).to.eql(today(1, 25));
    part(timer, 'clear').click();
    await settle();
    expect([totals(other), (await open()).days]).to.eql(['0 0m', []]);
  });

  it('leaves out stored days that are damaged', async () => {
    const days = [null, 7, day('soon', 1, 1), day('2027-04-14', -1, 1), ...today(1, 25)];
    localStorage['tickwell:history:day'] = JSON.stringify({ v: 1, days, seenAt: 'x' });
    const timer = await started();
    clock.advance('25m');
    expect(timer.days).to.eql(today(2, 50));
  });

  it('says that it needs persist, and is not kept unless it is asked for', async () => {
    const warnings = [];
    replace(console, 'warn', (text) => warnings.push(text));
    const unkept = await mount('<interval-timer work="1m" history autostart></interval-timer>');
    await mount(
      '<interval-timer work="1m" persist="day" autostart sound="false"></interval-timer>',
    );
    clock.advance('2m');
    expect([unkept.days, localStorage['tickwell:history:day']]).to.eql([[], undefined]);
    expect(warnings.join()).to.match(/history: needs persist/);
  });

  it('opens what was stored as version 1', async () => {
    const stored = await (await fetch('/test/stored/v1-history.json')).json();
    for (const [key, value] of Object.entries(stored)) localStorage[key] = JSON.stringify(value);
    const timer = await open('settings');
    // The run was left in its second round, which is counted now, on the day that it ended.
    const sum = (field) => timer.days.reduce((total, one) => total + one[field], 0);
    expect([timer.days[0], sum('rounds'), sum('workMs') / MINUTE]).to.eql([
      day('2027-03-29', 6, 150),
      9,
      150 + 55 + 24,
    ]);
    expect(timer.snapshot).to.include({ waiting: true, round: 2 });
    expect(timer.shadowRoot.querySelector('[name=long-rest-minutes]').value).to.equal('20');
  });
});
