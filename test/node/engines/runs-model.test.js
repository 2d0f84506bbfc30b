// Two tabs share a run through commands, new options, sleeps, changes of the clock and reloads.
// After each step, both must show what one plain reference does, which has no clock and no store.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createCountdown, createIntervals } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { createTabs } from '../../support/tabs.js';
import { createWalker } from '../../support/walker.js';

const MINUTE = 60_000;

function createPlainCountdown({ duration }) {
  let [status, length, left] = ['idle', duration, duration];
  const begin = (next, ms = length) => (([status, length, left] = [next, ms, ms]), true);
  const become = (next, ...from) => from.includes(status) && !!(status = next);
  const retime = (ms) => {
    if (status === 'finished') return false;
    left = Math.max(0, left + ms);
    if (!left && status !== 'idle') status = 'finished';
    return true;
  };
  return {
    advance: (ms) => status === 'running' && retime(-ms),
    start: () => (status === 'finished' ? begin('running') : become('running', 'idle', 'paused')),
    pause: () => become('paused', 'running'),
    stop: () => become('finished', 'running', 'paused'),
    reset: (ms) => begin('idle', ms),
    restart: (ms) => begin('running', ms),
    addTime: retime,
    subtractTime: (ms) => retime(-ms),
    snapshot: () => ({ status, remaining: left }),
  };
}

const KINDS = {
  countdowns: {
    create: createCountdown,
    createReference: createPlainCountdown,
    options: { duration: 25 * MINUTE, format: 'MM' },
    commands: 'start start pause stop reset restart addTime subtractTime',
    lengthName: 'duration',
    takesTime: /Time|reset|restart/,
    otherOptions: ({ format }) => ({ format: format === 'MM' ? 'HH:MM' : 'MM' }),
  },
  'interval timers': {
    create: createIntervals,
    createReference: createWalker,
    options: { work: 25 * MINUTE, rest: 5 * MINUTE, rounds: 5, sets: 1, format: 'MM' },
    commands: 'start start start start pause stop reset restart skip back addTime subtractTime',
    lengthName: 'work',
    takesTime: /Time/,
    otherOptions: ({ autoAdvance }) => ({ autoAdvance: !autoAdvance }),
  },
};
const HAPPENINGS = 'advance advance sleep setBack setForward reload away options length';

function play(kind, steps) {
  const clock = createFakeClock();
  const storage = createTabs();
  const options = { ...kind.options, ...(kind.lengthName === 'work' && { autoAdvance: true }) };
  let reference = kind.createReference(options);
  const open = (own = clock) => kind.create({ ...options, clock: own, store: storage.open() });
  const openTab = () => {
    const tab = open();
    tab.on('*', () => {});
    return tab;
  };
  let tabs = [openTab(), openTab()];
  const update = (changes) => {
    Object.assign(options, changes);
    for (const tab of tabs) tab.update(changes);
  };

  const happenings = {
    advance: (ms) => (clock.advance(ms), reference.advance(ms)),
    sleep: (ms) => (clock.sleep(ms), reference.advance(ms)),
    setBack: (ms) => clock.set(clock.now() - ms),
    // No page can tell this from sleep.
    setForward: (ms) => (clock.set(clock.now() + ms), reference.advance(ms)),
    reload(_, at) {
      tabs[at].destroy();
      tabs[at] = openTab();
    },
    /** Every tab closes, and the visitor comes back later, perhaps to other options. */
    away(ms, hasOtherOptions) {
      for (const tab of tabs) tab.destroy();
      happenings.sleep(ms);
      if (hasOtherOptions) Object.assign(options, kind.otherOptions(options));
      tabs = [openTab(), openTab()];
    },
    options: () => update(kind.otherOptions(options)),
    length() {
      update({ [kind.lengthName]: options[kind.lengthName] + MINUTE });
      reference = kind.createReference(options);
    },
  };

  for (const [name, ms, at, isNewsLate] of steps) {
    if (name in happenings) {
      storage.deliver();
      happenings[name](ms, at);
    } else if (!(/Time/.test(name) && reference.snapshot().status === 'idle')) {
      const values = kind.takesTime.test(name) ? [ms] : [];
      assert.equal(tabs[at][name](...values), reference[name](...values), name);
      // The other tab may be given its next command before it has heard of this one.
      if (isNewsLate) continue;
    }
    storage.deliver();
    const { status, remaining, phaseIndex } = reference.snapshot();
    // A tab on a new clock knows nothing of the changes that this one has been through.
    for (const tab of [...tabs, open(createFakeClock(clock.now()))]) {
      assertSnapshot(tab, { status, remaining, ...(phaseIndex !== undefined && { phaseIndex }) });
    }
  }
}

for (const [name, kind] of Object.entries(KINDS)) {
  it(`two ${name} with one key agree with a plain reference, whatever happens`, () => {
    const step = fc.tuple(
      fc.constantFrom(...`${kind.commands} ${HAPPENINGS} advance sleep`.split(' ')),
      fc.integer({ min: 1, max: 12 }).map((count) => count * 5 * MINUTE),
      fc.constantFrom(0, 1),
      fc.boolean(),
    );
    const steps = fc.array(step, { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(steps, (steps) => play(kind, steps)),
      { seed: 21, numRuns: 300 },
    );
  });
}
