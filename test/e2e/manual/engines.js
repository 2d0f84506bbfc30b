// What the snippets of the engines page should do.
import assert from 'node:assert/strict';
import { inNode } from '../../support/manual.js';

/** Checks that a snippet prints what its last comment says. */
const printsItsComment = (before) => (_, code) =>
  assert.deepEqual(inNode(before + code), [/\/\/ (.*)\n$/.exec(code)[1]]);

export default {
  'engines: Engines'(_, code) {
    const lines = inNode(`${code} clock.advance('5m');`);
    assert.deepEqual(lines.slice(0, 2), ['05:00', '04:59']);
    assert.deepEqual(lines.slice(-3).sort(), ['00:00', '00:01', 'Done']);
  },
  'engines: A deadline'(_, code) {
    const lines = inNode(`${code} clock.set('2030-06-29T20:59Z'); clock.sleep('2d');`);
    assert.deepEqual(lines, ['1 d 2 h', '0 d 0 h', 'Over']);
  },
  'engines: One more minute': printsItsComment(''),
  'engines: Timeouts and intervals'(_, code) {
    const lines = inNode(`${code} clock.advance('9m 59s'); console.log('|'); clock.advance('8m');`);
    assert.equal(lines.join(''), `${'poll'.repeat(19)}|${'poll'.repeat(4)}`);
  },
  'engines: The clock': printsItsComment('Date.now = clock.now;'),
  'engines: Testing'(_, code) {
    assert.deepEqual(inNode(`${code} console.log(timer.snapshot.status);`), ['finished']);
  },
  'engines: Recording a sequence'(_, code) {
    assert.deepEqual(inNode(`${code} console.log(recording.events.join());`), ['start']);
  },
};
