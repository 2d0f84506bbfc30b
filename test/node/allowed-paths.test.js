import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { matches } from '../../dist/trial-rules/allowed-paths.js';

const BASE = 'https://app.example';
const allows = (rule, path) => matches(rule, new URL(BASE + path), BASE);

describe('a path with stars', () => {
  it('matches what the same rule as a regular expression does', () => {
    const pathOf = (...units) =>
      fc
        .array(fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 3 }), {
          minLength: 1,
          maxLength: 4,
        })
        .map((segments) => `/${segments.join('/')}`);
    const seen = new Set();
    fc.assert(
      fc.property(pathOf('a', 'b', '*'), pathOf('a', 'b'), (rule, path) => {
        const source = rule.replace(/(.)\/\*+$/, '$1').replaceAll('*', '.*');
        const expected = new RegExp(`^${source}(/.*)?$`).test(path);
        seen.add(expected);
        assert.equal(allows(rule, path), expected);
      }),
      { seed: 2027, numRuns: 3000 },
    );
    assert.equal(seen.size, 2);
  });

  // A matcher that backtracks would not get through these in a lifetime.
  it('is matched in one pass, however long the path and the rule', () => {
    const rule = `${'/*'.repeat(40)}/billing`;
    const path = '/a'.repeat(50_000);
    assert.equal(allows(rule, path), false);
    assert.equal(allows(rule, `${path}/billing/plans`), true);
    assert.equal(allows(rule, `${'/'.repeat(1_000_000)}a`), false);
  });
});
