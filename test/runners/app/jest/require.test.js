/* global it, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- As a project with no ES modules has it. */

it('each entry can be required', () => {
  expect(typeof require('tickwell/core').createCountdown).toBe('function');
  expect(typeof require('tickwell/react').useCountdown).toBe('function');
  expect(typeof require('tickwell/trial').init).toBe('function');
});
