// The engine finds its place by arithmetic. Here it is held against a walk through a plain list.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createIntervals } from 'tickwell/core';
import { assertSnapshot, createFakeClock } from 'tickwell/testing';
import { createWalker } from '../../support/walker.js';

// Lengths share a step, so that commands often land exactly on the edge of a phase.
const halves = (min, max) => fc.integer({ min, max }).map((count) => count * 500);
const orZero = fc.oneof(fc.constant(0), halves(1, 8));
const phase = fc.record({ kind: fc.constantFrom('work', 'rest', 'prepare'), duration: orZero });
const plans = fc
  .record({
    work: halves(1, 8),
    rest: orZero,
    phases: fc.option(
      fc
        .tuple(fc.array(phase, { maxLength: 2 }), halves(1, 8), fc.array(phase, { maxLength: 3 }))
        .map(([before, duration, after]) => [...before, { kind: 'work', duration }, ...after]),
      { nil: undefined, freq: 2 },
    ),
    rounds: fc.constantFrom(1, 2, 3, 4, 5, 6, 7, Infinity),
    sets: fc.integer({ min: 1, max: 3 }),
    setRest: fc.option(orZero, { nil: undefined, freq: 2 }),
    longRest: orZero,
    longRestEvery: fc.integer({ min: 1, max: 4 }),
    prepare: orZero,
    cooldown: orZero,
    autoAdvance: fc.constantFrom(true, true, false),
  })
  .map((plan) => (plan.rounds === Infinity ? { ...plan, sets: 1 } : plan));

const steps = fc.array(
  fc.tuple(
    fc.constantFrom(
      ...'advance advance advance sleep sleep start start start pause skip skip back'.split(' '),
      ...'addTime subtractTime stop reset restart'.split(' '),
    ),
    fc.oneof(halves(0, 30), fc.integer({ min: 0, max: 15_000 })),
  ),
  { maxLength: 40, size: 'max' },
);

it('agrees with a walk through every phase, under any commands', () => {
  fc.assert(
    fc.property(plans, steps, (plan, commands) => {
      const clock = createFakeClock();
      let stored;
      const store = {
        read: () => stored,
        write: (value) => (stored = value),
        watch: () => () => {},
      };
      const timer = createIntervals({ ...plan, clock, store });
      const walker = createWalker(plan);
      const events = [];
      timer.on('phase', ({ phaseIndex }) => events.push(phaseIndex));
      timer.on('expire', () => events.push('end'));

      for (const [name, ms] of [['start'], ...commands]) {
        if (walker.status === 'idle' && /Time/.test(name)) continue;
        const target = name in clock ? clock : timer;
        assert.equal(target[name](ms), walker[name](ms), name);
        assert.deepEqual(events.splice(0), walker.events.splice(0), name);
        // A timer made afresh from the store is exact to the millisecond, and proves the store too.
        assertSnapshot(createIntervals({ ...plan, clock, store }), walker.snapshot());
        const { status, phase, phaseIndex, remaining } = walker.snapshot();
        assertSnapshot(timer, { status, phase, phaseIndex });
        assert.equal(Math.ceil(timer.snapshot.remaining / 1000), Math.ceil(remaining / 1000));
      }
    }),
    { seed: 4, numRuns: 400 },
  );
});
