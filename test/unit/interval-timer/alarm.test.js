import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import { mount, part, useFakeClock } from '../../support/elements.js';
import { recordAudio, useStubs } from '../../support/interval-devices.js';

describe('<interval-timer alarm="repeat">', () => {
  const clock = useFakeClock();
  const replace = useStubs();
  let cues;
  beforeEach(() => {
    cues = 0;
    replace(navigator, 'userActivation', { hasBeenActive: true });
    replace(navigator, 'vibrate', (pattern) => pattern && ++cues);
  });

  const mountTimer = (more = 'sound="false" vibrate') =>
    mount(
      `<interval-timer work="10s" rest="1h" rounds="3" auto-advance="false" alarm="repeat" ${more}></interval-timer>`,
    );
  /** Runs to the first wait, and forgets the cues so far. */
  const ring = (timer) => {
    timer.start();
    clock.advance('10s');
    cues = 0;
    return timer;
  };

  it("sounds the waiting phase's cue every five seconds, until Start", async () => {
    const audio = recordAudio(replace, clock);
    const timer = ring(await mountTimer('pips="false"'));
    clock.advance('12s');
    part(timer, 'start').click();
    clock.advance('8s');
    expect((await audio.heard()).map(({ at, shape }) => `${at} ${shape}`).join(', ')).to.equal(
      '0 rising, 10 falling, 15 falling, 20 falling',
    );
  });

  it('rings in a hidden tab, and gives up after five minutes', async () => {
    ring(await mountTimer());
    clock.setHidden(true);
    clock.advance('1h');
    expect([cues, clock.pending]).to.eql([59, false]);
  });

  it('does not ring for a wait that began over five minutes ago', async () => {
    (await mountTimer()).start();
    cues = 0;
    clock.sleep('6m');
    clock.advance('1m');
    expect(cues).to.equal(0);
  });

  for (const command of 'pause stop reset skip back addTime toggleMute click remove'.split(' ')) {
    it(`stops at ${command}()`, async () => {
      const timer = ring(await mountTimer());
      clock.advance('5s');
      expect(cues).to.equal(1);
      timer[command](command === 'addTime' ? '1m' : undefined);
      cues = 0;
      clock.advance('1m');
      expect(cues).to.equal(0);
    });
  }

  it('rings in one tab, and stops at a command in another', async () => {
    const more = 'sound="false" vibrate persist="a"';
    const other = await mountTimer(more);
    ring(await mountTimer(more));
    clock.advance('20s');
    other.addTime('1m');
    clock.advance('1m');
    expect(cues).to.equal(4);
  });

  for (const command of ['pause', 'resume', 'toggleMute', 'click']) {
    it(`stops at ${command}() in another tab`, async () => {
      const more = 'sound="false" vibrate persist="a"';
      const other = await mountTimer(more);
      ring(await mountTimer(more));
      clock.advance('5s');
      other[command]();
      clock.advance('1m');
      expect(cues).to.equal(1);
    });
  }

  it('is silent during an ordinary pause, and without the attribute', async () => {
    const paused = await mountTimer();
    const plain = await mountTimer();
    plain.removeAttribute('alarm');
    paused.start();
    paused.pause();
    ring(plain);
    clock.advance('1m');
    expect(cues).to.equal(0);
  });
});
