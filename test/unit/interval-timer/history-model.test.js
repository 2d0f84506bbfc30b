// The rounds in the history are held against a plain count, in two tabs that share a key.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'tickwell/interval-timer';
import { mount, useFakeClock } from '../../support/elements.js';
import { createWalker } from '../../support/walker.js';

const MINUTE = 60_000;
const STEPS = 'start start pause restart skip back sleep sleep sleep setBack reload away options';

describe('<interval-timer history>, whatever happens', () => {
  const clock = useFakeClock();

  async function play(steps) {
    const plan = { work: 25 * MINUTE, rest: 5 * MINUTE, rounds: 4, sets: 1, autoAdvance: true };
    const walker = createWalker(plan);
    const open = () =>
      mount(
        `<interval-timer work="25m" rest="5m" rounds="4" auto-advance="${plan.autoAdvance}"
          persist="day" history sound="false" variant="text"></interval-timer>`,
      );
    const close = (tab) => tab.remove();
    const pass = (ms) => (clock.sleep(ms), walker.advance(ms));
    localStorage.clear();
    let tabs = [await open(), await open()];

    const happenings = {
      sleep: pass,
      setBack: (ms) => clock.set(clock.now() - ms),
      async reload(_, at) {
        close(tabs[at]);
        tabs[at] = await open();
      },
      async away(ms, hasOtherOptions) {
        tabs.forEach(close);
        pass(ms);
        if (hasOtherOptions) plan.autoAdvance = !plan.autoAdvance;
        tabs = [await open(), await open()];
      },
      async options() {
        plan.autoAdvance = !plan.autoAdvance;
        for (const tab of tabs) tab.autoAdvance = plan.autoAdvance;
        for (const tab of tabs) await tab.updateComplete;
      },
    };
    try {
      for (const [name, ms, at] of [['start', 0, 0], ...steps]) {
        if (name in happenings) await happenings[name](ms, at);
        else expect(tabs[at][name]()).to.equal(walker[name]());
        for (const { days, snapshot } of tabs) {
          const rounds = days.reduce((sum, day) => sum + day.rounds, 0);
          expect([rounds, snapshot.phaseIndex]).to.eql([
            walker.workDone,
            walker.snapshot().phaseIndex,
          ]);
        }
      }
    } finally {
      tabs.forEach(close);
    }
  }

  it('counts each round once', async () => {
    // No sleep reaches an hour, after which a run waits for its owner.
    const ms = fc.integer({ min: 1, max: 11 }).map((count) => count * 5 * MINUTE);
    const step = fc.tuple(fc.constantFrom(...STEPS.split(' ')), ms, fc.constantFrom(0, 1));
    const steps = fc.array(step, { maxLength: 16, size: 'max' });
    await fc.assert(fc.asyncProperty(steps, play), { seed: 21, numRuns: 15, endOnFailure: true });
  });
});
