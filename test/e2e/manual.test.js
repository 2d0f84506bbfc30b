// Runs the manual's fenced snippets. A check is named after the page and heading of its snippet.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readSnippets, useManualSite } from '../support/manual.js';

// Each file in manual/ exports its checks, and as `notRun` the snippets that it has a reason to skip.
const files = await Promise.all(
  readdirSync('test/e2e/manual').map((file) => import(`./manual/${file}`)),
);
const notRun = files.flatMap((file) => Object.keys(file.notRun ?? {}));

const site = useManualSite();
const snippets = readSnippets();

/** A snippet that is only of use with others shares their check, as in "one + another". */
const checks = files.flatMap((file) => Object.entries(file.default ?? {}));
const namesIn = (title) => title.split(' + ');

describe('the manual', () => {
  it('has each snippet either run here or listed with a reason', () => {
    const known = [...checks.flatMap(([title]) => namesIn(title)), ...notRun];
    assert.deepEqual([...snippets.keys()].sort(), known.sort());
  });

  for (const [title, check] of checks) {
    it(title, () => check(site, ...namesIn(title).map((name) => snippets.get(name))));
  }
});
