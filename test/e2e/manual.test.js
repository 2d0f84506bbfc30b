// Runs the manual's fenced snippets. A check is named after the page and heading of its snippet.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readSnippets, useManualSite } from '../support/manual.js';
import frameworks from './manual/frameworks.js';
import timers from './manual/timers.js';
import trial from './manual/trial.js';

const NOT_RUN_HERE = {
  'README: Tickwell': 'demo.test.js runs it',
  'cms: Google Tag Manager': 'cms-recipes.test.js runs it',
  'server-rendering: Pages that Node does not render (2)': 'server.test.js runs it',
  'README: Tickwell (2)': 'needs a shell and the npm registry',
  'getting-started: Get the files': 'needs a shell and the npm registry',
  'frameworks: Running the examples': 'needs a shell and the npm registry',
  'wordpress: Install': 'needs a shell and the npm registry',
  'wordpress: Test': 'needs WordPress',
  'wordpress: Shortcodes': 'needs WordPress',
  'frameworks: Angular': 'needs Angular',
  'frameworks: Angular (2)': 'needs Angular',
  'cms: Shopify': 'needs Liquid',
};

const site = useManualSite();
const snippets = readSnippets();

/** A snippet that is only of use with others shares their check, as in "one + another". */
const checks = Object.entries({ ...timers, ...trial, ...frameworks });
const namesIn = (title) => title.split(' + ');

describe('the manual', () => {
  it('has each snippet either run here or listed with a reason', () => {
    const known = [...checks.flatMap(([title]) => namesIn(title)), ...Object.keys(NOT_RUN_HERE)];
    assert.deepEqual([...snippets.keys()].sort(), known.sort());
  });

  for (const [title, check] of checks) {
    it(title, () => check(site, ...namesIn(title).map((name) => snippets.get(name))));
  }
});
