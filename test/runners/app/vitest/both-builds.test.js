import { createRequire } from 'node:module';
import { getClock } from 'tickwell/core';
import { expect, it } from 'vitest';

it('the CommonJS build shares its clock with the ES modules', () => {
  // By its name, a Node that can require ES modules would give those again.
  const required = createRequire(import.meta.url)('../node_modules/tickwell/dist/cjs/core.cjs');
  expect(required.getClock).not.toBe(getClock);
  expect(required.getClock()).toBe(getClock());
});
