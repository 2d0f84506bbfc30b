import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import {
  eventsOf,
  mount,
  part,
  settle,
  textOf,
  typesOf,
  useErrorLog,
  useFakeClock,
} from '../../support/elements.js';

describe('<interval-timer>', () => {
  const clock = useFakeClock();
  const errors = useErrorLog();
  const mountTimer = (more = '', plan = 'work="10s" rest="5s" rounds="2"') =>
    mount(`<interval-timer ${more} ${plan} sound="false">Soon</interval-timer>`);
  const faceOf = (timer) =>
    ['phase', 'time', 'round', 'next'].map((name) => textOf(timer, name)).join('|');

  for (const variant of ['ring', 'text', 'digital']) {
    it(`shows the phase, the time, the round and what is next as ${variant}`, async () => {
      const timer = await mountTimer(`variant="${variant}"`);
      clock.advance('1m');
      expect(faceOf(timer)).to.equal('Work|00:10|Round 1 of 2|Next: Rest 00:05');
      part(timer, 'start').click();
      clock.advance('11s');
      part(timer, 'pause').click();
      expect(faceOf(timer)).to.equal('Rest|00:04|Round 1 of 2|Paused · Next: Work 00:10');
      part(timer, 'skip').click();
      part(timer, 'start').click();
      expect(faceOf(timer)).to.equal('Work|00:10|Round 2 of 2|Last one');
      clock.advance('1m');
      expect(faceOf(timer)).to.equal('Finished|00:00|Round 2 of 2|');
      expect(typesOf(timer).join(' ').replaceAll('timer-', '')).to.equal(
        'start phase phase pause phase start expire',
      );
    });
  }

  it('starts by itself under autostart, with the first phase as an event', async () => {
    const timer = await mountTimer('autostart sets="2" display="elapsed"');
    clock.advance('3s');
    expect([textOf(timer), textOf(timer, 'round')]).to.eql(['00:03', 'Set 1 of 2 · Round 1 of 2']);
    expect(typesOf(timer)).to.eql(['timer-start', 'timer-phase']);
  });

  it('goes on through a move, and the same attributes set again', async () => {
    const timer = await mountTimer('autostart');
    clock.advance('3s');
    timer.parentNode.append(timer);
    timer.setAttribute('work', '0:10');
    await settle();
    clock.advance('1m');
    expect([eventsOf(timer, 'timer-phase').length, eventsOf(timer, 'timer-expire').length]).to.eql([
      3, 1,
    ]);
  });

  it('shows totals that add up', async () => {
    const stats = (timer) =>
      [...part(timer, 'stats').querySelectorAll('dd')].map((dd) => dd.textContent);
    const timer = await mountTimer('stats autostart');
    const endless = await mountTimer('stats autostart rounds="infinite"');
    clock.advance('12.4s');
    expect(stats(timer)).to.eql(['1', '1', '00:25', '00:12', '00:13']);
    expect(stats(endless)).to.eql(['1', '∞', '∞', '00:12', '∞']);
  });

  it('tells a screen reader of phase changes only', async () => {
    const timer = await mountTimer();
    const [region, ...others] = timer.shadowRoot.querySelectorAll('[aria-live]');
    const said = [region.textContent];
    timer.start();
    for (let second = 0; second < 30; second++) {
      if (region.textContent !== said.at(-1)) said.push(region.textContent);
      clock.advance('1s');
    }
    expect(others).to.have.length(0);
    expect(said).to.eql([
      '',
      'Work. Round 1 of 2, 10 seconds',
      'Rest. Round 1 of 2, 5 seconds',
      'Work. Round 2 of 2, 10 seconds',
      'Finished',
    ]);
  });

  it("keeps markup in labels as text, and draws a phase's own colour", async () => {
    const label = '<img src=x><b>Go</b>';
    const timer = await mountTimer('variant="text" settings', '');
    timer.messages = { rounds: label };
    timer.phases = [
      { label, duration: '5s', color: 'rgb(1, 2, 3)' },
      { label, duration: '5s' },
    ];
    timer.start();
    await settle();
    const fill = () => getComputedStyle(part(timer, 'bar')).fill;
    expect([textOf(timer, 'phase'), fill()]).to.eql([label, 'rgb(1, 2, 3)']);
    expect(timer.shadowRoot.querySelectorAll('img, b').length).to.equal(0);
    timer.skip();
    expect(fill()).to.equal('rgb(229, 69, 47)');
  });

  for (const [more, code] of [
    ['work="0s" rest="0s"', 'invalid-option'],
    ['work="0s" settings', 'invalid-option'],
    ['work="30"', 'ambiguous-duration'],
    ['rounds="10000"', 'limit-exceeded'],
    ['variant="flip"', 'invalid-option'],
    ['extend="5"', 'ambiguous-duration'],
    ['alarm="loud"', 'invalid-option'],
    ['volume="11"', 'invalid-option'],
    ['sound="javascript:alert(1)"', 'unsafe-url'],
    [`phases='[{"duration":"1s","color":"blu"}]'`, 'invalid-option'],
  ]) {
    it(`refuses ${more}, once, and shows its fallback`, async () => {
      const timer = await mountTimer(`${more} autostart`);
      expect(timer.start()).to.be.false;
      clock.advance('1h');
      expect(timer.events.map((event) => event.code)).to.eql([code]);
      expect([errors.length, !!timer.shadowRoot.querySelector('slot')]).to.eql([1, true]);
    });
  }

  it('waits quietly for a plan that comes later', async () => {
    const timer = await mountTimer('autostart', 'work=""');
    expect([timer.events, textOf(timer)]).to.eql([[], undefined]);
    timer.work = 5000;
    await settle();
    expect(timer.shadowRoot.querySelector('[aria-live]').textContent).to.match(/^Work/);
  });

  for (const display of ['remaining', 'elapsed']) {
    it(`has a button that makes the phase longer, with the time ${display}`, async () => {
      const timer = await mountTimer(`extend="5m" autostart display="${display}"`);
      const button = part(timer, 'extend');
      clock.advance('4s');
      button.click();
      expect(timer.snapshot).to.include({ elapsed: 4000, remaining: 306_000 });
      expect([button.textContent.trim(), button.title]).to.eql(['+5m', '+5m: Add 5 minutes']);
      expect(!!part(await mountTimer(), 'extend')).to.be.false;
    });
  }

  it('takes the arrow keys the other way round from right to left', async () => {
    const timer = await mountTimer('autostart dir="rtl"');
    const key = new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true, composed: true });
    part(timer, 'base').dispatchEvent(key);
    expect(timer.snapshot.phase.kind).to.equal('rest');
  });

  for (const [attributes, scale] of [
    ['dir="rtl" lang="en"', '-1 1'],
    ['dir="rtl" lang="ckb"', '-1 1'],
    ['dir="ltr" lang="ar"', 'none'],
    ['lang="ku"', 'none'],
  ]) {
    it(`points Back and Skip by direction, not by language, under ${attributes}`, async () => {
      const timer = await mountTimer(attributes);
      const scaleOf = (name) => getComputedStyle(part(timer, name).querySelector('svg')).scale;
      expect(['back', 'skip'].map(scaleOf)).to.eql([scale, scale]);
    });
  }

  it('has no buttons and takes no keys under controls="false"', async () => {
    const timer = await mountTimer('controls="false"');
    timer.dispatchEvent(new KeyboardEvent('keydown', { key: ' ' }));
    expect([timer.snapshot.status, !!part(timer, 'button')]).to.eql(['idle', false]);
  });
});
