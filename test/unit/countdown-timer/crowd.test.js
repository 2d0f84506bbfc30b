// Past the first fifty that arrive together, a text timer is a sketch until it is seen.
import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import { mount, part, settle, textOf, useErrorLog, useFakeClock } from '../../support/elements.js';

const row = (attributes, content = '') =>
  `<p><countdown-timer variant="text" ${attributes}>${content}</countdown-timer> left</p>`;

/** Mounts a long list, and gives the timer in its last row, which is off screen. */
const lastOf = (lastRow, style = '') =>
  mount(`<div style="${style}">${row('duration="1h"').repeat(150)}${lastRow}</div>`, {
    selector: 'p:last-child countdown-timer',
  });
const isFull = (timer) => !!part(timer, 'base');
const untilFull = (timer) => waitUntil(() => isFull(timer), 'still a sketch', { timeout: 20_000 });
const sizeOf = (timer) => {
  const { width, height } = timer.getBoundingClientRect();
  return [width, height, timer.parentElement.offsetHeight].map(Math.round);
};

describe('<countdown-timer> far down a long list', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');
  const logged = useErrorLog();
  afterEach(() => scrollTo(0, 0));

  it('has its time, role and states, and takes the room that it will need', async () => {
    const timer = await lastOf(row('duration="1h"'), '--tickwell-font-size:2em');
    expect([isFull(timer), textOf(timer)]).to.eql([false, '1:00:00']);
    expect(part(timer, 'time').getAttribute('role')).to.equal('timer');
    expect(timer.matches(':state(running):state(normal)')).to.equal(true);
    const size = sizeOf(timer);
    timer.scrollIntoView();
    await untilFull(timer);
    expect(sizeOf(timer)).to.eql(size);
  });

  it('is right when it comes into view, speaks in words, and ticks', async () => {
    const timer = await lastOf(row('duration="1h"'));
    clock.advance('10m');
    timer.scrollIntoView();
    await untilFull(timer);
    expect(timer.shadowRoot.querySelector('[role=timer]').ariaLabel).to.equal('50 minutes left');
    clock.advance('1s');
    expect(textOf(timer)).to.equal('49:59');
  });

  it('follows commands and options, and raises every event once', async () => {
    const timer = await lastOf(row('duration="1h"', '<b slot="expired">Over</b>'));
    clock.advance('1m');
    timer.pause();
    expect([textOf(timer), timer.matches(':state(paused)')]).to.eql(['59:00', true]);
    timer.format = 'M [min]';
    await settle();
    expect([isFull(timer), textOf(timer)]).to.eql([false, '59 min']);
    timer.resume();
    clock.advance('1h');
    expect(timer.events.map(({ type }) => type.slice(6)).join(' ')).to.equal(
      'start pause start urgency urgency urgency expire',
    );
    expect(timer.querySelector('b').offsetWidth).to.be.above(0);
  });

  it('raises the events of a command, whichever microtask it comes in', async () => {
    for (let turns = 0; turns < 6; turns++) {
      const list = fixtureSync(`<div>${row('duration="1h" autostart="false"').repeat(151)}</div>`);
      const timer = list.lastChild.firstChild;
      let starts = 0;
      timer.addEventListener('timer-start', () => starts++);
      for (let turn = 0; turn < turns; turn++) await null;
      timer.start();
      await settle();
      expect([starts, textOf(timer)], `after ${turns}`).to.eql([1, '1:00:00']);
    }
  });

  it('is drawn in full at once when it has more than its time to show', async () => {
    for (const [attributes, name] of [
      ['duration="1h" controls', 'pause'],
      ['duration="1h" dismissible', 'dismiss'],
      ['target="2020-01-01"', 'base'],
    ]) {
      expect(!!part(await lastOf(row(attributes)), name), attributes).to.equal(true);
    }
    const blocks = await lastOf('<p><countdown-timer duration="1h"></countdown-timer></p>');
    expect(getComputedStyle(part(blocks, 'time')).display).to.equal('flex');
  });

  it('is drawn in full at once in a root that a server filled', async () => {
    const list = fixtureSync(`<div>${row('duration="1h"').repeat(150)}</div>`);
    const timer = document.createElement('countdown-timer');
    timer.attachShadow({ mode: 'open' }).innerHTML = '<i>1:00:05</i>';
    list.append(Object.assign(timer, { variant: 'text', duration: '1h' }));
    await timer.updateComplete;
    expect([isFull(timer), timer.shadowRoot.textContent.trim()]).to.eql([true, '1:00:00']);
  });

  it('keeps a sheet that the page added to its root, after its own', async () => {
    const timer = await lastOf(row('duration="1h"'));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.time { font-variant-numeric: oldstyle-nums }');
    timer.shadowRoot.adoptedStyleSheets = [sheet];
    timer.scrollIntoView();
    await untilFull(timer);
    expect(getComputedStyle(part(timer, 'base')).display).to.equal('contents');
    expect(getComputedStyle(part(timer, 'time')).fontVariantNumeric).to.equal('oldstyle-nums');
  });

  it('shows its fallback on bad input', async () => {
    const timer = await lastOf(row('target="soon"', '<b>Soon</b>'));
    expect(timer.querySelector('b').offsetWidth).to.be.above(0);
    expect([timer.events[0].code, logged.length]).to.eql(['invalid-date', 1]);
  });

  it('is drawn in full for printing', async () => {
    const timer = await lastOf(row('duration="1h" warning="2h"'));
    clock.advance('1m');
    dispatchEvent(new Event('beforeprint'));
    expect([textOf(timer), getComputedStyle(part(timer, 'time')).fontWeight]).to.eql([
      '59:00',
      '700',
    ]);
  });

  it('is drawn in full when it is moved into view', async () => {
    const timer = await lastOf(row('duration="1h"'));
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(timer));
    await settle();
    timer.closest('div').prepend(timer);
    await untilFull(timer);
    clock.advance('1s');
    expect(textOf(timer)).to.equal('59:59');
  });

  it('is drawn in full, and ticks, if it was on screen after all', async () => {
    const timer = await lastOf(row('duration="1h"'), 'display:flex;flex-direction:column-reverse');
    await untilFull(timer);
    clock.advance('1s');
    expect(textOf(timer)).to.equal('59:59');
  });
});
