import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createCountdown } from 'tickwell/core';
import { assertSequence, createFakeClock, recordSnapshots } from 'tickwell/testing';

describe('a recording', () => {
  function recordTwoSeconds() {
    const clock = createFakeClock();
    const timer = createCountdown({ duration: '1m', clock });
    const recording = recordSnapshots(timer);
    timer.start();
    clock.advance('2s');
    recording.stop();
    clock.advance('2s');
    return { recording, clock };
  }

  it('holds the first snapshot, each change and each event, until it is stopped', () => {
    const { recording, clock } = recordTwoSeconds();
    assertSequence(recording, [{ status: 'idle' }, { status: 'running' }, '00:59', '00:58']);
    assert.deepEqual([recording.events, clock.pending], [['start'], false]);
  });

  it('fails assertSequence with the place of a difference, or for another length', () => {
    const { recording } = recordTwoSeconds();
    assert.throws(() => assertSequence(recording, [{}, {}, '00:58', {}]), {
      message: 'snapshots.2.text is "00:59", not "00:58"',
    });
    assert.throws(() => assertSequence(recording.snapshots, [{}, {}, {}]), /length is 4, not 3/);
  });
});
