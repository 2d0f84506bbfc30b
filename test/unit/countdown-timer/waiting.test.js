import { expect, waitUntil } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import {
  eventsOf,
  mount,
  settle,
  textOf,
  useErrorLog,
  useFakeClock,
} from '../../support/elements.js';

const timerWith = (attributes, children = '') =>
  mount(`<countdown-timer style="display:block" ${attributes}>${children}</countdown-timer>`);
const shows = (timer) => timer.getClientRects().length > 0;
/** Intersection observers have reported by the frame after next. */
const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};

describe('show-from and show-within', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');
  const errors = useErrorLog();
  const showsAfter = (timer, ...steps) => steps.map((step) => (clock.advance(step), shows(timer)));

  for (const variant of ['blocks', 'text', 'custom']) {
    for (const schedule of ['show-from="2027-04-01 15:00"', 'show-within="23h"']) {
      it(`${schedule} keeps ${variant} out of the page until the very moment`, async () => {
        const timer = await timerWith(
          `variant="${variant}" target="2027-04-02 14:00" timezone="Europe/Berlin" units="days" ${schedule}`,
          '<b data-timer="days"></b>',
        );
        await frames();
        expect(timer.shadowRoot.querySelectorAll('[role],[aria-live],slot').length).to.equal(0);
        expect(timer.matches(':state(waiting):state(hidden)')).to.equal(true);
        expect(showsAfter(timer, 0, '59m 59s 999ms', '1ms')).to.eql([false, false, true]);
        expect(timer.matches(':state(waiting), :state(hidden)')).to.equal(false);
      });
    }
  }

  it('needs both to allow it', async () => {
    const timer = await timerWith(
      'target="2027-04-01T16:00Z" show-from="2027-04-01T13:00Z" show-within="1h"',
    );
    expect(showsAfter(timer, '1h', '119m', '1m')).to.eql([false, false, true]);
  });

  it('makes a window before each repeat, also after sleep', async () => {
    const timer = await timerWith('variant="text" target="17:00Z" repeat="daily" show-within="2h"');
    expect(showsAfter(timer, '179m', '1m', '119m', '1m')).to.eql([false, true, true, false]);
    clock.sleep('71h');
    expect([shows(timer), textOf(timer)]).to.eql([true, '1:00:00']);
    expect(timer.shadowRoot.querySelector('[aria-live]').textContent).not.to.match(/Time is up/);
  });

  it('follows commands while it waits, and while it shows', async () => {
    const timer = await timerWith('variant="text" duration="3h" show-within="2h"');
    await frames();
    timer.subtractTime('30m');
    timer.pause();
    expect(showsAfter(timer, '1h')).to.eql([false]);
    timer.resume();
    expect(showsAfter(timer, '29m', '1m')).to.eql([false, true]);
    timer.addTime('1s');
    expect(showsAfter(timer, 0, '1s')).to.eql([false, true]);
  });

  it('holds a duration back until its date, and stores no run before', async () => {
    const timer = await timerWith(
      'variant="text" duration="10m" persist="offer" show-from="2027-04-01T13:00Z" show-within="5m"',
    );
    expect(localStorage.length).to.equal(0);
    expect(showsAfter(timer, '1h', '5m')).to.eql([false, true]);
    expect([textOf(timer), eventsOf(timer, 'timer-expire')]).to.eql(['05:00', []]);
  });

  it('waits again when the clock is put back before its date', async () => {
    const timer = await timerWith('target="2027-05-01" show-from="2027-04-01T11:00Z"');
    expect(shows(timer)).to.equal(true);
    clock.set('2027-04-01T10:00Z');
    expect(showsAfter(timer, 0, '1h')).to.eql([false, true]);
  });

  it('follows a change of the attribute, and hides the fallback while it waits', async () => {
    const timer = await timerWith('show-from="2027-05-01"', 'Soon');
    expect(shows(timer)).to.equal(false);
    timer.removeAttribute('show-from');
    await settle();
    expect(shows(timer)).to.equal(true);
  });

  for (const name of ['show-from', 'show-within']) {
    it(`names a bad ${name}, and shows the fallback`, async () => {
      const timer = await timerWith(`duration="1m" ${name}="whenever"`, 'Soon');
      expect([shows(timer), timer.matches(':state(error)')]).to.eql([true, true]);
      expect(errors.join()).to.contain(name).and.contain('whenever');
    });
  }
});

describe('autostart="visible"', () => {
  const clock = useFakeClock();
  const TIMER = '<countdown-timer variant="text" duration="1m" autostart="visible"';
  const inBox = (style, more = '') =>
    mount(`<div style="${style}">${TIMER} ${more}></countdown-timer></div>`, {
      selector: 'countdown-timer',
    });
  const started = (timer) =>
    waitUntil(() => timer.snapshot.status === 'running' || void clock.advance('200ms'), '', {
      timeout: 20_000,
    });

  for (const [closed, more] of [
    ['display:none'],
    ['display:none', 'style="display:contents"'],
    ['visibility:hidden'],
    ['opacity:0'],
    ['position:fixed;top:calc(100% + 20px)'],
  ]) {
    it(`waits in a box with ${closed}, and starts once that opens ${more ?? ''}`, async () => {
      const timer = await inBox(closed, more);
      await frames();
      clock.advance('5m');
      expect([timer.snapshot.status, textOf(timer)]).to.eql(['idle', '01:00']);
      timer.parentNode.style.cssText = 'position:fixed;top:0';
      await started(timer);
      expect(timer.snapshot.remaining).to.be.above(59_000);
    });
  }

  it('waits again with another duration, which is another offer', async () => {
    const timer = await inBox('position:fixed;top:0');
    await started(timer);
    timer.parentNode.hidden = true;
    timer.duration = '2m';
    await frames();
    clock.advance('5m');
    expect([timer.snapshot.status, textOf(timer)]).to.eql(['idle', '02:00']);
    timer.parentNode.hidden = false;
    await started(timer);
  });

  it('runs on when it is out of sight again, and does not undo a pause or a reset', async () => {
    const timer = await inBox('position:fixed;top:0');
    await started(timer);
    timer.hidden = true;
    await frames();
    clock.advance('10s');
    expect(timer.snapshot.status).to.equal('running');
    timer.reset();
    timer.hidden = false;
    timer.warning = '5s';
    await frames();
    expect(timer.snapshot.status).to.equal('idle');
  });

  it('takes up a stored run before it is seen', async () => {
    await started(await inBox('position:fixed;top:0', 'persist="pop-up"'));
    clock.advance('20s');
    const later = await inBox('display:none', 'persist="pop-up"');
    expect(later.snapshot.status).to.equal('running');
    expect(later.snapshot.remaining).to.be.within(39_000, 40_000);
  });
});
