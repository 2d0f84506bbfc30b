// An element that is suspended, as in a hidden React route, waits as a removed one does.
import { expect, fixtureSync } from '@open-wc/testing';
import 'tickwell';
import { eventsOf, mount, settle, textOf, useFakeClock } from '../support/elements.js';

describe('a suspended element', () => {
  const clock = useFakeClock();
  const TIMER = '<countdown-timer variant="text" duration="10s"></countdown-timer>';

  it('stays connected, neither ticks nor expires, and catches up afterwards', async () => {
    const timer = await mount(TIMER);
    const resume = timer.suspendElement();
    clock.advance('15s');
    await settle();
    expect([timer.isConnected, textOf(timer), eventsOf(timer, 'timer-expire')]).to.eql([
      true,
      '00:10',
      [],
    ]);
    resume();
    await settle();
    expect([textOf(timer), eventsOf(timer, 'timer-expire').length]).to.eql(['00:00', 1]);
  });

  it('waits for every one who suspended it, also after a move', async () => {
    const timer = await mount(TIMER);
    const [first, second] = [timer.suspendElement(), timer.suspendElement()];
    timer.parentNode.append(timer);
    first();
    first();
    await settle();
    clock.advance('3s');
    expect(textOf(timer)).to.equal('00:10');
    second();
    await settle();
    clock.advance('1s');
    expect(textOf(timer)).to.equal('00:06');
  });

  it('stays at rest if it was removed meanwhile', async () => {
    const timer = await mount(TIMER);
    const resume = timer.suspendElement();
    timer.remove();
    resume();
    clock.advance('15s');
    await settle();
    expect([textOf(timer), eventsOf(timer, 'timer-expire')]).to.eql(['00:10', []]);
  });

  it('starts and stores nothing if it was suspended before it joined the page', async () => {
    const timer = document.createElement('countdown-timer');
    const resume = timer.suspendElement();
    Object.assign(timer, { variant: 'text', duration: '10s', persist: 'offer' });
    fixtureSync('<div></div>').append(timer);
    await settle();
    clock.advance('1m');
    expect(localStorage.length).to.equal(0);
    resume();
    await settle();
    expect([textOf(timer), localStorage.length]).to.eql(['00:10', 1]);
  });
});
