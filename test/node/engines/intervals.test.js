import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { createIntervals, ms, persisted } from 'tickwell/core';
import { assertSnapshot, createFakeClock, intervalsSnapshot } from 'tickwell/testing';
import { assertRefused, record } from '../../support/node.js';

let clock;
beforeEach(() => {
  clock = createFakeClock();
});
const PLAN = { work: '10s', rest: '5s', rounds: 3 };
const running = (options = PLAN) => createIntervals({ clock, autostart: true, ...options });

/** The first phases of a plan, as "label seconds". */
function listed(options, most = 30) {
  const timer = running(options);
  const phases = [];
  while (timer.snapshot.status === 'running' && phases.length < most) {
    const { label, duration } = timer.snapshot.phase;
    phases.push(`${label} ${duration / 1000}`);
    clock.advance(duration);
  }
  return phases.join(', ');
}

describe('a plan', () => {
  it('has no rest after the last round', () => {
    assertSnapshot(running({ ...PLAN, rounds: 5 }), { totalDuration: 70_000 });
    assert.equal(listed(PLAN), 'Work 10, Rest 5, Work 10, Rest 5, Work 10');
  });

  it('prepares and cools down once, around all its sets', () => {
    assert.equal(
      listed({ ...PLAN, rounds: 2, sets: 2, setRest: '1m', prepare: '3s', cooldown: '2m' }),
      'Get ready 3, Work 10, Rest 5, Work 10, Set rest 60, Work 10, Rest 5, Work 10, Cool down 120',
    );
  });

  it('takes the usual rest between sets, unless told to take none', () => {
    assert.equal(listed({ ...PLAN, rounds: 1, sets: 2 }), 'Work 10, Rest 5, Work 10');
    assert.equal(listed({ ...PLAN, rounds: 1, sets: 2, setRest: 0 }), 'Work 10, Work 10');
  });

  it('takes a long rest after every Nth round but the last', () => {
    assert.equal(
      listed({ ...PLAN, rounds: 4, longRest: '30s', longRestEvery: '2' }),
      'Work 10, Rest 5, Work 10, Long rest 30, Work 10, Rest 5, Work 10',
    );
  });

  it('runs a list of phases as one round, and leaves out those of no length', () => {
    const phases = [
      { label: 'Squats', duration: '20s', color: '#0a7d6c' },
      { label: 'Nothing', duration: 0, id: 7 },
      { duration: { seconds: 8 }, kind: 'rest' },
    ];
    for (const given of [phases, JSON.stringify(phases)]) {
      assert.equal(listed({ phases: given, rounds: 2 }), 'Squats 20, Rest 8, Squats 20');
    }
    assertSnapshot(running({ phases }), { phase: { kind: 'work', color: '#0a7d6c' } });
    assert.equal(listed({ phases: [phases[2]] }), 'Rest 8');
  });

  it('has presets, which options override', () => {
    const totals = ['tabata', ' Boxing ', 'emom', 'hiit', 'pomodoro'].map(
      (preset) => running({ preset }).snapshot.totalDuration / 1000,
    );
    assert.deepEqual(totals, [230, 2820, 600, 580, Infinity]);
    assert.equal(
      listed({ preset: 'pomodoro' }, 9),
      `${'Focus 1500, Break 300, '.repeat(3)}Focus 1500, Long break 900, Focus 1500`,
    );
    assert.equal(listed({ preset: 'tabata', rounds: '2', rest: 0, work: '' }), 'Work 20, Work 20');
  });

  it('is no error and never expires while it is not known', () => {
    const timer = running({ work: null, rest: '5s', phases: '' });
    const events = record(timer);
    assert.deepEqual([timer.start(), timer.skip(), timer.addTime('1s')], [false, false, false]);
    clock.advance('1h');
    assertSnapshot(timer, { status: 'idle', text: '00:00' });
    timer.update({ work: '1s' });
    assert.deepEqual(events, ['start', 'phase']);
  });

  const second = { duration: '1s' };
  for (const [options, code, message] of [
    [{ work: 0 }, 'invalid-option', /has no length/],
    [{ work: '0s', rest: '5s' }, 'invalid-option', /has no length/],
    [{ work: 0, prepare: '5s', rounds: 'infinite' }, 'invalid-option', /has no length/],
    [{ phases: [] }, 'invalid-option', /has no length/],
    [{ work: '30' }, 'ambiguous-duration', /^work: "30" needs a unit/],
    [{ work: '1s', rest: -1 }, 'invalid-duration', /^rest/],
    ...[0, -1, 2.5, 'many', NaN, true, [3]].map((rounds) => [
      { work: '1s', rounds },
      'invalid-option',
      /^rounds.*whole number from 1/,
    ]),
    ...[10_000, 1e21].map((rounds) => [{ work: '1s', rounds }, 'limit-exceeded', /9,999/]),
    [{ work: '30000d', rounds: 9999 }, 'limit-exceeded', /too long/],
    [{ phases: Array(1001).fill(second) }, 'limit-exceeded', /1,000/],
    [{ phases: [{ ...second, label: 'x'.repeat(100_001) }] }, 'limit-exceeded', /label/],
    [{ preset: 'constructor' }, 'invalid-option', /not one of pomodoro/],
    [{ preset: 'pomodoro', sets: 2 }, 'invalid-option', /^sets.*number of rounds/],
    [{ phases: '[{' }, 'invalid-option', /not valid JSON/],
    [{ phases: second }, 'invalid-option', /not a list/],
    [{ phases: [second, null] }, 'invalid-option', /^phases\[1\].*no duration/],
    [{ phases: [{ ...second, kind: 'nap' }] }, 'invalid-option', /^phases\[0\].kind/],
    [{ phases: [{ ...second, type: 'rest' }] }, 'invalid-option', /"type" is not a field/],
    [{ phases: [{ ...second, Label: 'Go' }] }, 'invalid-option', /"Label" is not a field/],
    [{ phases: [{ ...second, label: {} }] }, 'invalid-option', /not text/],
    ...['url(/a.png)', 'red;top:0', 'var(--a,url(a))', 5].map((color) => [
      { phases: [{ ...second, color }] },
      'invalid-option',
      /not a colour/,
    ]),
  ]) {
    it(`refuses ${JSON.stringify(options).slice(0, 70)}`, () =>
      assertRefused(() => createIntervals(options), code, message));
  }
});

describe('a run', () => {
  it('of 5 s work, no rest and one round reaches 00:00 and finishes once', () => {
    const timer = createIntervals({ work: '5s', rest: 0, rounds: 1, clock });
    const events = record(timer);
    const texts = [];
    timer.subscribe(({ text }) => texts.push(text));
    assert.deepEqual([timer.start(), timer.start()], [true, false]);
    clock.advance('1m');
    assert.deepEqual(texts, ['00:05', '00:04', '00:03', '00:02', '00:01', '00:00']);
    assert.deepEqual(events, ['start', 'phase', 'expire']);
    assertSnapshot(timer, { status: 'finished', progress: 1, next: null, roundsDone: 1 });
    assert.equal(clock.pending, false);
  });

  it('tells the phase, the round and the totals', () => {
    const timer = running({ ...PLAN, sets: 2 });
    clock.advance('56.5s');
    assertSnapshot(timer, {
      phase: { kind: 'rest', label: 'Rest', duration: 5000 },
      next: { kind: 'work' },
      text: '00:04',
      remaining: 3500,
      endsAt: clock.now() + 3500,
      round: 1,
      set: 2,
      roundsDone: 4,
      roundsLeft: 2,
      totalDuration: 85_000,
      totalElapsed: 56_500,
      totalRemaining: 28_500,
    });
  });

  it('shows hours when needed, or the time elapsed', () => {
    assertSnapshot(running({ work: '49h' }), { text: '49:00:00' });
    assertSnapshot(running({ work: '1h', format: 'MM:SS' }), { text: '60:00' });
    const timer = running({ ...PLAN, display: 'elapsed' });
    clock.advance(2999);
    assertSnapshot(timer, { text: '00:02', remaining: 7001 });
    timer.setTime('8s');
    assertSnapshot(timer, { text: '00:08', remaining: 2000 });
  });

  it('raises each phase on time in a hidden tab, and after sleep only the current one', () => {
    const timer = running({ ...PLAN, rounds: 10 });
    const phases = [];
    timer.on('phase', ({ phase, round, late }) => phases.push([phase.kind, round, late]));
    clock.setHidden(true);
    clock.advance('15s');
    clock.sleep('62s');
    assert.deepEqual(phases, [
      ['work', 1, 0],
      ['rest', 1, 0],
      ['work', 2, 0],
      ['work', 6, 2000],
    ]);
  });

  it('raises only the expiry after sleeping past the end', () => {
    const timer = running();
    const events = record(timer);
    clock.advance('1s');
    clock.sleep('1h');
    assert.deepEqual(events, ['start', 'phase', 'expire']);
  });

  it('finds its place among more rounds than could ever be walked', () => {
    const timer = running({ work: 1, rest: 1, longRest: 3, rounds: 'infinite' });
    clock.sleep(ms.days(36_500));
    assertSnapshot(timer, { round: (ms.days(36_500) / 10) * 4 + 1, roundsLeft: Infinity });
    assertSnapshot(running({ work: '1s', rounds: 9999, sets: 9999 }), { roundsLeft: 9999 ** 2 });
  });

  it('goes back to the start of a phase, and from there to the one before', () => {
    const timer = running();
    clock.advance('18s');
    timer.back();
    assertSnapshot(timer, { round: 2, remaining: 10_000 });
    timer.back();
    assertSnapshot(timer, { round: 1, remaining: 5000 });
  });

  it('adds time to the current phase alone', () => {
    const timer = running();
    timer.addTime('30s');
    assertSnapshot(timer, { phase: { duration: 40_000 }, totalDuration: 70_000 });
    clock.advance('46s');
    assertSnapshot(timer, { round: 2, remaining: 9000, totalElapsed: 46_000 });
  });

  it('waits for a tap before each phase, however long, but not after getting ready', () => {
    const timer = running({ ...PLAN, prepare: '3s', autoAdvance: 'false' });
    const events = record(timer);
    clock.advance('1h');
    assertSnapshot(timer, { status: 'paused', waiting: true, text: '00:05' });
    timer.start();
    clock.advance('2s');
    assertSnapshot(timer, { status: 'running', waiting: false, remaining: 3000 });
    assert.deepEqual(events, ['start', 'phase', 'phase', 'phase', 'pause', 'start:resumed']);
  });

  it('waits only before work, or only before rest', () => {
    for (const [autoAdvance, waits] of [
      ['rest', 'Work 2, Work 3'],
      [' Work ', 'Rest 1, Rest 2'],
    ]) {
      const timer = running({ ...PLAN, prepare: '3s', cooldown: '3s', autoAdvance });
      const seen = [];
      for (clock.sleep('1h'); timer.snapshot.waiting; clock.sleep('1h')) {
        seen.push(`${timer.snapshot.phase.label} ${timer.snapshot.round}`);
        timer.start();
      }
      assert.deepEqual([seen.join(', '), timer.snapshot.status], [waits, 'finished']);
    }
  });

  it('never waits for a kind that the plan lacks, however long it has run', () => {
    const timer = running({ work: '1s', rounds: 'infinite', autoAdvance: 'work' });
    clock.sleep(ms.days(36_500));
    assertSnapshot(timer, { status: 'running' });
  });

  it('keeps its place through new lengths when it is paused and asked to', () => {
    const timer = running();
    clock.advance('27s');
    timer.pause();
    timer.update({ work: '1m', rest: '9s' }, { keepPlace: true });
    assertSnapshot(timer, { status: 'paused', round: 2, phase: { kind: 'rest' }, remaining: 7000 });
  });

  it('goes on through new labels, a switch to waiting and a bad update, but not a new plan', () => {
    const timer = running();
    clock.advance('16s');
    timer.update({ ...PLAN, messages: { phaseWork: 'Sprint' }, autoAdvance: false });
    assertRefused(() => timer.update({ work: 0, rest: 0 }), 'invalid-option');
    assertSnapshot(timer, { status: 'running', remaining: 9000, phase: { label: 'Sprint' } });
    timer.update({ rounds: 4, autostart: false });
    assertSnapshot(timer, { status: 'idle', round: 1, rounds: 4 });
  });
});

describe('a mistake that stops nothing', () => {
  for (const [options, message] of [
    [{ ...PLAN, round: 3 }, /"round" is unknown.*"rounds"/],
    [{ ...PLAN, autoStart: true }, /"autoStart" is unknown.*"autostart"/],
    [{ ...PLAN, autoAdvance: 'break' }, /autoAdvance.*"rest" or "work"/],
    [{ phases: [{ duration: '5s', lable: 'Go' }] }, /phases: "lable" is unknown.*"label"/],
    [{ phases: [{ duration: 45 }] }, /phases\[0\].duration.*"45s"/],
    [{ work: 20 }, /work.*"20s"/],
  ]) {
    it(`in ${JSON.stringify(options)} gets one message`, (test) => {
      const warn = test.mock.method(console, 'warn', () => {});
      const timer = running(options);
      timer.update({});
      assertSnapshot(timer, { status: 'running' });
      assert.equal(warn.mock.callCount(), 1);
      assert.match(warn.mock.calls[0].arguments[0], message);
    });
  }

  it('leaves a bare number as milliseconds', (test) => {
    test.mock.method(console, 'warn', () => {});
    assertSnapshot(running({ phases: [{ duration: 46 }] }), { totalDuration: 46 });
  });
});

describe('a stored run', () => {
  let keys = 0;
  const shared = (options) => ({ ...PLAN, ...options, clock, store: persisted(`i${keys++}`) });

  it('is the same for two timers, which each raise its events once', () => {
    const options = shared();
    const [one, other] = [createIntervals(options), createIntervals(options)];
    const logs = [record(one), record(other)];
    one.start();
    clock.advance('11s');
    other.pause();
    one.resume();
    other.addTime('1s');
    assert.deepEqual(one.snapshot, other.snapshot);
    while (one.skip());
    const expected = 'start phase phase pause start:resumed phase phase phase expire';
    for (const log of logs)
      assert.equal(log.filter((type) => type !== 'adjust').join(' '), expected);
  });

  it('comes back waiting, or already over', async () => {
    const [waits, ends] = [shared({ autoAdvance: false }), shared()];
    for (const options of [waits, ends]) createIntervals(options).start();
    clock.sleep('1h');
    assertSnapshot(createIntervals(waits), { waiting: true, phaseIndex: 1 });
    const events = record(createIntervals(ends));
    await Promise.resolve();
    assert.deepEqual(events, ['expire:already']);
  });

  it('is ignored when it is damaged, or for another plan', () => {
    const options = shared();
    createIntervals(options).start();
    assertSnapshot(createIntervals({ ...options, rest: '6s' }), { status: 'idle' });
    const saved = options.store.read();
    options.store.write({ ...saved, run: { ...saved.run, mark: 'x' } });
    assertSnapshot(createIntervals(options), { status: 'idle' });
  });
});

describe('intervalsSnapshot', () => {
  it('fills in the fields that follow from those given', () => {
    assertSnapshot(intervalsSnapshot(), { status: 'running', text: '00:20', rounds: 8 });
    assertSnapshot(intervalsSnapshot({ remaining: 3000 }), { text: '00:03', elapsed: 17_000 });
    assertSnapshot(intervalsSnapshot({ remaining: 90_000 }), { text: '01:30' });
    assertSnapshot(intervalsSnapshot({ totalElapsed: 26_000, status: 'paused' }, PLAN), {
      status: 'paused',
      round: 2,
      phase: { kind: 'rest' },
    });
  });
});
