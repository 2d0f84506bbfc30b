import { expect } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import { mount, part, settle, textOf, typesOf, useFakeClock } from '../../support/elements.js';

const text = (attributes) =>
  mount(`<countdown-timer variant="text" ${attributes}></countdown-timer>`);
const isShown = (timer) => timer.getBoundingClientRect().width > 0;

describe('<countdown-timer> between visits', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');

  /** Takes a timer away, lets time pass, and puts a new one in its place. */
  async function revisit(timer, time, attributes) {
    timer.remove();
    clock.advance(time);
    return attributes ? text(attributes) : mount(timer.outerHTML);
  }

  describe('dismissal', () => {
    it('lasts 4 hours, and ends by itself', async () => {
      let timer = await text('target="2027-05-01" dismissible');
      part(timer, 'dismiss').click();
      expect([isShown(timer), typesOf(timer).at(-1)]).to.eql([false, 'timer-dismiss']);
      timer = await revisit(timer, '1h');
      clock.advance('2:59:59');
      expect(isShown(timer)).to.equal(false);
      clock.advance('1s');
      expect(isShown(timer)).to.equal(true);
    });

    it('can last for ever, but not for another deadline or timer', async () => {
      let timer = await text('id="sale" target="2029-05-01" dismissible dismiss-for="Forever"');
      const other = await text('target="2029-05-01" dismissible');
      expect([timer.dismiss(), timer.dismiss(), isShown(other)]).to.eql([true, false, true]);
      other.remove();
      timer = await revisit(timer, '400d');
      expect(isShown(timer)).to.equal(false);
      timer.target = '2029-06-01';
      await settle();
      expect(isShown(timer)).to.equal(true);
    });

    it('leaves storage once it has run out, even if its timer never comes back', async () => {
      localStorage['tickwell:trial:banner::7'] = JSON.stringify({ v: 1, until: clock.now() });
      localStorage['tickwell:trial:welcome::7'] = JSON.stringify({ v: 1, seen: true });
      for (const [id, length] of Object.entries({ a: '4h', b: '2d', c: 'forever' })) {
        const timer = await text(`id="${id}" duration="1h" dismissible dismiss-for="${length}"`);
        timer.dismiss();
        timer.remove();
      }
      clock.advance('1d');
      await text('target="2027-05-01" dismissible');
      expect(Object.keys(localStorage).sort()).to.eql([
        'tickwell:dismissed:b',
        'tickwell:dismissed:c',
        'tickwell:trial:welcome::7',
      ]);
    });

    it('outlasts a timer whose own clock is years ahead', async () => {
      const timer = await text('target="2027-05-01" dismissible');
      timer.dismiss();
      const preview = await text('duration="1m"');
      Object.assign(preview, { clock: () => Date.UTC(2040, 0), dismissible: true });
      await settle();
      expect(isShown(await revisit(timer, '1h'))).to.equal(false);
    });

    it('does not apply to a timer that is not dismissible', async () => {
      const timer = await text('duration="1h" dismissible="false"');
      expect([part(timer, 'dismiss'), timer.dismiss()]).to.eql([null, false]);
    });
  });

  describe('persist', () => {
    it('carries an evergreen timer on from where it was, and keeps it ended', async () => {
      let timer = await revisit(await text('duration="15m" persist="offer"'), '5m');
      expect([textOf(timer), timer.events]).to.eql(['10:00', []]);
      timer = await revisit(timer, '1d');
      expect([textOf(timer), typesOf(timer)]).to.eql(['00:00', ['timer-expire']]);
      expect(timer.events[0].alreadyExpired).to.equal(true);
    });

    it('is off when it says false, and is then no key for dismissals either', async () => {
      const timers = [
        await text('duration="1h" persist="false" dismissible'),
        await text('duration="2h" persist="False" dismissible'),
      ];
      timers[1].persist = false;
      await settle();
      expect(Object.keys(localStorage)).to.eql([]);
      for (const timer of timers) timer.dismiss();
      for (const timer of timers) expect(isShown(await revisit(timer, '1m'))).to.equal(false);
    });

    it('gives a whole new run to a visitor who returns after the wait', async () => {
      let timer = await revisit(await text('duration="15m" persist="a" restart-after="1d"'), '1d');
      expect(textOf(timer)).to.equal('00:00');
      timer = await revisit(timer, '20m');
      expect(textOf(timer)).to.equal('15:00');
      expect(textOf(await revisit(timer, '1m'))).to.equal('14:00');
    });

    it('takes up a loop where it has got to, with no expiry for what was missed', async () => {
      const timer = await revisit(await text('duration="1m" persist="a" loop'), '10m 20s');
      expect([textOf(timer), timer.events]).to.eql(['00:40', []]);
    });

    it('keeps a pause, and a stopwatch with its laps', async () => {
      const paused = await text('duration="1m" persist="a"');
      const watch = await text('stopwatch persist="b"');
      clock.advance('20s');
      paused.pause();
      watch.lap();
      watch.remove();
      expect((await revisit(paused, '1m')).snapshot).to.include({
        status: 'paused',
        text: '00:40',
      });
      const again = await revisit(watch, 0);
      expect([textOf(again), again.snapshot.laps.length]).to.eql(['01:20', 1]);
    });

    it('keeps two timers with one key in step', async () => {
      const first = await text('duration="1m" persist="a"');
      clock.advance('10s');
      const second = await text('duration="1m" persist="a"');
      second.pause();
      clock.advance('10s');
      expect([textOf(first), typesOf(first)]).to.eql(['00:50', ['timer-start', 'timer-pause']]);
    });

    it('raises each event once in a timer that follows the commands of another', async () => {
      const attributes = 'duration="1m" persist="a" milestones="59s, 30s"';
      const [first, second] = [await text(attributes), await text(attributes)];
      clock.advance('1s');
      first.addTime('2s');
      clock.advance('3s');
      first.subtractTime('45s');
      first.setTime(0);
      const told = ({ events }) =>
        events.map(({ type, milestone, alreadyExpired }) => milestone ?? alreadyExpired ?? type);
      expect(told(second)).to.eql([
        59_000,
        30_000,
        'timer-urgency',
        'timer-urgency',
        'timer-urgency',
        false,
      ]);
      expect(told(first).slice(1)).to.eql(told(second));
    });

    it('carries on after a reload in a run that began with the page open', async () => {
      const attributes = 'duration="15m" persist="a" restart-after="1m"';
      const [first, second] = [await text(attributes), await text(attributes)];
      clock.advance('20m');
      second.remove();
      expect(textOf(await revisit(first, '1m'))).to.equal('10:00');
      expect(typesOf(second).filter((type) => type === 'timer-expire')).to.have.length(1);
    });

    it('keeps its run and its events through a change while out of the page', async () => {
      const timer = await text('duration="1m" persist="a"');
      const { parentNode } = timer;
      async function whileOut(variant, act) {
        timer.remove();
        timer.variant = variant;
        await settle();
        act?.();
        parentNode.append(timer);
        await settle();
      }
      await whileOut('ring', () => timer.pause());
      expect(timer.resume()).to.equal(true);
      clock.advance('1m');
      await whileOut('text');
      expect(typesOf(timer).filter((type) => type === 'timer-expire')).to.have.length(1);
    });

    it('gives another key a run of its own', async () => {
      const timer = await text('duration="10m" persist="a"');
      clock.advance('9m');
      timer.persist = 'b';
      expect(timer.snapshot.text).to.equal('10:00');
      timer.persist = 'a';
      expect(timer.snapshot.text).to.equal('01:00');
    });

    it('keeps time that was added before the start', async () => {
      const timer = await text('duration="10m" persist="a" autostart="false"');
      timer.addTime('5m');
      expect(textOf(await revisit(timer, '1m'))).to.equal('15:00');
    });

    it('starts afresh for another length', async () => {
      const timer = await text('duration="15m" persist="a"');
      expect(textOf(await revisit(timer, '5m', 'duration="20m" persist="a"'))).to.equal('20:00');
    });

    it('ignores a value that is damaged or newer', async () => {
      const run = { status: 'paused', banked: 5000, since: 0, added: 0 };
      for (const value of [
        '{',
        'null',
        '[]',
        { v: 2, of: 'duration 60000', run },
        { v: 1, of: 'duration 60000', run: { ...run, banked: 'x' } },
        { v: 1, of: 'duration 60000', run: { ...run, status: ['paused'] } },
        { v: 1, of: 'duration 60000', run: { ...run, laps: 3 } },
      ]) {
        localStorage.setItem(
          'tickwell:run:a',
          typeof value === 'string' ? value : JSON.stringify(value),
        );
        const timer = await text('duration="1m" persist="a"');
        expect(timer.snapshot, JSON.stringify(value)).to.include({
          status: 'running',
          text: '01:00',
        });
        timer.remove();
      }
    });
  });

  it('expire-action="hide" hides it at the end, and on later visits', async () => {
    const timer = await text('target="2027-04-01T12:01Z" expire-action="Hide"');
    expect(isShown(timer)).to.equal(true);
    clock.advance('1m');
    expect([isShown(timer), isShown(await revisit(timer, '1m'))]).to.eql([false, false]);
  });

  it('expire-action="hide" shows it again on a restart, even at the time last drawn', async () => {
    const timer = await text('duration="2h" expire-action="hide"');
    timer.setTime(0);
    expect(isShown(timer)).to.equal(false);
    timer.restart();
    expect([isShown(timer), textOf(timer)]).to.eql([true, '2:00:00']);
  });

  it('keeps its states current while it is dismissed', async () => {
    const timer = await text('duration="2h" dismissible');
    timer.dismiss();
    timer.pause();
    timer.resume();
    expect(timer.matches(':state(running):state(dismissed)')).to.equal(true);
  });

  it('repeat goes on to the next weekday', async () => {
    clock.set('2027-04-02 16:59 America/New_York');
    const timer = await text('target="17:00" timezone="America/New_York" repeat="weekdays"');
    expect(textOf(timer)).to.equal('01:00');
    clock.advance('1m');
    expect(textOf(timer)).to.equal('3d 00:00:00');
    expect(typesOf(timer)).to.include('timer-expire');
  });
});
